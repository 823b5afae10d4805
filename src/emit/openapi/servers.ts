import type { ServerObject } from 'openapi3-ts/oas31';
import { baseVariablesOf } from '../../model/base-uri.js';
import type { ResourceAPI } from '../../model/types.js';
import { quote } from '../../text/printable.js';
import { type Context, compact } from './context.js';

export function serverOf(
  api: ResourceAPI,
  isOneOfSeveral: boolean,
  context: Context,
): ServerObject {
  const url = (api.baseURI || 'http://localhost').replace(/(?<=[^/])\/$/, '');
  const variables = baseVariablesOf(api).map(({ name, value, isGuess }) => {
    if (isGuess) {
      const message = `The base URI's variable ${quote(name)} has no value, so its default is ${quote(value)}.`;
      context.warn(api, 'name', message, 'Write a real address as the baseURI.');
    }
    return [name, { default: value }];
  });
  return compact({
    url,
    description: isOneOfSeveral ? (api.title ?? api.name) : undefined,
    variables: variables.length > 0 ? Object.fromEntries(variables) : undefined,
  });
}
