// Lint must see the comments that the scanner sees, wherever an editor puts their markers.
import { describe, expect, test } from 'vitest';
import { linted } from '../support/hints.js';
import { applied, codesAndLines, resource, structure } from '../support/models.js';
import { projectOf, soundProjectOf } from '../support/projects.js';

const adviceOn = async (source) => codesAndLines((await linted(source)).diagnostics);

test.each(['/// a', '//! a', '///< a', '/*! a', '/* * a', '//** a', '// structure Gate'])(
  '%s inside a string or a block comment is not a comment of its own',
  async (line) => {
    expect(await adviceOn(structure("dataExample '''a", `${line} */'''`, 'a : int'))).toEqual([]);
    const inComment = structure('/* a', `${line.replace(/^\/+\*/, '*')} */`, 'a : int');
    expect(await adviceOn(inComment)).toEqual([]);
  },
);

const TOGGLES = {
  'at the margin': (line) => `//${line}`,
  'at the margin, with a space': (line) => `// ${line}`,
  'after the indentation': (line) => line.replace(/^\s*/, '$&//'),
  'after the indentation, with a space': (line) => line.replace(/^\s*/, '$&// '),
};

describe.each(['\t', '  ', '   ', '    '])('in a file indented with %j', (unit) => {
  describe.each(Object.entries(TOGGLES))('a line commented out %s', (_, toggle) => {
    const withoutOld = (...lines) =>
      resource(...lines)
        .replaceAll('\t', unit)
        .replace(/^.*old$/m, toggle);

    test('is not taken for the parent of its sibling', async () => {
      expect(await adviceOn(withoutOld('referenceEmbed > old', 'referenceEmbed > next'))).toEqual(
        [],
      );
    });

    test('is missed by its child', async () => {
      const source = withoutOld('method GET', 'method PUT old', '\tresponse this');
      expect(await adviceOn(source)).toEqual(['partly-commented-out@6']);
    });

    test('is an item of the list above it only if it is deeper', async () => {
      expect(await adviceOn(withoutOld('only properties', '\told'))).toEqual([
        'partly-commented-out@4',
      ]);
      expect(await adviceOn(withoutOld('only properties', 'old'))).toEqual([]);
    });
  });
});

const TAGS = { lint: true, docTags: true };

test.each([
  [['/**', ' * @example', ' * // one', ' *   add(1);', ' * @since 2', ' */'], '// one\n  add(1);'],
  [['/**', ' * @example {', ' *   "no": 1', ' * }', ' *', ' */'], '{\n  "no": 1\n}'],
  [['/** @example', '      no: 1', '', '      pens:', '      - a */'], 'no: 1\n\npens:\n- a'],
  [['/** @example a', 'b `` c */'], 'a\nb `` c'],
  [['/**', ' * @example a', ' * * b', ' **/'], 'a\n* b'],
])('an example without a fence gets one from its fix: %j', async (comment, code) => {
  for (const lineBreak of ['\n', '\r\n']) {
    const source = structure(...comment, 'a : int').replaceAll('\n', lineBreak);
    const { diagnostics } = await projectOf(source, TAGS);
    expect(diagnostics.map((each) => each.code)).toEqual(['flattened-markdown']);
    const { model } = await soundProjectOf(applied(source, diagnostics[0].fix), TAGS);
    const [example] = model.dataModels[0].types[0].properties[0].docTags;
    expect(example.markdown).toBe(`\`\`\`\n${code}\n\`\`\``);
  }
});

test.each([
  ['@example 7'],
  ['@example', '7', '', '8'],
  ['@example Add', 'one:', '```', 'add(1);', '```'],
  ['@example Add:', '', '    add(1);', '    add(2);', '', 'Done.'],
  ['@example <pre>a', 'b</pre>'],
])('an example whose lines are kept needs no fence: %s', async (...lines) => {
  const comment = ['/**', ...lines.map((line) => ` * ${line}`), ' */'];
  await soundProjectOf(structure(...comment, 'a : int'), TAGS);
});
