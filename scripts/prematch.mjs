// Has Ohm match every statement shape of the examples and conformance cases, ahead of any run.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const PARSER = `
  export { matchPieces } from './src/syntax/match/ohm.js';
  export { plainShapeOf } from './src/syntax/outline/shape.js';
  export { read } from './src/syntax/read.js';`;

function textsIn(folder, extension) {
  const names = readdirSync(folder).filter((name) => name.endsWith(extension));
  return names.sort().map((name) => readFileSync(`${folder}/${name}`, 'utf8'));
}

export function prematchedModule(matches) {
  return `export const prematched: Readonly<Record<string, string>> = ${JSON.stringify(matches)};\n`;
}

/** Each match as JSON, by its parent and shape. The source must compile, with no matches yet. */
export async function matchUsualShapes() {
  const outfile = 'src/generated/parser.mjs';
  await build({
    stdin: { contents: PARSER, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    outfile,
  });
  const { matchPieces, plainShapeOf, read } = await import(pathToFileURL(outfile));
  rmSync(outfile);

  const matches = {};
  const match = (parent, { shape }, _tokens, matcher) => {
    const template = matcher.match(parent, shape);
    const pieces = plainShapeOf(shape, parent);
    if (template) {
      matches[`${parent} ${pieces.join('')}`] ??= JSON.stringify(matchPieces(parent, pieces));
    }
    return template;
  };
  const cases = textsIn('test/conformance', '.json').flatMap((text) => JSON.parse(text));
  const sources = [
    ...textsIn('examples', '.rapid'),
    ...cases.map(({ source }) => source.join('\n')),
  ];
  for (const source of sources) read(source, { match });
  return matches;
}
