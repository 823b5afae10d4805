/** The rules of some platform's paths. */
export interface Paths {
  dirname(path: string): string;
  isAbsolute(path: string): boolean;
  join(...parts: string[]): string;
}

/** Whether this has a scheme. One letter before a colon is a Windows drive. */
export function isURL(location: string): boolean {
  return /^[a-z][a-z\d+.-]+:/i.test(location);
}

/** Resolves a URI reference in a model to a path or a URL. */
export function locate(
  reference: string,
  from: string,
  { dirname, isAbsolute, join }: Paths,
): string {
  if (isURL(reference)) return new URL(reference).href;
  if (isURL(from)) return new URL(reference, from).href;
  const path = withoutEscapes(reference).replaceAll('\\', '/');
  return isAbsolute(path) ? path : join(dirname(from), path);
}

function withoutEscapes(reference: string): string {
  try {
    return decodeURIComponent(reference);
  } catch {
    // A lone % is just part of the name.
    return reference;
  }
}
