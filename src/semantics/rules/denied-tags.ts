import { readTagged } from '../../documentation/tags.js';
import { contentOf } from '../../syntax/nest/doc-comments.js';
import { quote } from '../../text/printable.js';
import { forEveryKind, type Rule } from './rule.js';

/** Reports each element that has one of these tags, even where tags are not being read. */
export function tagsAreAllowed(denied: readonly string[]): Rule {
  const names = new Set(denied.map((tag) => tag.replace(/^@/, '')));
  return ({ elements, report }) =>
    forEveryKind(elements, (node) => {
      const { file, kind } = elements.of(node);
      const doc = file.sourceMap.statementOf(node)?.doc;
      if (!doc) return;
      const { tags } = readTagged(contentOf(doc, file.text));
      for (const tag of new Set(tags.map(({ value }) => value.tag))) {
        if (names.has(tag))
          report('denied-tag', [node, 'name'], `This ${kind} is tagged ${quote(`@${tag}`)}.`);
      }
    });
}
