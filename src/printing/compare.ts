type Json = Record<string, unknown>;

const isContainer = (value: unknown): value is Json => typeof value === 'object' && value !== null;

/** A JSON Pointer to the first place where two models differ, locations and the order of keys aside. */
export function firstDifference(wanted: unknown, actual: unknown): string | undefined {
  if (wanted === actual) return undefined;
  if (!isContainer(wanted) || !isContainer(actual)) return '';
  if (Array.isArray(wanted) && Array.isArray(actual)) {
    for (let index = 0; index < Math.max(wanted.length, actual.length); index++) {
      const below = firstDifference(wanted[index], actual[index]);
      if (below !== undefined) return `/${index}${below}`;
    }
    return undefined;
  }
  for (const key in wanted) {
    const below = key === 'location' ? undefined : firstDifference(wanted[key], actual[key]);
    if (below !== undefined) return `/${key}${below}`;
  }
  for (const key in actual) if (wanted[key] === undefined && key !== 'location') return `/${key}`;
  return undefined;
}

/** A JSON Pointer to the first object inside `root` that passes a test. */
export function pointerTo(root: unknown, isWanted: (value: object) => boolean): string | undefined {
  if (!isContainer(root)) return undefined;
  if (isWanted(root)) return '';
  for (const key in root) {
    const below = pointerTo(root[key], isWanted);
    if (below !== undefined) return `/${key}${below}`;
  }
  return undefined;
}
