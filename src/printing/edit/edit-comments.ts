import type { DocumentableNode } from '../../model/documented.js';
import type { ParseOptions } from '../../syntax/options.js';
import { isWritable, UNWRITABLE } from '../comments.js';
import { EditedFile } from './edited-file.js';
import { refusal, returnedText } from './refusal.js';
import { WrittenComment, withoutBlankEnds } from './written-comment.js';

/**
 * Adds, changes and removes documentation comments as they are written. `edit` is called for each element
 * that takes documentation, in the order of `walk`. Its `text` has the comment's own lines, with their tags
 * but without stars or margin, and is `''` if there is no comment. `key` identifies the element in its file.
 * It returns the new lines, `''` to remove the comment, or `undefined` to keep it.
 *
 * @throws {RapidError} If the source has errors.
 * @throws {TypeError} If a text cannot be written as a comment.
 */
export function editComments(
  source: string | Uint8Array,
  edit: (text: string, node: DocumentableNode, key: string) => string | undefined,
  options: ParseOptions = {},
): string {
  const file = new EditedFile(source, options);
  for (const { node, key, statement } of file.elements) {
    const comment = new WrittenComment(file.contentOf(statement) ?? '');
    const returned = returnedText(edit(comment.text, node, key), { node });
    if (returned === undefined) continue;
    const text = withoutBlankEnds(returned);
    if (text === comment.text) continue;
    if (!isWritable(text)) throw refusal({ node }, UNWRITABLE);
    if (text) file.setContent(statement, comment.contentWith(text, file.styleOf(statement)));
    else file.removeComment(statement);
  }
  return file.finish();
}
