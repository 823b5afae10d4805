// Compares this build with another, such as the last release.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { runNode, sideBySide } from './measure.mjs';

/** The gzipped size of what a bundler makes of `parse`. */
export function kilobytesOfParse(root) {
  const { outputFiles } = buildSync({
    stdin: { contents: "export { parse } from './dist/index.js';", resolveDir: resolve(root) },
    bundle: true,
    minify: true,
    format: 'esm',
    logLevel: 'error',
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length / 1000;
}

/** The milliseconds of a warm parse, of the command and of `check` with each build's defaults, as `ours` and `theirs`. */
export async function timeBeside(otherRoot, file) {
  const text = readFileSync(file, 'utf8');
  const parses = {};
  const commands = {};
  const checks = {};
  for (const [name, root] of Object.entries({ ours: '.', theirs: otherRoot })) {
    const { parse } = await import(pathToFileURL(join(root, 'dist/index.js')));
    parses[name] = () => parse(text);
    commands[name] = () => runNode(join(root, 'dist/cli/main.js'), file);
    checks[name] = () => runNode(join(root, 'dist/cli/main.js'), 'check', file);
  }
  return {
    'warm parse': await sideBySide(parses, { warmUps: 200, runs: 501 }),
    'whole command': await sideBySide(commands, { warmUps: 2, runs: 41 }),
    'whole check': await sideBySide(checks, { warmUps: 2, runs: 41 }),
  };
}
