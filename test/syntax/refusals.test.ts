// Text that can be read, but not as it appears, is refused unless its code is ignored.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { editComments, format, stringify } from '../../src/format.js';
import { parse, parseDocument, RapidError, walk } from '../../src/index.js';
import { load } from '../../src/node.js';
import { starred, TAGS } from '../support/comments.js';
import { folderWith } from '../support/folders.js';
import { applied, data, problemsOf, structure, VALID_SOURCES } from '../support/models.js';
import { REFUSED } from '../support/refused.js';

const SHOWN_BY_LAYOUT = /closed-early|in-path|indent/;

describe.each(REFUSED)('%s', (code, source) => {
  const ignore = [code];

  test('the library refuses it, unless it is ignored', async () => {
    const { model, diagnostics } = parseDocument(source);
    expect(diagnostics).toMatchObject([{ code, severity: 'error' }]);
    for (const use of [parse, format, (text) => editComments(text, () => undefined)])
      expect(() => use(source)).toThrow(RapidError);
    expect(parse(source, { ignore })).toEqual(model);
    expect(editComments(source, () => undefined, { ignore })).toBe(source);
    expect(format(source, { ignore }) === source).toBe(SHOWN_BY_LAYOUT.test(code));
    const path = folderWith({ 'm.rapid': source }).path('m.rapid');
    expect((await load(path)).diagnostics.map((each) => each.code)).toContain(code);
    expect((await load(path, { ignore })).diagnostics.map((each) => each.code)).not.toContain(code);
  });

  test('so does the command', async () => {
    const { run, write } = folderWith({ 'm.rapid': source });
    for (const command of ['json', 'fmt', 'openapi'])
      expect(await run(`${command} m.rapid`)).toMatchObject({ status: 1, stdout: '' });
    expect(await run(`m.rapid --ignore ${code}`)).toMatchObject({ status: 0, stderr: '' });
    write('rapid-ml.config.json', JSON.stringify({ ignore }));
    expect((await run('m.rapid')).status).toBe(0);
    expect((await run('fmt m.rapid')).status).toBe(Number(SHOWN_BY_LAYOUT.test(code)));
  });
});

test('no other error can be ignored', async () => {
  const ignore = ['syntax-error', 'unresolved-reference'];
  expect(() => parse(structure('a int'), { ignore })).toThrow(RapidError);
  const path = folderWith({ 'm.rapid': structure('a : Nothing') }).path('m.rapid');
  expect((await load(path, { ignore })).diagnostics).toHaveLength(1);
});

test('many ignorable errors neither stop the reading nor hide another error', () => {
  const lines = Array.from({ length: 150 }, (_, n) => `p${n} : int /** A. */`);
  const { model, diagnostics } = parseDocument(structure(...lines, 'z int'));
  expect(model.dataModels[0].types[0].properties).toHaveLength(150);
  expect(diagnostics.map(({ code }) => code)).toContain('syntax-error');
});

test.each([
  [['a : int /** A. */ // kept'], ['/** A. */', 'a : int // kept']],
  [['a : int /**< A. */'], ['/** A. */', 'a : int']],
  [['a : key /** A. */int'], ['/** A. */', 'a : key int']],
  [['/** A. */', 'a : int /** B. */'], undefined],
  [['a : string', '\tlength 3 /** B. */'], undefined],
  [
    ['/** A.', 'a : string', '\tlength 3', '/** B. */', 'b : int'],
    ['/** A. */', 'a : string', '\tlength 3', '/** B. */', 'b : int'],
  ],
  [
    ['/** A,', '    too. *', '', 'a : int /* old */'],
    ['/** A,', '    too. */', '', 'a : int /* old */'],
  ],
  [
    ['/**', ' * A.', ' *', 'a : int', '/** B. */', 'b : int'],
    [...starred('A.'), 'a : int', '/** B. */', 'b : int'],
  ],
  [['/** A,', 'too.', 'a : int', '/** B. */', 'b : int'], undefined],
  [['/* A.', 'a : int', '/** B. */', 'b : int'], undefined],
])('the fix of %j gives %j', (lines, fixed) => {
  const source = structure(...lines);
  const [{ fix }] = parseDocument(source, TAGS).diagnostics;
  expect(fix && applied(source, fix)).toBe(fixed && structure(...fixed));
});

