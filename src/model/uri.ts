export const URI_VARIABLE = /\{([^{}]+)\}/g;

export function variablesOf(uri: string | undefined): string[] {
  return [...(uri ?? '').matchAll(URI_VARIABLE)].map(([, name]) => name ?? '');
}

/** URIs that differ only in the names of their variables match the same requests. */
export function patternOf(uri: string): string {
  return uri.replace(URI_VARIABLE, '{_}');
}

/** A piece of a path: text that is ready to send, or the name of a variable. */
export type PathSegment =
  | { readonly kind: 'literal'; readonly text: string }
  | { readonly kind: 'variable'; readonly name: string };

// These would end the path, or pass for a variable or a slash. Any HTTP client escapes the rest.
const UNSAFE_IN_PATH = /[ ?#{}\\\p{Cc}]/gu;

export function segmentsOf(uri: string): PathSegment[] {
  // Splitting at a pattern with a group puts the variables at the odd places.
  return uri.split(URI_VARIABLE).flatMap((part, index): PathSegment[] => {
    if (index % 2 === 1) return [{ kind: 'variable', name: part }];
    return part
      ? [{ kind: 'literal', text: part.replace(UNSAFE_IN_PATH, encodeURIComponent) }]
      : [];
  });
}

/** A path with the text that `textOf` gives for each variable. */
export function fillPath(
  segments: readonly PathSegment[],
  textOf: (name: string) => string,
): string {
  return segments.map((each) => (each.kind === 'literal' ? each.text : textOf(each.name))).join('');
}
