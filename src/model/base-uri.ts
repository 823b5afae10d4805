import type { ResourceAPI } from './types.js';
import { URI_VARIABLE } from './uri.js';

/** A variable of a base URI, with the value that it has unless a caller gives one. */
export interface BaseVariable {
  readonly name: string;
  readonly value: string;
  /** Only `{version}` has a value in the model. */
  readonly isGuess: boolean;
}

export function baseVariablesOf({ baseURI = '', version }: ResourceAPI): BaseVariable[] {
  return [...baseURI.matchAll(URI_VARIABLE)].map(({ 0: written, 1: name = '', index }) => {
    if (name === 'version' && version) return { name, value: version, isGuess: false };
    const [before, after] = [baseURI.slice(0, index), baseURI.slice(index + written.length)];
    return { name, value: guessBetween(before, after, name), isGuess: true };
  });
}

/** An API's base URI, with a value for each variable. It is empty if the API has none. */
export function filledBaseURIOf(api: ResourceAPI): string {
  const values = new Map(baseVariablesOf(api).map(({ name, value }) => [name, value]));
  return (api.baseURI ?? '').replace(URI_VARIABLE, (_, name: string) => values.get(name) ?? name);
}

/** A value that makes a valid address where the variable stands. */
function guessBetween(before: string, after: string, name: string): string {
  if (before === '') return after.startsWith('://') ? 'https' : 'http://localhost';
  if (/\/\/[^/]+:$/.test(before)) return before.startsWith('http:') ? '80' : '443';
  if (before.endsWith('//') && /^(?:$|[/:])/.test(after)) return 'localhost';
  return name.replace(/[^\w-]/g, '-');
}
