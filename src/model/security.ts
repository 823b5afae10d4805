import type { SecurityScheme } from './types.js';

/** The flow of an OAuth 2 scheme. */
export function flowOf({ flow }: SecurityScheme): NonNullable<SecurityScheme['flow']> {
  return flow ?? 'IMPLICIT';
}

/** Under `secured by`, this makes a call public, unless a scheme has the name. */
export const NO_SCHEME = 'none';

/** A word of HTTP, as a header's name or an authentication scheme must be. */
export const HTTP_TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

export function settingOf({ settings }: SecurityScheme, name: string): string | undefined {
  return settings?.find((setting) => setting.name === name)?.value;
}

/**
 * The word that a custom scheme puts before its credentials, such as `Bearer`. It has one if its only
 * parameter is the header `Authorization`, and the setting `scheme` gives the word.
 */
export function httpSchemeOf(scheme: SecurityScheme): string | undefined {
  const [parameter, ...others] = scheme.parameters;
  const isHeader = parameter?.name.toLowerCase() === 'authorization' && parameter.in !== 'query';
  if (scheme.type !== 'custom' || !isHeader || others.length > 0) return undefined;
  const word = settingOf(scheme, 'scheme')?.trim();
  return word && HTTP_TOKEN.test(word) ? word : undefined;
}
