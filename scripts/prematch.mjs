// Has Ohm match the statement shapes of grammar/usual-forms.rapid, ahead of any run.
import { readFileSync, rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const FORMS = 'grammar/usual-forms.rapid';

// A file has room for only one form of this statement.
const OTHER_OPENINGS = ['a', 'a.b'].map((name) => `namespace ${name}\nrapidModel A\n\tdataModel B`);

const PARSER = `
  export { RapidError } from './src/diagnostics/error.js';
  export { entryOf } from './src/syntax/match/cache.js';
  export { matchPieces } from './src/grammar/statements.js';
  export { read } from './src/syntax/read.js';`;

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
  const { RapidError, entryOf, matchPieces, read } = await import(pathToFileURL(outfile));
  rmSync(outfile);

  const matches = {};
  const match = (parent, { shape }, _tokens, matcher) => {
    const { key, pieces } = entryOf(parent, shape);
    matches[key] ??= JSON.stringify(matchPieces(parent, pieces));
    return matcher.match(parent, shape);
  };
  for (const source of [readFileSync(FORMS), ...OTHER_OPENINGS]) {
    const { diagnostics } = read(source, { file: FORMS, match });
    if (diagnostics.length > 0) throw new RapidError(diagnostics);
  }
  return matches;
}
