import type { DocumentableNode } from '../../model/documented.js';
import type { DocTag } from '../../model/types.js';
import { withLineFeeds } from '../../text/lines.js';
import { printable, quote } from '../../text/printable.js';

/** The element that a callback was asked about, or a tag in its comment. */
export interface Subject {
  readonly node: DocumentableNode;
  readonly tag?: DocTag;
}

/** The error for a text that cannot be written. It names the element. */
export function refusal({ node, tag }: Subject, problem: string): TypeError {
  const name = 'name' in node && node.name !== undefined ? ` ${quote(node.name)}` : '';
  const element = `the ${node.kind}${name} on line ${node.location?.start.line}`;
  const text = tag ? `text of @${tag.tag} in the comment` : 'documentation';
  return new TypeError(printable(`The ${text} of ${element} ${problem}.`));
}

/** The text that a callback returned, with line feeds. Anything but a text or `undefined` is refused. */
export function returnedText(returned: unknown, subject: Subject): string | undefined {
  if (returned === undefined) return undefined;
  if (typeof returned === 'string') return withLineFeeds(returned);
  const advice =
    returned instanceof Promise ? ', not a promise. The callback must be synchronous' : '';
  throw refusal(subject, `must be a string or undefined${advice}`);
}
