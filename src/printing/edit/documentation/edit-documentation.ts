import { trim } from '../../../documentation/markdown.js';
import { normalizeDocumentation } from '../../../documentation/normalize.js';
import type { DocumentableNode } from '../../../model/documented.js';
import type { DocTag, ModelNode } from '../../../model/types.js';
import type { DocTags } from '../../../syntax/construct/doc-tags.js';
import type { ParseOptions } from '../../../syntax/options.js';
import type { Statement } from '../../../syntax/tree/statement.js';
import { readBack } from '../../blocks.js';
import { isWritable, UNWRITABLE } from '../../comments.js';
import { EditedFile } from '../edited-file.js';
import { refusal, returnedText, type Subject } from '../refusal.js';
import { type Change, Changes, type Replacement } from './changes.js';
import { changedContentOf, newContentOf } from './new-content.js';
import { SectionedComment, type SectionText } from './sections.js';

export interface EditOptions extends ParseOptions {
  /**
   * With `docTags`, this is called for each tag that is not an element's text, such as `@deprecated`.
   * `node` has the comment, and `key` identifies the tag. It returns the tag's new text, `''` to leave
   * the tag without text, or `undefined` to keep it.
   */
  readonly editTag?: (tag: DocTag, node: DocumentableNode, key: string) => string | undefined;
}

/**
 * Adds, changes and removes documentation through its normalized text. In a comment, only the words that
 * differ are changed. To change a comment's lines or tags, use `editComments`.
 * `edit` is called for each element that takes documentation, in the order of `walk`, with a `key` that
 * identifies the element in its file. It returns the new text, `''` to remove the description, or
 * `undefined` to keep it.
 *
 * @throws {RapidError} If the source has errors.
 * @throws {TypeError} If a text cannot be written as a comment, or would damage a list, a table, a heading or code.
 */
export function editDocumentation(
  source: string | Uint8Array,
  edit: (
    node: DocumentableNode,
    ancestors: readonly ModelNode[],
    key: string,
  ) => string | undefined,
  options: EditOptions = {},
): string {
  const file = new EditedFile(source, options);
  const { docTags, elements } = file;
  // A callback may change what it is given, so it gets copies of the tags that results are compared with.
  for (const { node } of elements)
    if (node.docTags) Object.assign(node, { docTags: node.docTags.map((tag) => ({ ...tag })) });

  const changes = new Changes(docTags);
  const byElement = new Map<Statement, Change>();
  for (const { node, ancestors, key, statement } of elements) {
    const old = textOf(statement, docTags);
    const replacement = replacementOf(edit(node, ancestors, key), old, { node }, Boolean(docTags));
    if (!replacement) continue;
    const change: Change = replacement.text ? replacement : { action: 'remove', node };
    changes.changeElement(statement, change);
    byElement.set(statement, change);
  }
  if (options.editTag) editOtherTags(options.editTag, file, changes);
  for (const [statement, first] of changes.statements)
    changeComment(statement, first, changes, file);

  // Each comment has been read back alone. This checks that its text also reaches the right element.
  return file.finish(({ statement }, after, tagsAfter) => {
    const change = byElement.get(statement);
    const wanted = change?.action === 'replace' ? change.documentation : '';
    if (change && textOf(after, tagsAfter).text !== wanted) throw misreadingOf(change);
  });
}

/** An element's documentation, from its own comment or from a tag. */
function textOf(statement: Statement, docTags: DocTags | undefined): SectionText {
  const text = docTags ? docTags.documentationOf(statement) : statement.doc?.documentation;
  return { text: text ?? '', markdown: docTags?.markdownOf(statement) };
}

/** Offers each tag that `edit` cannot reach. */
function editOtherTags(
  editTag: NonNullable<EditOptions['editTag']>,
  { elements, keys, docTags }: EditedFile,
  changes: Changes,
): void {
  const sources = elements.flatMap(({ statement }) => changes.sourcesOfText(statement));
  const reached = new Set(sources.map(({ tag }) => tag));
  for (const { node, key, statement } of elements) {
    for (const [index, tag] of (docTags?.tagsOf(statement) ?? []).entries()) {
      const tagKey = keys.ofTag(tag, key);
      if (reached.has(tag)) continue;
      const returned = editTag(node.docTags?.[index] ?? { ...tag }, node, tagKey);
      const replacement = replacementOf(returned, tag, { node, tag }, true);
      if (replacement) changes.changeSection(statement, tag, replacement);
    }
  }
}

/** Reads what a callback returned. There is no replacement if the old text is to stay. */
function replacementOf(
  returned: unknown,
  old: SectionText,
  subject: Subject,
  readsTags: boolean,
): Replacement | undefined {
  const text = trim(returnedText(returned, subject) ?? old.text);
  if (text === old.text || text === old.markdown) return undefined;
  if (!isWritable(text)) throw refusal(subject, UNWRITABLE);
  const markdown = readsTags ? readBack(text).markdown : undefined;
  // Outside Markdown, spaces at the end of a line mean nothing, and the formatter would remove them.
  const tidy = markdown === undefined ? text.replace(/(?<![ \t])[ \t]+\n/g, '\n') : text;
  const documentation = normalizeDocumentation(text);
  return { action: 'replace', ...subject, text: tidy, documentation, markdown };
}

/** `first` is the first change to the comment. It is blamed for a failure that has no other cause. */
function changeComment(
  statement: Statement,
  first: Change,
  changes: Changes,
  file: EditedFile,
): void {
  const style = file.styleOf(statement);
  const actions = changes.actionsFor(statement);
  const description = statement.doc?.documentation ?? '';
  const reading = file.docTags?.read(statement) ?? { description, markdown: undefined, tags: [] };
  const keepsOldText = actions.some(
    ({ action }, index) => action !== 'remove' && (index > 0 || reading.description !== ''),
  );
  const [ofDescription] = actions;
  const outcome = keepsOldText
    ? changedContentOf(
        new SectionedComment(file.contentOf(statement) ?? '', style, reading),
        actions,
      )
    : ofDescription?.action === 'replace' && newContentOf(ofDescription, style);

  if (!outcome) file.removeComment(statement);
  else if (outcome.isWritten) file.setContent(statement, outcome.content);
  else throw misreadingOf(outcome.cause ?? first);
}

function misreadingOf(change: Change): TypeError {
  const hasTag =
    change.action === 'replace' && readBack(change.text).description !== change.documentation;
  const problem = hasTag
    ? 'has a line that would be read as a tag'
    : 'cannot be written so that its lists, tables, headings, code and tags stay as they are';
  return refusal(
    change,
    `${problem}. Use editComments, which edits a comment's lines as they are written`,
  );
}
