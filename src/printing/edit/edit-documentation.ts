import { isError } from '../../diagnostics/diagnostic.js';
import { RapidError } from '../../diagnostics/error.js';
import { normalizeDocumentation } from '../../documentation/normalize.js';
import { type DocumentableNode, takesDocumentation } from '../../model/documented.js';
import type { ModelNode } from '../../model/types.js';
import { walk } from '../../model/walk.js';
import { NO_LIMITS, type ParseOptions } from '../../syntax/options.js';
import { type Reading, read } from '../../syntax/read.js';
import { SourceMap } from '../../syntax/source-map.js';
import type { Statement } from '../../syntax/tree/statement.js';
import { marksOf } from '../../text/decode.js';
import { lineBreakOf, withLineFeeds } from '../../text/lines.js';
import { printable, quote } from '../../text/printable.js';
import { readBack } from '../blocks.js';
import { isWritable, UNWRITABLE } from '../comments.js';
import { firstDifference } from '../compare.js';
import { applyEdits, commentEdit } from './comment-edits.js';
import { Drafts, type Wording } from './drafts.js';

/** An element, and what it is to say after the edit. */
interface Entry {
  readonly node: DocumentableNode;
  readonly statement: Statement;
  readonly wanted: Wording;
}

/**
 * Adds, changes and removes documentation comments, and leaves the rest of the source as it is.
 * `edit` is called for each element that takes documentation, in the order of `walk`. It returns the
 * new text, `''` to remove the description, or `undefined` to keep it.
 *
 * @throws {RapidError} If the source has errors.
 * @throws {TypeError} If a text cannot be written as a comment, or would be read back differently.
 */
export function editDocumentation(
  source: string | Uint8Array,
  edit: (node: DocumentableNode, ancestors: readonly ModelNode[]) => string | undefined,
  { file, limits, docTags: readsTags }: ParseOptions = {},
): string {
  const sourceMap = new SourceMap();
  const options = { file, limits, docTags: readsTags, locations: true, sourceMap };
  const { text, model, docTags, diagnostics } = read(source, options);
  if (!model || diagnostics.some(isError)) throw new RapidError(diagnostics);

  const drafts = new Drafts(docTags);
  const entries: Entry[] = [];
  walk(model, (node, ancestors) => {
    if (!takesDocumentation(node)) return;
    const statement = sourceMap.statementOf(node) as Statement;
    const old = { documentation: node.documentation, markdown: node.markdown };
    const wanted = wordingOf(edit(node, ancestors), old, node, readsTags);
    if (!isSameWording(old, wanted)) drafts.reword(statement, wanted);
    entries.push({ node, statement, wanted });
  });

  const lineBreak = lineBreakOf(text);
  const edits = drafts.statements.map((each) => commentEdit(each, drafts.of(each), lineBreak));
  const edited = applyEdits(text, edits);
  if (edits.length > 0)
    requireSame(
      entries,
      drafts,
      read(edited, { docTags: readsTags, limits: NO_LIMITS, isTreeOnly: true }),
    );
  return marksOf(source) + edited;
}

function isSameWording(a: Wording, b: Wording): boolean {
  return a.documentation === b.documentation && a.markdown === b.markdown;
}

/** Reads what `edit` returned as the content of a comment. */
function wordingOf(
  text: unknown,
  old: Wording,
  node: DocumentableNode,
  readsTags = false,
): Wording {
  if (text === undefined || text === old.documentation || text === old.markdown) return old;
  if (typeof text !== 'string') throw refusal(node, 'must be a string or undefined');
  if (!isWritable(text)) throw refusal(node, UNWRITABLE);
  const documentation = normalizeDocumentation(text) || undefined;
  if (!readsTags || !documentation) return { documentation, markdown: undefined };
  const { description, markdown } = readBack(withLineFeeds(text));
  if (description !== documentation) throw refusal(node, 'has a line that would be read as a tag');
  return { documentation, markdown };
}

/** Checks that every element of the edited source has the text and the tags that it should. */
function requireSame(entries: readonly Entry[], drafts: Drafts, { tree, docTags }: Reading): void {
  // Only comments have changed, so each statement starts at the same token as before.
  const byToken = new Map<number, Statement>();
  tree?.forEachBelow((statement) => byToken.set(statement.firstToken, statement));
  const readsBack = ({ statement: before, wanted }: Entry): boolean => {
    const after = byToken.get(before.firstToken);
    if (after?.rule !== before.rule) return false;
    if (!docTags) return wanted.documentation === (after.doc?.documentation || undefined);
    return (
      wanted.documentation === docTags.documentationOf(after) &&
      wanted.markdown === docTags.markdownOf(after) &&
      firstDifference(drafts.of(before).docTags, docTags.tagsOf(after)) === undefined
    );
  };
  const misread = entries.find((entry) => !readsBack(entry));
  if (misread)
    throw refusal(misread.node, 'cannot be written so that it and its tags read back the same');
}

function refusal(node: DocumentableNode, problem: string): TypeError {
  const name = 'name' in node && node.name !== undefined ? ` ${quote(node.name)}` : '';
  const element = `the ${node.kind}${name} on line ${node.location?.start.line}`;
  return new TypeError(printable(`The documentation of ${element} ${problem}.`));
}
