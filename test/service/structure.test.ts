import { expect, test } from 'vitest';
import { edited, editorWith } from '../support/editor.js';
import { data, structure } from '../support/models.js';
import { REFUSED } from '../support/refused.js';

const SOURCE = structure('/** A', 'b. */', 'type : key int');

test('the outline is a tree or a list, as the client can take it', async () => {
  const capabilities = {
    textDocument: { documentSymbol: { hierarchicalDocumentSymbolSupport: true } },
  };
  const [rich, plain] = [
    await editorWith({}, { capabilities }),
    await editorWith({ 'b.rapid': data('enum int PenSize') }),
  ];
  expect((await rich.askAt('documentSymbol', SOURCE))[0].children[0].children[0]).toMatchObject({
    name: 'Pen',
    children: [{ name: 'type', detail: 'int' }],
  });
  const namesOf = (symbols) => symbols.map(({ name }) => name);
  expect(namesOf(await plain.askAt('documentSymbol', SOURCE))).toEqual([
    'Zoo',
    'Animals',
    'Pen',
    'type',
  ]);
  expect(namesOf(await plain.connection.sendRequest('workspace/symbol', { query: 'pn' }))).toEqual([
    'Pen',
    'PenSize',
  ]);
});

test('folding, formatting, semantic tokens and the preview', async () => {
  const editor = await editorWith();
  const untidy = SOURCE.replace(' : ', ':');
  expect(edited(untidy, await editor.askAt('formatting', untidy, { options: {} }))).toBe(SOURCE);
  const folds = await editor.askAt('foldingRange', SOURCE);
  expect(folds.map(({ startLine, endLine }) => `${startLine}-${endLine}`)).toEqual([
    '0-5',
    '1-5',
    '2-5',
    '3-4',
  ]);

  const { data: tokens } = await editor.askAt('semanticTokens/full', SOURCE);
  const { tokenTypes } = editor.capabilities.semanticTokensProvider.legend;
  expect(
    tokens
      .filter((_, index) => index % 5 === 3)
      .slice(-3)
      .map((type) => tokenTypes[type]),
  ).toEqual(['property', 'keyword', 'type']);

  const preview = (kind) =>
    editor.connection.sendRequest('rapid-ml/preview', {
      textDocument: { uri: editor.uriOf('main.rapid') },
      kind,
    });
  expect((await preview('html')).content).toContain('<p>A b.</p>');
  await editor.type('main.rapid', structure('a'));
  expect((await preview('json')).problem).toMatch(/^Line 4: /);
});

test.each([
  [['/** A', '    b. */'], '\t\t\t'],
  [['/**', ' * A', ' */'], '\t\t\t'],
  [["dataExample '''{", "  }''' // a"], '\t\t\t'],
  [['/* A', '  */ extensions'], '\t\t\t\t'],
  [['/** A', '    b.'], undefined],
  [['a : int'], undefined],
])('after %j, Enter indents the next line by %j', async (lines, margin) => {
  const editor = await editorWith();
  const above = structure(...lines);
  const copied = /^\s*/.exec(above.split('\n').at(-2))[0];
  const position = { line: lines.length + 3, character: copied.length };
  const edits = await editor.askAt('onTypeFormatting', above + copied, {
    position,
    ch: '\n',
    options: {},
  });
  expect(edited(above + copied, edits)).toBe(above + (margin ?? copied));
});

test.each([
  ['json', data('/** A pen.', 'structure Pen', '\t/** Its size. */', '\tsize : int'), 3],
  [
    'openapi',
    data('structure A', '\tb : reference B', '/** B.', 'structure B', '/** C. */', 'structure C'),
    5,
  ],
  ['json', data('structure', '/** B.', 'structure B', '/** C. */', 'structure C'), 3],
])(
  'the %s preview blames a comment that has lost its closer, case %#',
  async (kind, source, line) => {
    const editor = await editorWith();
    await editor.type('main.rapid', source);
    const textDocument = { uri: editor.uriOf('main.rapid') };
    const { problem } = await editor.connection.sendRequest('rapid-ml/preview', {
      textDocument,
      kind,
    });
    expect(problem).toMatch(`Line ${line}: `);
  },
);

const CONFLICT = structure('a : int').replace(/.*a : int/, '<<<<<<< a\n$&\n=======\n$&\n>>>>>>> b');

test.each([...REFUSED, ['syntax-error', CONFLICT]])(
  'a file with %s keeps its outline, hover and completion',
  async (code, source) => {
    const editor = await editorWith({}, { settings: { lint: false } });
    const ending = (type) =>
      `${source}\t\t/** A gate. */\n\t\tstructure Door\n\t\t\tnext : reference ${type}\n`;
    expect((await editor.askAt('documentSymbol', ending('Door'))).at(-1).name).toBe('next');
    await editor.expectCodes('main.rapid', [code]);
    expect((await editor.askAt('hover', ending('Do|or'))).contents.value).toContain('A gate.');
    expect(JSON.stringify(await editor.askAt('completion', ending('Do|')))).toContain('"Door"');
  },
);
