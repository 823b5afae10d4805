// Has Ohm match the usual shapes at build time: the statements of grammar/usual-forms.rapid, and
// the comments below.
import { readFileSync, rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const FORMS = 'grammar/usual-forms.rapid';

// A file has room for only one form of this statement.
const OTHER_OPENINGS = ['a', 'a.b'].map((name) => `namespace ${name}\nrapidModel A\n\tdataModel B`);

// These are not in that file, since the formatter would remove their trailing spaces.
const AFTER_OPENER = ['', ' ', '\n', '\n ', ' \n', ' \n '];
const BETWEEN_LINES = ['\n', '\n ', ' \n', ' \n ', '\n\n', '\n\n '];
const BEFORE_CLOSER = ['', ' ', '\n', '\n ', ' \n', ' \n ', '\n\n'];

function usualComments() {
  const texts = ['a', ...BETWEEN_LINES.map((whitespace) => `a${whitespace}b`)]
    .flatMap((text) => AFTER_OPENER.map((whitespace) => whitespace + text))
    .flatMap((text) => BEFORE_CLOSER.map((whitespace) => text + whitespace));
  const blocks = ['', ' ', ...texts].flatMap((text) => [`/**${text}*/`, `/*${text}*/`]);
  return [...blocks, '//', '// ', '//a', '//a ', '// a', '// a '];
}

const PARSER = `
  export { RapidError } from './src/diagnostics/error.js';
  export { readComment } from './src/documentation/normalize.js';
  export { matchedComments } from './src/grammar/comments.js';
  export { entryOf } from './src/syntax/match/cache.js';
  export { matchPieces } from './src/grammar/statements.js';
  export { read } from './src/syntax/read.js';`;

export function prematchedModule(matches) {
  return `export const prematched: Readonly<Record<string, string>> = ${JSON.stringify(matches)};\n`;
}

/** Each match as JSON, by its shape, after a statement's parent. The source must compile, with no matches yet. */
export async function matchUsualShapes() {
  const outfile = 'src/generated/parser.mjs';
  await build({
    stdin: { contents: PARSER, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    outfile,
  });
  const { RapidError, entryOf, matchedComments, matchPieces, read, readComment } = await import(
    pathToFileURL(outfile)
  );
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
  for (const comment of usualComments()) readComment(comment);
  for (const [shape, normalized] of matchedComments) matches[shape] = JSON.stringify(normalized);
  return matches;
}
