import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { expect } from 'vitest';
import { toTypeScript } from '../../src/typescript.js';
import { folderWith } from './folders.js';

export const OPTIONS = {
  strict: true,
  noUnusedLocals: true,
  exactOptionalPropertyTypes: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2022.d.ts'],
  types: ['node'],
  typeRoots: [resolve('node_modules/@types')],
  skipLibCheck: true,
};

// Parsing the declarations of JavaScript and Node is most of the work, and they never change.
const declarations = new Map();

export function programOf(paths, options = OPTIONS) {
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  host.getSourceFile = (path, ...rest) => {
    if (!path.includes('/node_modules/')) return parse(path, ...rest);
    if (!declarations.has(path)) declarations.set(path, parse(path, ...rest));
    return declarations.get(path);
  };
  return ts.createProgram(paths, options, host);
}

export function errorsOf(program) {
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    return `${ts.flattenDiagnosticMessageText(messageText, '\n')} at ${file?.text.slice(start, start + 60)}`;
  });
}

/** Generates code, compiles it strictly with any files of the test's own, and gives an importer. */
export function compiled(project, ownFiles = {}, options = {}) {
  const files = {
    ...Object.fromEntries(
      toTypeScript(project, options).map(({ path, content }) => [path, content]),
    ),
    ...ownFiles,
  };
  const folder = folderWith({ ...files, 'package.json': '{ "type": "module" }' });
  const program = programOf(Object.keys(files).map(folder.path));
  expect(errorsOf(program)).toEqual([]);
  program.emit();
  return (name) => import(pathToFileURL(folder.path(`${name}.js`)).href);
}
