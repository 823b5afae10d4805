// A markdown-it plugin for text that was not written as Markdown. Emphasis, code spans and links
// work, but the stars and backslashes of formulas, globs and regexes stay.
import type MarkdownIt from 'markdown-it';
import type { StateInline } from 'markdown-it';

const ESCAPABLE = /[*_`[\]]/;
const STARS = /\*+/y;

const WORD_END = /[\p{L}\p{M}\p{N}]$/u;
const WORD_START = /^[\p{L}\p{N}]/u;
// As in *.jpg, *-thumb and *+json. A comment has an entity for a slash after a star.
const PATTERN = /^(?:[-+.][\p{L}\p{N}*{]|&#47;)/u;
// Emphasis opens where a word can start, and so not in (*), "*" or .*$.
const BEFORE_WORD = /(?:^|[\s_~\p{Ps}\p{Pi}\p{Pd}"'¿¡,:;，：；、。])$/u;
const CLOSING = /^(?:$|[\s\p{Pe},;:]|["'\p{Pf}](?![\p{L}\p{N}]))/u;

/** How many stars have opened an emphasis that is not yet closed, in each text. */
const openStars = new WeakMap<StateInline, number>();

function keepBackslash(state: StateInline, isSilent: boolean): boolean {
  const { src, pos } = state;
  return src[pos] === '\\' && !ESCAPABLE.test(src.charAt(pos + 1)) && keep('\\', state, isSilent);
}

/** Takes the stars that cannot be meant as emphasis, and leaves the others to markdown-it. */
function keepStars(state: StateInline, isSilent: boolean): boolean {
  const { src, pos } = state;
  STARS.lastIndex = pos;
  const stars = STARS.exec(src)?.[0];
  if (!stars || isSilent) return false;
  const before = src.slice(Math.max(0, pos - 2), pos);
  const after = src.slice(pos + stars.length, pos + stars.length + 5);
  const open = openStars.get(state) ?? 0;
  const role = roleOf(stars, before, after, open > 0);
  if (role === 'text') return keep(stars, state, isSilent);
  openStars.set(state, Math.max(0, open + (role === 'opener' ? stars.length : -stars.length)));
  return false;
}

function roleOf(
  stars: string,
  before: string,
  after: string,
  isInEmphasis: boolean,
): 'opener' | 'closer' | 'text' {
  const isSingle = stars.length === 1;
  const followsWord = WORD_END.test(before);
  if (isSingle && (before.endsWith('/') || (followsWord && WORD_START.test(after)))) return 'text';
  if (!followsWord && PATTERN.test(after)) return 'text';
  if (BEFORE_WORD.test(before) && !CLOSING.test(after)) return 'opener';
  if (isInEmphasis && /\S$/.test(before)) return 'closer';
  // Bold text may start anywhere, as it must in Chinese. In 2**8, the stars are a power.
  return !isSingle && /^\p{L}/u.test(after) ? 'opener' : 'text';
}

function keep(text: string, state: StateInline, isSilent: boolean): true {
  if (!isSilent) state.pending += text;
  state.pos += text.length;
  return true;
}

export function plainProse(markdownIt: MarkdownIt): void {
  markdownIt.inline.ruler.before('escape', 'plain_backslash', keepBackslash);
  markdownIt.inline.ruler.before('emphasis', 'plain_stars', keepStars);
}
