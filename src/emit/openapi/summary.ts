import type { Token } from 'markdown-it';
import type { Documented } from '../../model/documented.js';
import { parseBlocks, renderer } from '../renderer.js';

const LONGEST_SUMMARY = 120;

// One capital is an initial, or the end of an abbreviation such as U.S.
const ABBREVIATION = String.raw`(?<![\p{L}\d_])(?:\p{Lu}|e\.g|i\.e|vs|cf|Mrs?|Ms|Dr)`;
const FULL_STOP = String.raw`(?<!${ABBREVIATION})\.(?= +[^\p{Ll}\d ]| *$)`;
const SENTENCE_END = new RegExp(String.raw`${FULL_STOP}|[!?](?= +\P{Ll}| *$)|[。！？]`, 'u');

/** The first sentence as the page shows it, in plain text, and shortened if it is long. */
export function firstSentenceOf(node: Documented): string {
  const { text, masked } = plainTextOf(firstParagraphOf(node));
  const length = masked.search(SENTENCE_END) + 1 || text.length;
  if (length <= LONGEST_SUMMARY) return text.slice(0, length);
  const space = masked.lastIndexOf(' ', LONGEST_SUMMARY);
  const cut = text.slice(0, space > 0 ? space : LONGEST_SUMMARY);
  return `${cut.replace(/\p{Cs}$/u, '')}…`;
}

function firstParagraphOf({ markdown, documentation = '' }: Documented): Token[] {
  const [paragraph = ''] = documentation.split('\n\n', 1);
  const blocks = markdown ? parseBlocks(markdown) : renderer.parseInline(paragraph, {});
  return blocks.find(({ children }) => children?.length)?.children ?? [];
}

/** In `masked`, code, links and emphasis are blanked out, so that nothing ends inside them. */
function plainTextOf(tokens: readonly Token[]): { text: string; masked: string } {
  let text = '';
  let masked = '';
  let depth = 0;
  for (const { type, content, tag, nesting } of tokens) {
    depth += nesting;
    const shown = tag === 'br' ? ' ' : content;
    text += shown;
    masked += depth > 0 || type === 'code_inline' ? '#'.repeat(shown.length) : shown;
  }
  return { text, masked };
}
