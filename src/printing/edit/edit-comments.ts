import { isError } from '../../diagnostics/diagnostic.js';
import { RapidError } from '../../diagnostics/error.js';
import { type DocumentableNode, takesDocumentation } from '../../model/documented.js';
import { walk } from '../../model/walk.js';
import { NO_LIMITS, type ParseOptions } from '../../syntax/options.js';
import { read } from '../../syntax/read.js';
import { contentOf } from '../../syntax/scan/comments.js';
import { SourceMap } from '../../syntax/source-map.js';
import type { Statement } from '../../syntax/tree/statement.js';
import { applyEdits } from '../../text/apply-edits.js';
import { marksOf } from '../../text/decode.js';
import { lineBreakOf, withLineFeeds } from '../../text/lines.js';
import { isWritable, UNWRITABLE } from '../comments.js';
import { commentEdit, commentMarginOf } from './comment-edits.js';
import { Keys } from './keys.js';
import { refusal, whyStarsAreNeeded } from './refusal.js';
import { WrittenComment, withoutBlankEnds } from './written-comment.js';

interface Change {
  readonly node: DocumentableNode;
  readonly statement: Statement;
  /** What goes between the comment's markers. Without it, the comment is removed. */
  readonly content?: string;
}

/**
 * Adds, changes and removes documentation comments as they are written. `edit` is called for each element
 * that takes documentation, in the order of `walk`. Its `text` has the comment's own lines, with their tags
 * but without stars or margin, and is `''` if there is no comment. `key` identifies the element in its file.
 * It returns the new lines, `''` to remove the comment, or `undefined` to keep it.
 *
 * @throws {RapidError} If the source has errors.
 * @throws {TypeError} If a text cannot be written so that the next call gets it back.
 */
export function editComments(
  source: string | Uint8Array,
  edit: (text: string, node: DocumentableNode, key: string) => string | undefined,
  { file, limits, ignore, docTags = false }: ParseOptions = {},
): string {
  const sourceMap = new SourceMap();
  const options = { file, limits, ignore, docTags, locations: true, sourceMap };
  const { text, model, diagnostics } = read(source, options);
  if (!model || diagnostics.some(isError)) throw new RapidError(diagnostics);

  const lineBreak = lineBreakOf(text);
  const keys = new Keys();
  const elements: [DocumentableNode, string][] = [];
  // The callback may change a node, so it runs only when all the keys are known.
  walk(model, (node, ancestors) => {
    const key = keys.enter(node, ancestors.length);
    if (takesDocumentation(node)) elements.push([node, key]);
  });

  const changes = elements.flatMap(([node, key]): Change | [] => {
    const statement = sourceMap.statementOf(node) as Statement;
    const comment = new WrittenComment(statement.doc ? contentOf(statement.doc, text) : '');
    const wanted = checkedText(edit(comment.text, node, key), node);
    if (wanted === undefined || wanted === comment.text) return [];
    if (wanted === '') return { node, statement };
    if (!isWritable(wanted)) throw refusal(node, UNWRITABLE);
    // Inside a comment, a no-break space would be text.
    const indent = commentMarginOf(statement).replace(/[^\t ]/g, ' ');
    const content = comment.contentWith(wanted, { indent, lineBreak, ignore, readsTags: docTags });
    if (content === undefined) throw refusal(node, whyStarsAreNeeded(wanted, ignore));
    return { node, statement, content };
  });

  const edits = changes.map(({ statement, content }) => commentEdit(statement, content, lineBreak));
  const edited = applyEdits(text, edits);
  if (changes.length > 0) requireInPlace(changes, edited, ignore);
  return marksOf(source) + edited;
}

/** What a callback returned, with line feeds and without blank lines at its ends. */
function checkedText(returned: unknown, node: DocumentableNode): string | undefined {
  if (returned === undefined) return undefined;
  if (typeof returned === 'string') return withoutBlankEnds(withLineFeeds(returned));
  const advice =
    returned instanceof Promise ? ', not a promise. The callback must be synchronous' : '';
  throw refusal(node, `must be a string or undefined${advice}`);
}

/** Parses the new source, to see that it is accepted and that each comment belongs to its element. */
function requireInPlace(
  changes: readonly Change[],
  edited: string,
  ignore: ParseOptions['ignore'],
): void {
  const { tree, diagnostics } = read(edited, { ignore, limits: NO_LIMITS, isTreeOnly: true });
  // Only comments have changed, so each statement starts at the same token as before.
  const byToken = new Map<number, Statement>();
  tree?.forEachBelow((statement) => byToken.set(statement.firstToken, statement));
  for (const { node, statement, content } of changes) {
    const after = byToken.get(statement.firstToken);
    const hasContent = !content || (after?.doc && contentOf(after.doc, edited) === content);
    if (after?.rule !== statement.rule || !hasContent)
      throw refusal(node, 'cannot be written so that it reads back the same');
  }
  const error = diagnostics.find(isError);
  if (!error) return;
  const endOf = ({ statement }: Change): number => byToken.get(statement.firstToken)?.span.end ?? 0;
  const inOrder = changes.toSorted((a, b) => endOf(a) - endOf(b));
  const { node } = (inOrder.find((each) => endOf(each) > error.range.start.offset) ??
    inOrder.at(-1)) as Change;
  throw refusal(node, `cannot be written there. ${error.message.slice(0, -1)}`);
}
