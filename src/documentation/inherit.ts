// Javadoc's {@inheritDoc}, which stands for the text of the element that is inherited from.
import type { Documented } from '../model/documented.js';
import { CODE_SPAN, JAVADOC_CODE, stretchesOf } from './code.js';
import { trim } from './markdown.js';

const INHERIT_DOC = new RegExp(`${CODE_SPAN}|${JAVADOC_CODE}|( *)\\{@inheritDoc\\}( *)`, 'gi');

/** Puts a text in place of the first tag outside code, and removes any others. */
function filled(text: string, inherited: string, hasBlocks: boolean): string {
  let unused = inherited;
  const fill = (
    whole: string,
    _ticks?: string,
    _code?: string,
    before?: string,
    after = '',
  ): string => {
    if (before === undefined) return whole;
    const used = unused;
    unused = '';
    if (!used) return before && after;
    // A list or a fence needs lines of its own.
    return hasBlocks ? `\0${used}\0` : before + used + after;
  };
  const marked = stretchesOf(text).map(({ kind, text }) =>
    kind === 'text' ? text.replace(INHERIT_DOC, fill) : text,
  );
  return marked.join('').split('\0').map(trim).filter(Boolean).join('\n\n');
}

/** A description with the inherited one in place of its `{@inheritDoc}`. */
export function withInheritedText(own: Documented, base: Documented | undefined): Documented {
  const { documentation = '', markdown } = own;
  if (!/\{@inheritDoc\}/i.test(documentation)) return own;
  const inherited = base?.markdown ?? base?.documentation ?? '';
  const hasMarkdown = markdown !== undefined || base?.markdown !== undefined;
  const asMarkdown = filled(
    markdown ?? documentation,
    inherited,
    base?.markdown?.includes('\n') === true,
  );
  // Normalized text has lost the lines of its code blocks, so Markdown decides whether the tag is code.
  if (asMarkdown === markdown) return own;
  return {
    documentation: filled(documentation, base?.documentation ?? '', false) || undefined,
    markdown: (hasMarkdown && asMarkdown) || undefined,
  };
}
