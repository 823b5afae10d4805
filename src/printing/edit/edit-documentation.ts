import { isError } from '../../diagnostics/diagnostic.js';
import { RapidError } from '../../diagnostics/error.js';
import { trim } from '../../documentation/markdown.js';
import { normalizeDocumentation } from '../../documentation/normalize.js';
import { type DocumentableNode, takesDocumentation } from '../../model/documented.js';
import type { DocTag, ModelNode } from '../../model/types.js';
import { walk } from '../../model/walk.js';
import { NO_LIMITS, type ParseOptions } from '../../syntax/options.js';
import { type Reading, read } from '../../syntax/read.js';
import { SourceMap } from '../../syntax/source-map.js';
import type { Statement } from '../../syntax/tree/statement.js';
import { applyEdits } from '../../text/apply-edits.js';
import { marksOf } from '../../text/decode.js';
import { lineBreakOf, withLineFeeds } from '../../text/lines.js';
import { readBack } from '../blocks.js';
import { isWritable, UNWRITABLE } from '../comments.js';
import { commentEdit } from './comment-edits.js';
import { type Change, Drafts, type Subject, type Wording } from './drafts.js';
import { Keys } from './keys.js';
import { misreadingOf, refusal } from './refusal.js';

export interface EditOptions extends ParseOptions {
  /**
   * With `docTags`, this is called for each tag that is not an element's text, such as `@deprecated`.
   * `node` has the comment, and `key` identifies the tag. It returns the tag's new text, `''` to leave
   * the tag without text, or `undefined` to keep it.
   */
  readonly editTag?: (tag: DocTag, node: DocumentableNode, key: string) => string | undefined;
}

/** An element, and its change if it has one. */
interface Entry {
  readonly node: DocumentableNode;
  readonly key: string;
  readonly statement: Statement;
  readonly change: Change | undefined;
}

/**
 * Adds, changes and removes documentation comments. In a comment, only the words that differ are changed.
 * `edit` is called for each element that takes documentation, in the order of `walk`, with a `key` that
 * identifies the element in its file. It returns the new text, `''` to remove the description, or
 * `undefined` to keep it.
 *
 * @throws {RapidError} If the source has errors.
 * @throws {TypeError} If a text cannot be written as a comment, or would be read back differently.
 */
export function editDocumentation(
  source: string | Uint8Array,
  edit: (
    node: DocumentableNode,
    ancestors: readonly ModelNode[],
    key: string,
  ) => string | undefined,
  { file, limits, docTags: readsTags = false, editTag }: EditOptions = {},
): string {
  const sourceMap = new SourceMap();
  const options = { file, limits, docTags: readsTags, locations: true, sourceMap };
  const { text, model, docTags, diagnostics } = read(source, options);
  if (!model || diagnostics.some(isError)) throw new RapidError(diagnostics);

  const drafts = new Drafts(docTags);
  const keys = new Keys();
  const entries: Entry[] = [];
  walk(model, (node, ancestors) => {
    const key = keys.enter(node, ancestors.length);
    if (!takesDocumentation(node)) return;
    const statement = sourceMap.statementOf(node) as Statement;
    const wording = wordingOf(edit(node, ancestors, key), { node }, readsTags);
    const change = wording && { node, wording: wording.text ? wording : undefined };
    if (change) drafts.changeElement(statement, change);
    entries.push({ node, key, statement, change });
  });
  if (editTag) editOtherTags(editTag, entries, drafts, keys);
  if (drafts.statements.size === 0) return marksOf(source) + text;

  const lineBreak = lineBreakOf(text);
  const edits = [...drafts.statements].map((statement) =>
    commentEdit(statement, drafts.of(statement), docTags, lineBreak),
  );
  const edited = applyEdits(text, edits);
  requireAsAsked(
    entries,
    read(edited, { docTags: readsTags, limits: NO_LIMITS, isTreeOnly: true }),
  );
  return marksOf(source) + edited;
}

/** Offers each tag that `edit` cannot reach. */
function editOtherTags(
  editTag: NonNullable<EditOptions['editTag']>,
  entries: readonly Entry[],
  drafts: Drafts,
  keys: Keys,
): void {
  const sources = entries.flatMap(({ statement }) => drafts.sourcesOfText(statement));
  const reached = new Set(sources.map(({ tag }) => tag));
  for (const { node, key, statement } of entries) {
    for (const tag of node.docTags ?? []) {
      const tagKey = keys.ofTag(tag, key);
      if (reached.has(tag)) continue;
      const wording = wordingOf(editTag(tag, node, tagKey), { node, tag }, true);
      if (wording) drafts.changeTag(statement, tag, { node, tag, wording });
    }
  }
}

/** Reads what a callback returned. There is no wording if the text is to stay. */
function wordingOf(returned: unknown, subject: Subject, readsTags: boolean): Wording | undefined {
  if (returned === undefined) return undefined;
  if (typeof returned !== 'string') throw refusal(subject, 'must be a string or undefined');
  const { node, tag } = subject;
  const text = trim(withLineFeeds(returned));
  const old = tag ? tag.text : (node.documentation ?? '');
  if (text === old || text === (tag ?? node).markdown) return undefined;
  if (!isWritable(text)) throw refusal(subject, UNWRITABLE);
  const markdown = readsTags ? readBack(text).markdown : undefined;
  // Outside Markdown, spaces at the end of a line mean nothing, and the formatter would remove them.
  const tidy = markdown === undefined ? text.replace(/(?<![ \t])[ \t]+\n/g, '\n') : text;
  return { text: tidy, documentation: normalizeDocumentation(text), markdown };
}

/** Each comment has been read back alone. This checks that its text also reaches the right element. */
function requireAsAsked(entries: readonly Entry[], { tree, docTags }: Reading): void {
  // Only comments have changed, so each statement starts at the same token as before.
  const byToken = new Map<number, Statement>();
  tree?.forEachBelow((statement) => byToken.set(statement.firstToken, statement));
  for (const { node, statement, change } of entries) {
    const after = byToken.get(statement.firstToken);
    if (after?.rule !== statement.rule) throw misreadingOf(change ?? { node, wording: undefined });
    if (!change) continue;
    const documentation = docTags ? docTags.documentationOf(after) : after.doc?.documentation;
    if ((documentation || undefined) !== change.wording?.documentation) throw misreadingOf(change);
  }
}
