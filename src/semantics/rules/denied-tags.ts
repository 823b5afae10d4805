import { quote } from '../../text/printable.js';
import { forEveryKind, type Rule } from './rule.js';

/** Reports each element that has one of these tags. */
export function tagsAreAllowed(denied: readonly string[]): Rule {
  const names = new Set(denied.map((tag) => tag.replace(/^@/, '')));
  return ({ elements, report }) =>
    forEveryKind(elements, (node) => {
      if (!('docTags' in node)) return;
      for (const tag of new Set(node.docTags?.map((each) => each.tag))) {
        if (names.has(tag))
          report('denied-tag', [node, 'name'], `This ${node.kind} is tagged ${quote(`@${tag}`)}.`);
      }
    });
}
