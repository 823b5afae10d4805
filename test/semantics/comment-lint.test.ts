// Lint must see the comments that the scanner sees, wherever an editor puts their markers.
import { describe, expect, test } from 'vitest';
import { linted } from '../support/hints.js';
import { codesAndLines, resource, structure } from '../support/models.js';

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
