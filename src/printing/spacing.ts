import type { Template } from '../syntax/match/template.js';
import type { Statement } from '../syntax/tree/statement.js';

const spacings = new WeakMap<Template, readonly boolean[]>();

/** For each token of a statement, whether a space stands before it. */
export function spacingOf({ template, tokens, firstToken }: Statement): readonly boolean[] {
  const known = spacings.get(template);
  if (known) return known;

  // Statements that share a template have the same signs.
  const signAt = (index: number): string => tokens.textOf(firstToken + index);
  const spacing = Array.from({ length: template.last + 1 }, (_, index) => {
    if (index === 0) return false;
    const [previous, own] = [signAt(index - 1), signAt(index)];
    return own !== ',' && own !== ')' && previous !== '(' && !(own === '>' && previous === '>');
  });
  for (const [rule, phrases] of template.parts) {
    // A rule in lower case matches one word of the language, such as a path.
    const isWord = rule.charAt(0) >= 'a';
    for (const { first, last } of phrases) {
      if (isWord)
        spacing
          .fill(false, first + 1, last + 1)
          .fill(first > 0 && signAt(first - 1) !== '(', first, first + 1);
    }
  }
  for (const { first, last } of template.parts.get('Cardinality') ?? [])
    spacing.fill(false, first, last + 1);
  spacings.set(template, spacing);
  return spacing;
}
