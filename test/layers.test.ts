import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';

const LAYERS = [...readFileSync('docs/architecture.md', 'utf8').matchAll(/^\| `src\/(\w+)`/gm)].map(
  ([, name]) => name,
);
const layerOf = (path) => relative('src', path).split(sep)[0];

test('imports point up the table in docs/architecture.md, and only two folders use Node', () => {
  const wrong = [];
  for (const file of readdirSync('src', { recursive: true }).map((name) => join('src', name))) {
    if (!file.endsWith('.ts') || dirname(file) === 'src' || layerOf(file) === 'generated') continue;
    for (const [, specifier] of readFileSync(file, 'utf8').matchAll(
      /^(?:import|\}).* from '(.*)';$/gm,
    )) {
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
