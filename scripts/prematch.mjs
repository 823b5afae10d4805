// Has Ohm match the usual shapes at build time: the statements of grammar/usual-forms.rapid, and
// the comments of usual-comments.mjs.
import { readFileSync, rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { everyRun, usualComments } from './usual-comments.mjs';

const FORMS = 'grammar/usual-forms.rapid';

// A file has room for only one form of this statement.
const OTHER_OPENINGS = ['a', 'a.b'].map((name) => `namespace ${name}\nrapidModel A\n\tdataModel B`);

const PARSER = `
  export { RapidError } from './src/diagnostics/error.js';
  export { readByShape } from './src/documentation/comment-shapes.js';
  export { matchComment, matchedComments } from './src/grammar/comments.js';
  export { matchPieces } from './src/grammar/statements.js';
  export { entryOf } from './src/syntax/match/cache.js';
  export { read } from './src/syntax/read.js';
  export { readComment } from './src/syntax/scan/comments.js';`;

export function tableModule(name, table) {
  return `export const ${name}: Readonly<Record<string, string>> = ${JSON.stringify(table)};\n`;
}

/** The parts of the source that do the matching. It must compile, with empty tables. */
export async function importParser() {
  const outfile = 'src/generated/parser.mjs';
  await build({
    stdin: { contents: PARSER, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    outfile,
  });
  const parser = await import(pathToFileURL(outfile));
  rmSync(outfile);
  return parser;
}

/** Each match as JSON. Its key is its shape, which for a statement follows its parent's name. */
export function matchUsualShapes(parser) {
  const matches = {};
  const match = (parent, { shape }, _tokens, matcher) => {
    const { key, pieces } = parser.entryOf(parent, shape);
    matches[key] ??= JSON.stringify(parser.matchPieces(parent, pieces));
    return matcher.match(parent, shape);
  };
  for (const source of [readFileSync(FORMS), ...OTHER_OPENINGS]) {
    const { diagnostics } = parser.read(source, { file: FORMS, match });
    if (diagnostics.length > 0) throw new parser.RapidError(diagnostics);
  }
  for (const comment of usualComments()) parser.readComment(comment);
  for (const [shape, result] of parser.matchedComments) matches[shape] = JSON.stringify(result);
  return matches;
}

/** What each documentation comment with one run of whitespace becomes, by its shape. */
export function matchEveryRun({ matchComment, readByShape }) {
  const results = {};
  const match = (shape) => {
    results[shape] = matchComment(shape);
    return results[shape];
  };
  for (const text of everyRun()) readByShape('/**', text, '*/', { match, mostRuns: 1 });
  return results;
}
