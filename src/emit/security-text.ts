// How the page and the client's comments describe what a call must send.
import { codeSpan } from '../documentation/markdown.js';
import { type Credential, credentialsOf, placeholderOf, takesPassword } from '../model/security.js';
import type { SecurityRequirement } from '../semantics/views.js';

/** A credential as it is written in a request, such as `Authorization: Bearer TOKEN` or `?key=KEY`. */
export function describeCredential(credential: Credential): string {
  const value = takesPassword(credential) ? `${credential.prefix} …` : placeholderOf(credential);
  return credential.in === 'query'
    ? `?${credential.name}=${value}`
    : `${credential.name}: ${value}`;
}

/** A sentence in Markdown on what a call needs. A public call has none. */
export function describeSecurity(alternatives: readonly SecurityRequirement[]): string | undefined {
  const texts = alternatives.map(({ scheme, scopes }) => {
    const sent = credentialsOf(scheme).map((each) => codeSpan(describeCredential(each)));
    const scoped = scopes.length > 0 ? ` with the scopes ${scopes.join(', ')}` : '';
    return `${scheme.name} (${sent.join(' and ')})${scoped}`;
  });
  return texts.length > 0 ? `Secured by ${texts.join(' or ')}.` : undefined;
}
