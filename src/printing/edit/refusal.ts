import { printable, quote } from '../../text/printable.js';
import { readBack } from '../blocks.js';
import type { Change, Subject } from './drafts.js';

/** The error for a text that cannot be written. It names the element. */
export function refusal({ node, tag }: Subject, problem: string): TypeError {
  const name = 'name' in node && node.name !== undefined ? ` ${quote(node.name)}` : '';
  const element = `the ${node.kind}${name} on line ${node.location?.start.line}`;
  const text = tag ? `text of @${tag.tag} in the comment` : 'documentation';
  return new TypeError(printable(`The ${text} of ${element} ${problem}.`));
}

export function misreadingOf(change: Change): TypeError {
  const { wording } = change;
  return wording && readBack(wording.text).description !== wording.documentation
    ? refusal(change, 'has a line that would be read as a tag')
    : refusal(change, 'cannot be written so that it and its tags read back the same');
}
