import { expect, test } from 'vitest';
import { readTagged } from '../../src/documentation/tags.js';

const FORMS = {
  'with stars': (lines) => `\n${lines.map((line) => ` * ${line}\n`).join('')} `,
  'without stars': (lines) => `\n${lines.map((line) => `\t${line}\n`).join('')}`,
  "with stars, from the opener's line": (lines) => ` ${lines.join('\n * ')}\n `,
  "without stars, from the opener's line": (lines) => ` ${lines.join('\n    ')} `,
};
const CASES = [
  [
    ['- Returns: pens', '- Throws: a fit', '- Note: Slow.'],
    ['return: pens', 'throws: a fit', 'note: Slow.'],
  ],
  [
    ['- Parameters:', '  - a: one', '  - Size: two', '- Warning: Slow.', '  - b: three'],
    ['param a: one', 'param Size: two', 'warning: Slow. - b: three'],
  ],
  [
    ['- Parameters:', '- a: one', '  - b: deep', '- ETag: two', '- note: three', '- Throws: a fit'],
    ['param a: one', 'param b: deep', 'param ETag: two', 'param note: three', 'throws: a fit'],
  ],
  [
    ['- Parameters:', '  - a: one', '- Custom: two', '- other: three'],
    ['param a: one', 'custom: two', 'other: three'],
  ],
  [
    ['- Returns: either', '  - red: stop', '  - blue: go'],
    ['return: either - red: stop - blue: go'],
  ],
  [['- Returns: see', '- https://zoo.example'], ['return: see - https://zoo.example']],
  [['@return pens', '- Note: Slow.'], ['return: pens - Note: Slow.']],
  [['Pens.', '- Note: Slow.'], []],
];

test.each(Object.keys(FORMS))("Swift's callouts are tags of their own, %s", (form) => {
  for (const [lines, expected] of CASES) {
    const tags = readTagged(FORMS[form](lines)).tags.map(
      ({ value: { tag, name, text } }) => `${name ? `${tag} ${name}` : tag}: ${text}`,
    );
    expect(tags).toEqual(expected);
  }
});
