import type { Token } from 'markdown-it';
import { isWebAddress } from '../../documentation/links.js';
import type { Documented } from '../../model/documented.js';
import { MarkdownReader } from '../renderer.js';

// Only labels are kept, so every image and link is safe to read.
const reader = new MarkdownReader((markdownIt) => {
  markdownIt.validateLink = () => true;
});

const LONGEST_SUMMARY = 120;

// One capital is an initial, or the end of an abbreviation such as U.S.
const ABBREVIATION = String.raw`(?<![\p{L}\d_])(?:\p{Lu}|e\.g|i\.e|vs|cf|Mrs?|Ms|Dr)`;
// A number at the start is an ordinal.
const FULL_STOP = String.raw`(?<!${ABBREVIATION}|^\d{1,9})\.(?= +[^\p{Ll}\d ]| *$)`;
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
  const blocks = markdown
    ? reader.parseBlocks(markdown)
    : reader.markdownIt.parseInline(paragraph, {});
  return blocks.find(({ children }) => children?.length)?.children ?? [];
}

/** In `masked`, code, links and emphasis are blanked out, so that nothing ends inside them. */
function plainTextOf(tokens: readonly Token[]): { text: string; masked: string } {
  let text = '';
  let masked = '';
  let depth = 0;
  for (const [index, { type, nesting }] of tokens.entries()) {
    depth += nesting;
    const shown = textOf(tokens, index);
    text += shown;
    masked +=
      depth > 0 || type === 'code_inline' || type === 'image' ? '#'.repeat(shown.length) : shown;
  }
  return { text, masked };
}

function textOf(tokens: readonly Token[], index: number): string {
  const { type, tag, content, children } = tokens[index] as Token;
  if (type === 'image') return plainTextOf(children ?? []).text;
  if (tag === 'br') return ' ';
  // The page shows <urn:a> as it is written, since it does not follow it.
  const previous = tokens[index - 1];
  const isInBrackets = previous?.type === 'link_open' && previous.markup === 'autolink';
  return isInBrackets && !isWebAddress(previous.attrGet('href') ?? '') ? `<${content}>` : content;
}
