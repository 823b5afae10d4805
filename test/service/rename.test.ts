// A rename changes names, and nothing that the model means.
import { expect, test } from 'vitest';
import { parse, walk } from '../../src/index.js';
import { edited, editorWith, marked } from '../support/editor.js';
import { data, example, PEN, service, VALID_SOURCES } from '../support/models.js';
import { someOf } from '../support/mutations.js';
import { exported } from '../support/openapi.js';
import { projectOf } from '../support/projects.js';

async function renamed(source, newName) {
  const editor = await editorWith();
  const { changes } = await editor.askAt('rename', source, { newName });
  return edited(marked(source).text, changes[editor.uriOf('main.rapid')]);
}

const graded = (declared, used, base = 'string') =>
  service(
    [
      ...['objectResource One type Pen', '\tURI /a', '\tmethod GET', '\t\trequest'],
      ...['\t\t\tparam a type Grade in query', `\t\t\t\tdefault "${used}"`],
      ...['\t\t\tparam b property grade in query', `\t\t\t\tfixed '${used}' default "BAD"`],
      ...['\t\t\tparam c type string in query', '\t\t\t\tdefault "GOOD"'],
    ],
    [...PEN, '\tgrade : Grade', `enum ${base} Grade`, `\t${declared}`, '\tBAD'],
  );

test.each([
  ['', 'string', 'type'],
  [' : "good"', 'string', 'good'],
  ['', 'int', 0],
])(
  "a constant's name changes in default and fixed values: GOOD%s, of %s",
  async (value, base, sent) => {
    const result = await renamed(graded(`GO|OD${value}`, 'GOOD', base), 'type');
    expect(result).toBe(graded(`^type${value}`, 'type', base));
    expect((await exported(result)).paths['/a'].get.parameters[0].schema.default).toBe(sent);
  },
);

test('a value that is spelled out stays', async () => {
  expect(await renamed(graded('GO|OD : "GOOD"', 'GOOD'), 'FINE')).toBe(
    graded('FINE : "GOOD"', 'GOOD'),
  );
});

test('a default value leads to its constant, and is among its references', async () => {
  const editor = await editorWith();
  const source = graded('GOOD', 'GOOD').replace('"GO', '"GO|');
  const lines = marked(source).text.split('\n');
  const textAt = ({ range }) => lines[range.start.line].trim();
  expect(textAt(await editor.askAt('definition', source))).toBe('GOOD');
  const uses = await editor.askAt('references', source, { context: { includeDeclaration: false } });
  expect(uses.map(textAt)).toEqual(['default "GOOD"', `fixed 'GOOD' default "BAD"`]);
});

test.each([
  [['/** A gate.', 'structure Gate', '\ta : reference Pen', '/** A farm. */', 'structure Farm']],
  [['/* Old.', 'structure Gate', '\ta : reference Pen', '/* New. */', 'structure Farm']],
  [['/** A gate.', 'structure Gate', '\ta : reference Pen']],
])('rename refuses if a comment has swallowed the name: %j', async (lines) => {
  await expect(renamed(data('structure |Pen', ...lines), 'Cage')).rejects.toThrow(
    "Fix line 4 before renaming. Its unclosed comment hides 'Pen' on line 6",
  );
  const other = (name) =>
    data(`structure ${name}`, ...lines.map((line) => line.replace('Pen', 'Gate')));
  expect(await renamed(other('|Pen'), 'Cage')).toBe(other('Cage'));
});

const SOURCES = [...new Set([graded('GOOD', 'GOOD'), ...someOf(VALID_SOURCES.toReversed(), 8)])];

test('renaming any declaration adds no diagnostic', { timeout: 700_000 }, async () => {
  const files = { 'common.rapid': example('common') };
  const editor = await editorWith(files, { settings: { docTags: true } });
  const codesOf = async (text) => {
    const { diagnostics } = await projectOf(
      { ...files, 'main.rapid': text },
      { docTags: true, lint: true },
    );
    // Rename does not change the text of examples.
    return diagnostics.map(({ code }) => code).filter((code) => code !== 'example-mismatch');
  };
  let count = 0;
  for (const source of SOURCES) {
    const before = await codesOf(source);
    await editor.type('main.rapid', source);
    const positions = [];
    walk(parse(source, { locations: true }), ({ name, location }) => {
      const line = location.start.line - 1;
      const words = [...source.split(/\r\n?|\n/)[line].matchAll(/[^\s"'^:,]+/g)];
      const word = words.find(
        (each) => each[0] === name && each.index >= location.start.column - 1,
      );
      if (word) positions.push({ line, character: word.index });
    });
    for (const position of positions) {
      const result = await editor
        .ask('rename', 'main.rapid', { position, newName: 'Renamed' })
        .catch((error) => error);
      if (result instanceof Error) {
        // Where names are repeated, the new one could not tell its uses apart.
        expect(before, result.message).toContain('duplicate-name');
        continue;
      }
      const text = edited(source, result.changes[editor.uriOf('main.rapid')] ?? []);
      const added = [...(await codesOf(text))];
      for (const code of before) if (added.includes(code)) added.splice(added.indexOf(code), 1);
      expect(added, source.split('\n')[position.line]).toEqual([]);
      count++;
    }
  }
  expect(count).toBeGreaterThan(50);
});

test.each([
  [['/** Beside a Pen.', 'structure Gate', '/** A farm. */', 'structure Farm']],
  [['/** Beside a Pen.', 'structure Gate']],
])("an unclosed comment's own first line hides nothing: %j", async (lines) => {
  expect(await renamed(data('structure |Pen', ...lines), 'Cage')).toBe(
    data('structure Cage', ...lines),
  );
});

const NAMED = ['structure Pen', '\tn|o : int', '\tnext : reference Pen'];
const oneWith = (type, ...lines) => service([`objectResource One type ${type}`, ...lines], NAMED);

test.each([
  [graded('GO|OD', 'GOOD').replace('type Grade', 'type Grad'), 7, 8],
  [graded('GO|OD', 'GOOD').replace('grade : Grade', 'grade : Grad'), 18, 10],
  [oneWith('Pne', '\tURI /{id}', '\t\ttemplateParam id property no'), 3, 5],
  [oneWith('Pne', '\tall properties excluding no'), 3, 4],
  [oneWith('Pen', '\treferenceEmbed > nxt', '\t\ttargetProperties no'), 4, 5],
  [data(...NAMED, 'structure Cage extends Pne', '\trestrict no : int!'), 6, 7],
])('rename refuses if a misspelled name hides a use: %#', async (source, cause, use) => {
  await expect(renamed(source, 'other')).rejects.toThrow(
    new RegExp(`^Fix line ${cause} before renaming. Its unknown name hides '\\w+' on line ${use},`),
  );
});

test('a misspelled name that hides no use of it does not stop a rename', async () => {
  const source = oneWith('Pne', '\tonly properties next');
  expect(await renamed(source, 'id')).toBe(source.replace('n|o', 'id'));
});
