export const URI_VARIABLE = /\{([^{}]+)\}/g;

export function variablesOf(uri: string | undefined): string[] {
  return [...(uri ?? '').matchAll(URI_VARIABLE)].map(([, name]) => name ?? '');
}

/** URIs that differ only in the names of their variables match the same requests. */
export function patternOf(uri: string): string {
  return uri.replace(URI_VARIABLE, '{_}');
}
