import MarkdownIt, { type Token } from 'markdown-it';
import { CodeBlocks } from '../documentation/commonmark.js';
import { isWebAddress, replaceLinks, webLinkOf } from '../documentation/links.js';
import { codeSpan } from '../documentation/markdown.js';
import { meantMarks } from './meant-marks.js';

// In a text of one line, these would take the sign from "# of retries" or "* for all fields".
const BLOCKS_OF_SEVERAL_LINES = ['heading', 'blockquote', 'list', 'hr', 'fence', 'reference'];

/** Reads documentation as CommonMark, but keeps the signs that were not meant as markup. */
export class MarkdownReader {
  readonly markdownIt: MarkdownIt;
  /** Few models need it, and making one takes time. */
  private forOneLine: MarkdownIt | undefined;

  constructor(private readonly setUp: (markdownIt: MarkdownIt) => void) {
    this.markdownIt = this.create();
  }

  /** Parses an element's `markdown`. A `{@link}` to a name is a link if that name has an anchor. */
  parseBlocks(markdown: string, anchorOf?: (name: string) => string | undefined): Token[] {
    const linked = replaceLinks(markdown, (name, label) => {
      if (isWebAddress(name)) return webLinkOf(name, withEntities(label || name));
      const anchor = anchorOf?.(name);
      const text = codeSpan(label || name);
      return anchor === undefined ? text : `[${text}](#${anchor})`;
    });
    if (markdown.includes('\n')) return this.markdownIt.parse(withComparisons(linked), {});
    this.forOneLine ??= this.create().disable(BLOCKS_OF_SEVERAL_LINES);
    return this.forOneLine.parse(linked, {});
  }

  private create(): MarkdownIt {
    const markdownIt = new MarkdownIt({ html: false, linkify: true })
      .use(meantMarks)
      .use(this.setUp);
    markdownIt.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
    // An address that is decoded may no longer work when it is copied.
    markdownIt.normalizeLinkText = (address) => address;
    return markdownIt;
  }
}

/** A backslash before these characters might be shown, but an entity never is. */
function withEntities(label: string): string {
  return label.replace(/[[\]\\]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Writes the `>` of a comparison as an entity, where markdown-it would take it for a quote's marker. */
function withComparisons(markdown: string): string {
  const blocks = new CodeBlocks();
  const escaped = markdown.split('\n').map((line) => {
    const isText = blocks.take(line) === 'text';
    if (!isText || !blocks.content.trimStart().startsWith('>')) return line;
    // What the markers leave of a line has all its later signs.
    const signs = line.split('>');
    const own = signs.splice(1 - blocks.content.split('>').length);
    return `${signs.join('>')}&gt;${own.join('>')}`;
  });
  return escaped.join('\n');
}
