import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const LAYERS = [...readFileSync('docs/architecture.md', 'utf8').matchAll(/^\| `src\/(\w+)`/gm)].map(
  ([, name]) => name,
);
const layerOf = (path) => relative('src', path).split(sep)[0];

/** Every module that some code names, in an import, an `import()` or a re-export. */
const specifiersIn = (code) =>
  ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName);

const FILES = readdirSync('src', { recursive: true })
  .map((name) => join('src', name))
  .filter((file) => file.endsWith('.ts') && dirname(file) !== 'src')
  .filter((file) => layerOf(file) !== 'generated');

test('every way to name a module is seen', () => {
  const code = "import a from 'a'; export { b } from 'b'; export * from 'c'; await import('d');";
  expect(specifiersIn(code)).toEqual(['a', 'b', 'c', 'd']);
});

test('imports point up the table in docs/architecture.md, and only two folders use Node', () => {
  const wrong = [];
  for (const file of FILES) {
    for (const specifier of specifiersIn(readFileSync(file, 'utf8'))) {
      const isDownstream =
        specifier.startsWith('.') &&
        LAYERS.indexOf(layerOf(join(dirname(file), specifier))) > LAYERS.indexOf(layerOf(file));
      const isStrayNode =
        specifier.startsWith('node:') && !['files', 'cli'].includes(layerOf(file));
      if (isDownstream || isStrayNode) wrong.push(`${file} imports ${specifier}`);
    }
  }
  expect(LAYERS.toSorted()).toEqual(readdirSync('src').filter((name) => !name.endsWith('.ts')));
  expect(wrong).toEqual([]);
});

test('whatever describes a call reads endpointOf, and nothing beneath it', () => {
  const readers = FILES.filter((file) =>
    /^src.(?:emit|service|semantics.(?:lint|samples))/.test(file),
  );
  const readsBeneath = (file) => {
    const code = readFileSync(file, 'utf8');
    const isOfAPI = (specifier) => /(?:semantics|\.\.)\/api\//.test(specifier);
    return specifiersIn(code).some(isOfAPI);
  };
  expect(readers.length).toBeGreaterThan(50);
  expect(readers.filter(readsBeneath)).toEqual([]);
});
