type Json = Record<string, unknown>;

const isContainer = (value: unknown): value is Json => typeof value === 'object' && value !== null;

/** Whether a difference under this key of a wanted object does not count. */
export type Tolerance = (key: string, wanted: Json) => boolean;

/** A JSON Pointer to the first place where two models differ, the order of keys aside. */
export function firstDifference(
  wanted: unknown,
  actual: unknown,
  isTolerated?: Tolerance,
): string | undefined {
  if (wanted === actual) return undefined;
  if (!isContainer(wanted) || !isContainer(actual)) return '';
  for (const key in wanted) {
    const below = firstDifference(wanted[key], actual[key], isTolerated);
    if (below !== undefined && !isTolerated?.(key, wanted)) return `/${key}${below}`;
  }
  for (const key in actual) {
    if (wanted[key] === undefined && !isTolerated?.(key, wanted)) return `/${key}`;
  }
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
