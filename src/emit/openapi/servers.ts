import type { ServerObject } from 'openapi3-ts/oas31';
import type { ResourceAPI } from '../../model/types.js';
import { URI_VARIABLE } from '../../model/uri.js';
import { quote } from '../../text/printable.js';
import { type Context, compact } from './context.js';

export function serverOf(
  api: ResourceAPI,
  isOneOfSeveral: boolean,
  context: Context,
): ServerObject {
  const url = (api.baseURI || 'http://localhost').replace(/(?<=[^/])\/$/, '');
  const variables = [...url.matchAll(URI_VARIABLE)].map(({ 0: written, 1: name = '', index }) => {
    if (name === 'version' && api.version) return [name, { default: api.version }];
    const guess = guessBetween(url.slice(0, index), url.slice(index + written.length), name);
    const message = `The base URI's variable ${quote(name)} has no value, so its default is ${quote(guess)}.`;
    context.warn(api, 'name', message, 'Write a real address as the baseURI.');
    return [name, { default: guess }];
  });
  return compact({
    url,
    description: isOneOfSeveral ? (api.title ?? api.name) : undefined,
    variables: variables.length > 0 ? Object.fromEntries(variables) : undefined,
  });
}

/** A value that makes a valid address where the variable stands. */
function guessBetween(before: string, after: string, name: string): string {
  if (before === '') return after.startsWith('://') ? 'https' : 'http://localhost';
  if (/\/\/[^/]+:$/.test(before)) return before.startsWith('http:') ? '80' : '443';
  if (before.endsWith('//') && /^(?:$|[/:])/.test(after)) return 'localhost';
  return name.replace(/[^\w-]/g, '-');
}