const setting = (text) => (old) => old && text;

test.each([
  ['Write:\n/* note', /forgotten \*\/.*backticks/, 'Write:\n`/* note`'],
  ['Git writes:\n<<<<<<< HEAD', /merge conflict.*backticks/, 'Git writes:\n`<<<<<<< HEAD`'],
])('editComments writes %j only behind stars', (text, message, advised) => {
  const source = structure('/** A. */', 'a : int');
  expect(() => editComments(source, setting(text))).toThrow(message);
  expect(problemsOf(editComments(source, setting(advised)))).toEqual([]);
  expect(problemsOf(editComments(source, setting(text), TAGS), TAGS)).toEqual([]);
});

test('editComments keeps a slash away from the closer', () => {
  const edited = editComments(structure('/**A*/a : int'), setting('pens/'));
  expect(edited).toBe(structure('/**pens/ */a : int'));
});

const LONG = 'Some words. '.repeat(20);

test.each([
  [{ documentation: `${LONG}a : int /** Next.` }, []],
  [{ documentation: 'A.\n\n* b /* c' }, []],
  [{ documentation: 'A.\n\n/** B.' }, ['comment-inside-comment']],
  [{ documentation: 'A.\n\n<<<<<<< HEAD\n\nB.' }, ['merge-conflict']],
  [{ documentation: 'A.\n\n/** B.', docTags: [{ tag: 'see', text: `${LONG}/* c` }] }, []],
  [{ extensions: [{ name: 'x-a', value: 'A\n<<<<<<< HEAD\nB' }] }, []],
])('stringify writes %j, which needs %j ignored', (stored, ignore) => {
  const model = { ...parse(data()), ...stored };
  const source = stringify(model);
  const docTags = 'docTags' in stored;
  const errors = parseDocument(source, { docTags }).diagnostics.filter(
    (each) => each.severity === 'error',
  );
  expect(errors.map(({ code }) => code)).toEqual(ignore);
  expect(parse(source, { docTags, ignore })).toEqual(model);
});

test('in a model with tags, stringify gives a comment the stars that its text needs', () => {
  const model = parse(
    data(...starred('A.', '', '/* b'), 'structure A', '/** @since 2 */', 'structure B'),
    TAGS,
  );
  expect(parse(stringify(model), TAGS)).toEqual(model);
});

/** Each element, extension and entry of a list, named with those around it. */
function elementsOf(model) {
  const found = [];
  walk(model, (node, ancestors) => {
    const path = [...ancestors, node].map(({ kind, name }) => `${kind} ${name}`).join('/');
    const lists = Object.entries(node).filter(([, value]) => Array.isArray(value));
    const keys = Object.keys(node).filter((key) => key !== 'documentation');
    found.push(path, ...keys.map((key) => `${path}.${key}`));
    found.push(...lists.map(([key, { length }]) => `${path}.${key} has ${length}`));
  });
  return found;
}

test('a model that lacks one closer or one quote is refused, or has all its elements', () => {
  const stored = ['library', 'tagged'].map((name) =>
    readFileSync(`test/stored/${name}.rapid`, 'utf8'),
  );
  const sources = [...VALID_SOURCES, ...stored];
  const slips = sources.flatMap((source) =>
    [...source.matchAll(/\*\/|["']/g)].map((mark) => ({ source, mark })),
  );
  const losses = slips.flatMap(({ source, mark: { 0: mark, index } }) => {
    const { model, diagnostics } = parseDocument(
      source.slice(0, index) + source.slice(index + mark.length),
    );
    if (diagnostics.some(({ severity }) => severity === 'error')) return [];
    const kept = new Set(elementsOf(model));
    const isWhole = elementsOf(parse(source)).every((each) => kept.has(each));
    return isWhole ? [] : source.slice(Math.max(0, index - 30), index + 60);
  });
  expect(slips.length).toBeGreaterThan(400);
  expect(losses).toEqual([]);
});
