/** Compiles a model's pattern, in Unicode mode if it can be. Nothing is ever matched against it. */
export function compileRegex(pattern: string): RegExp | undefined {
  for (const flags of ['u', '']) {
    try {
      return new RegExp(pattern, flags);
    } catch {
      // Escapes such as \- are errors only in Unicode mode.
    }
  }
  return undefined;
}
