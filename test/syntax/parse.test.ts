import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { parse, parseDocument, RapidError, walk } from '../../src/index.js';
import { parseFile } from '../../src/node.js';
import { folderWith } from '../support/folders.js';
import { resource, structure, VALID_SOURCES } from '../support/models.js';

test('parse throws a RapidError with every diagnostic', () => {
  const source = structure('a int', '/** x */');
  expect(() => parse(source, { file: 'zoo.rapid' })).toThrow(/^zoo.rapid:4:4: error syntax-error/);
  expect(() => parse(source)).toThrow(RapidError);
  expect(() => parse(source)).toThrow(
    expect.objectContaining({ diagnostics: parseDocument(source).diagnostics }),
  );
});

test('parse does not throw for warnings', () => {
  expect(parse('zenModel Zoo').name).toBe('Zoo');
});

test('a source that is not text or bytes is the mistake of the caller', () => {
  expect(() => parseDocument(undefined)).toThrow(TypeError);
});

test('kind, name and documentation come first', () => {
  for (const source of VALID_SOURCES) {
    walk(parse(source), (node) => {
      const leading = ['kind', 'name', 'documentation'].filter((key) => key in node);
      expect(Object.keys(node).slice(0, leading.length)).toEqual(leading);
    });
  }
});

test('a location runs from the first word to the end of the last child', () => {
  const source = structure('/** Doc. */', 'a : int // note', '\tlength 1', '');
  const [pen] = parse(source, { locations: true }).dataModels[0].types;
  const { start, end } = pen.properties[0].location;
  expect(source.slice(start.offset, end.offset)).toBe('a : int // note\n\t\t\t\tlength 1');
  expect([start.line, start.column, end.line, end.column]).toEqual([5, 4, 6, 13]);
});

test("every node has a location, inside its parent's", () => {
  for (const source of VALID_SOURCES) {
    walk(parse(source, { locations: true }), ({ location }, ancestors) => {
      const around = ancestors.at(-1)?.location;
      expect(location.start.offset).toBeGreaterThanOrEqual(around?.start.offset ?? 0);
      expect(location.end.offset).toBeLessThanOrEqual(around?.end.offset ?? source.length);
    });
  }
});

test('models share no objects', () => {
  parse(structure('a : int')).dataModels[0].types[0].properties[0].cardinality.min = 9;
  expect(parse(structure('a : int')).dataModels[0].types[0].properties[0].cardinality.min).toBe(0);
});

test('parseFile takes a path or URL, and names the file in errors', async () => {
  const folder = folderWith({ 'good.rapid': 'rapidModel Zoo', 'bad.rapid': 'rapidModel' });
  expect((await parseFile(pathToFileURL(folder.path('good.rapid')))).name).toBe('Zoo');
  await expect(parseFile(folder.path('bad.rapid'))).rejects.toThrow(/bad.rapid:1:11/);
  await expect(parseFile(folder.path('none.rapid'))).rejects.toThrow(/ENOENT/);
});

test('only an element with a comment of its own has a documentationLocation', () => {
  const source = resource('/** @return It. */', '// note', 'method GET', '\tresponse');
  const [method] = parse(source, { locations: true, docTags: true }).resourceAPIs[0].resources[0]
    .methods;
  const { start, end } = method.documentationLocation;
  expect(source.slice(start.offset, end.offset)).toBe('/** @return It. */');
  expect(method.responses[0]).toHaveProperty('documentation', 'It.');
  expect(method.responses[0]).not.toHaveProperty('documentationLocation');
  expect(JSON.stringify(parse(source))).not.toContain('Location');
});
