import { parameterKeyOf } from './parameter-key.js';
import type { Parameter, SecurityScheme } from './types.js';

/** The flow of an OAuth 2 scheme. */
export function flowOf({ flow }: SecurityScheme): NonNullable<SecurityScheme['flow']> {
  return flow ?? 'IMPLICIT';
}

/** Under `secured by`, this makes a call public, unless a scheme has the name. */
export const NO_SCHEME = 'none';

/** What HTTP allows as the name of a header or of an authentication scheme. */
export const HTTP_TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

export function settingOf({ settings }: SecurityScheme, name: string): string | undefined {
  return settings?.find((setting) => setting.name === name)?.value;
}

/** Each OAuth 2 flow's name in OpenAPI, and the URLs that it needs. */
export const FLOWS = {
  IMPLICIT: { name: 'implicit', urls: ['authorizationUrl'] },
  PASSWORD: { name: 'password', urls: ['tokenUrl'] },
  APPLICATION: { name: 'clientCredentials', urls: ['tokenUrl'] },
  ACCESS_CODE: { name: 'authorizationCode', urls: ['authorizationUrl', 'tokenUrl'] },
} as const;

/** The settings that can give each URL. The first that a scheme has is used. */
export const URL_SETTINGS = {
  authorizationUrl: ['authorization_url'],
  tokenUrl: ['token_url', 'access_token_url'],
};

// IANA's registry of authentication schemes. Client generators send nothing for any other word.
const REGISTERED_PREFIX =
  /^(?:Basic|Bearer|Concealed|Digest|DPoP|GNAP|HOBA|Mutual|Negotiate|OAuth|PrivateToken|SCRAM-SHA-(?:1|256)|vapid)$/i;
const AUTHORIZATION = { in: 'header', name: 'Authorization' } as const;

/** A secret that a request must carry. */
export interface Credential {
  /** Its type of security scheme in OpenAPI. */
  readonly mechanism: 'http' | 'oauth2' | 'apiKey';
  readonly in: 'header' | 'query';
  readonly name: string;
  /** The word before the secret, such as `Bearer`. */
  readonly prefix?: string;
  /** Absent if the scheme's type or its `scheme` setting implies it, or if it is a guess. */
  readonly parameter?: Parameter;
}

/** All that a request must carry to satisfy a scheme. It is never empty, and every export uses it. */
export function credentialsOf(scheme: SecurityScheme): Credential[] {
  if (scheme.type === 'basic') return [{ ...AUTHORIZATION, mechanism: 'http', prefix: 'Basic' }];
  if (scheme.type === 'oauth2')
    return [{ ...AUTHORIZATION, mechanism: 'oauth2', prefix: 'Bearer' }];

  const prefix = prefixOf(scheme);
  const credentials = scheme.parameters.map(
    (parameter): Credential => ({
      mechanism: 'apiKey',
      in: parameter.in ?? 'header',
      name: parameter.name,
      parameter,
    }),
  );
  if (credentials.length === 0 || (prefix && !credentials.some(isAuthorization)))
    credentials.push({ ...AUTHORIZATION, mechanism: 'apiKey' });
  if (!prefix) return credentials;
  const mechanism = REGISTERED_PREFIX.test(prefix) ? 'http' : 'apiKey';
  return credentials.map((each) => (isAuthorization(each) ? { ...each, mechanism, prefix } : each));
}

/** Whether a credential is only a guess, because its scheme does not say what a request must send. */
export function isGuess({ prefix, parameter }: Credential): boolean {
  return !prefix && !parameter;
}

export const SAY_WHAT_TO_SEND = `Add a 'param' under 'requires authorization', or 'scheme : "Bearer"' under 'settings'.`;

function isAuthorization(credential: Credential): boolean {
  return parameterKeyOf(credential) === 'header authorization';
}

/** The `scheme` setting, if it is one word. */
export function prefixOf(scheme: SecurityScheme): string | undefined {
  const word = settingOf(scheme, 'scheme')?.trim();
  return word && HTTP_TOKEN.test(word) ? word : undefined;
}

/** A credential's value with a placeholder for the secret, as in `Bearer TOKEN`. */
export function placeholderOf({ prefix, parameter }: Credential): string {
  return parameter?.fixed ?? (prefix ? `${prefix} TOKEN` : 'KEY');
}

/** Basic and Digest take a name and password, from which the client computes the header. */
export function takesPassword({ prefix = '' }: Credential): boolean {
  return /^(?:Basic|Digest)$/i.test(prefix);
}
