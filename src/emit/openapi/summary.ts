import { CODE_SPAN } from '../../documentation/code.js';

const LONGEST_SUMMARY = 120;
// Enough to see the end of any markup that starts in the summary.
const LOOK_AHEAD = 2000;

const LINK = String.raw`\[[^[\]]*\]\((?:[^()]|\([^()]*\))*\)`;
const EMPHASIS = String.raw`(?<![\w*])(\*{1,3}|_{1,3}|~~)(?=[^\s*_~]).*?\S\2(?![\w*])`;
const MARKUP = new RegExp(`${CODE_SPAN}|${LINK}|${EMPHASIS}`, 'g');

// One capital is an initial, or the end of an abbreviation such as U.S.
const ABBREVIATION = String.raw`(?<![\p{L}\d_])(?:\p{Lu}|e\.g|i\.e|vs|cf|Mrs?|Ms|Dr)`;
const FULL_STOP = String.raw`(?<!${ABBREVIATION})\.(?= +[^\p{Ll}\d ]| *$)`;
const SENTENCE_END = new RegExp(String.raw`${FULL_STOP}|[!?](?= +\P{Ll}| *$)|[。！？]`, 'u');

/** The first sentence of some Markdown, shortened if it is long. */
export function firstSentenceOf(markdown: string): string {
  const [block = ''] = markdown.slice(0, LOOK_AHEAD).split(/\n(?![\p{L}`(])/u, 1);
  const text = block.replace(/\\?\n/g, ' ');
  // With its markup blanked out, the text has no sentence end or space inside a link or code.
  const plain = text.replace(MARKUP, (markup) => '#'.repeat(markup.length));
  const length = plain.search(SENTENCE_END) + 1 || text.length;
  if (length <= LONGEST_SUMMARY) return text.slice(0, length);
  const space = plain.lastIndexOf(' ', LONGEST_SUMMARY);
  const cut = text.slice(0, space > 0 ? space : LONGEST_SUMMARY);
  return `${cut.replace(/\p{Cs}$/u, '')}…`;
}
