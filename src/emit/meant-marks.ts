// A markdown-it plugin. CommonMark also finds emphasis and escapes in formulas, globs and paths,
// so this keeps the marks that were not meant. One mark too many is harmless, and one lost is not.
import type { default as MarkdownIt, StateInline, Token } from 'markdown-it';

// Dashes, full-width punctuation and scripts that are written without spaces part words too.
const UNSPACED = String.raw`\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}`;
const SPACE = String.raw`[\s\p{Pd}\uff01-\uff0f\uff1a-\uff1f${UNSPACED}]`;
// Korean has spaces, but it joins a particle to the word before it, bold or not.
const LETTER = String.raw`(?!${SPACE}|\p{sc=Hangul})[\p{L}\p{N}]`;
const OPENING = String.raw`[\p{Ps}\p{Pi}"'¿¡]*`;
const CLOSING = String.raw`[\p{Pe}\p{Pf}\p{Term}"'…]*`;
// These two match a pair of marks with the text around it, and a NUL stands for each mark.
const WORDS = String.raw`(?:^|${SPACE})${OPENING}\0${OPENING}[\p{L}\p{N}].*\0${CLOSING}(?:$|${SPACE})`;
const BOLD = String.raw`(?<!${LETTER}|[*/])\0.*[\p{L}\p{N}].*\0(?!${LETTER}|\*)`;
const [AROUND_WORDS, AROUND_BOLD] = [new RegExp(WORDS, 'su'), new RegExp(BOLD, 'su')];

// Only the text near a mark is looked at, which keeps the time linear.
const MOST_TOKENS = 9;
const MOST_CHARACTERS_OUTSIDE = 20;
const MOST_CHARACTERS_INSIDE = 200;
const LONGEST_WORD = 200;
const REST_OF_WORD = String.raw`\S{0,${LONGEST_WORD}}`;

/** What shows that a word is a pattern or a path: a caret, or a backslash that Markdown has no need of, as in \d. */
const NO_ESCAPE = String.raw`(?:\^|\\(?![*_\x60[\]<>#|~\n]))`;
/** Any backslash in such a word, with the character after it. */
const BACKSLASH = String.raw`(?=\\)(?:(?<=${NO_ESCAPE}${REST_OF_WORD})|(?=${REST_OF_WORD}${NO_ESCAPE}))\\\S?`;
/** The stars of a glob, after a slash, and those of a formula, between two letters or digits. */
const STARS = String.raw`(?<=/)\*\*+|(?<=${LETTER})\*+(?=${LETTER})`;
const NEVER_MARKUP = new RegExp(`${BACKSLASH}|${STARS}`, 'uy');

/** Runs before CommonMark's rules, or the stars of 2**8 could take one half of a real pair. */
function takeAsText(state: StateInline, isSilent: boolean): boolean {
  NEVER_MARKUP.lastIndex = state.pos;
  const text = NEVER_MARKUP.exec(state.src)?.[0] ?? '';
  if (!isSilent) state.pending += text;
  state.pos += text.length;
  return text !== '';
}

function putBackEmphasis(tokens: readonly Token[]): void {
  const standIns: Record<string, string> = { code_inline: 'code', softbreak: ' ', hardbreak: ' ' };
  const texts = tokens.map(({ type, content }) => standIns[type] ?? content);
  const textOf = (start: number, end: number): string => texts.slice(start, end).join('');
  const openers: number[] = [];
  const pairs = tokens.flatMap(({ tag, nesting }, index) => {
    if (tag !== 'em' && tag !== 'strong') return [];
    if (nesting > 0) openers.push(index);
    return nesting > 0 ? [] : { open: openers.pop() ?? 0, close: index };
  });
  // Outer pairs come first.
  for (const { open, close } of pairs.reverse()) {
    const before = textOf(Math.max(0, open - MOST_TOKENS), open).slice(-MOST_CHARACTERS_OUTSIDE);
    const inside = textOf(open, Math.min(close, open + MOST_TOKENS)).slice(
      0,
      MOST_CHARACTERS_INSIDE,
    );
    const after = textOf(close, close + MOST_TOKENS).slice(0, MOST_CHARACTERS_OUTSIDE);
    const marks = tokens[open]?.markup ?? '';
    const isMeant = (marks === '**' ? AROUND_BOLD : AROUND_WORDS).test(
      `${before}\0${inside}\0${after}`,
    );
    for (const index of [open, close]) {
      texts[index] = isMeant ? ' ' : marks;
      if (!isMeant)
        Object.assign(tokens[index] ?? {}, { type: 'text', content: marks, nesting: 0 });
    }
  }
}

export function meantMarks(markdownIt: MarkdownIt): void {
  markdownIt.inline.ruler.before('escape', 'never_markup', takeAsText);
  markdownIt.core.ruler.after('inline', 'meant_emphasis', ({ tokens }) => {
    for (const { children } of tokens) putBackEmphasis(children ?? []);
  });
}
