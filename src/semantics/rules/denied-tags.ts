import { hiddenTagsIn, unreadTagsIn } from '../../documentation/unread-tags.js';
import { quote } from '../../text/printable.js';
import { forEveryDocComment, type Rule, taggedOf } from './rule.js';

/** Reports each element that has one of these tags, even one that is not being read as a tag. */
export function tagsAreAllowed(denied: readonly string[]): Rule {
  const names = new Set(denied.map((tag) => tag.replace(/^@/, '')));
  return ({ elements, report }) =>
    forEveryDocComment(elements, (comment) => {
      const { node, content } = comment;
      const { kind } = elements.of(node);
      const tagged = taggedOf(comment);
      const read = tagged.tags.map(({ value }) => value.tag);
      const unread = unreadTagsIn(tagged).map(({ word }) => word);
      const hidden = hiddenTagsIn(content, tagged).map(({ tag }) => tag);
      for (const tag of new Set([...read, ...unread, ...hidden])) {
        if (names.has(tag))
          report('denied-tag', [node, 'name'], `This ${kind} is tagged ${quote(`@${tag}`)}.`);
      }
    });
}
