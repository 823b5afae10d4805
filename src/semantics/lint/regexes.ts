import type { Rule } from '../rules/rule.js';

// A slash inside is escaped or in a class, which tells it from a regex for paths such as /a/.*/
const JAVASCRIPT_LITERAL = /^\/\^?((?:[^\\/[]|\\.|\[(?:[^\\\]]|\\.)*\])+?)\$?\/([gimsuy]*)$/;
const LONGEST_REGEX = 2000;
const IN_PLACE_OF_FLAG = new Map([
  ['i', 'In place of i, write both letter cases, as in [a-zA-Z].'],
  ['m', 'A regex always matches the whole value, so in place of m, write \\n where a line ends.'],
  ['s', 'In place of s, write [\\s\\S] for each dot.'],
]);

export const regexesHaveNoSlashes: Rule = ({ report }) => ({
  regex(regex) {
    const [, inner, flags = ''] =
      (regex.pattern.length < LONGEST_REGEX && JAVASCRIPT_LITERAL.exec(regex.pattern)) || [];
    if (inner === undefined) return;
    const advice = [...new Set(flags)].flatMap((flag) => IN_PLACE_OF_FLAG.get(flag) ?? []);
    const changesMeaning = advice.length > 0;
    const aboutFlags = changesMeaning ? ` There are no flags. ${advice.join(' ')}` : '';
    report(
      'invalid-regex',
      [regex, 'pattern'],
      "The slashes are part of this regex, so it matches only text that starts with '/'.",
      `Remove the slashes, and any anchors.${aboutFlags} To match a real slash at the start, write [/].`,
      changesMeaning || /["\r\n]/.test(inner) ? undefined : `r"${inner}"`,
    );
  },
});
