import { dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Whether this has a scheme. One letter before a colon is a Windows drive. */
export function isURL(location: string): boolean {
  return /^[a-z][a-z\d+.-]+:/i.test(location);
}

/** Resolves a URI reference in a model to a path, or to a URL that is not a file's. */
export function locate(reference: string, from: string): string {
  if (isURL(reference) || isURL(from)) {
    const url = isURL(reference) ? new URL(reference) : new URL(reference, from);
    return url.protocol === 'file:' ? fileURLToPath(url) : url.href;
  }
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
