import { expect, test } from 'vitest';
import { folderWith } from '../support/folders.js';
import { service } from '../support/models.js';

const NAME = ['structure Pen', '\tname : string', '\t\tregex "a+"'];
const listing = (types, ...lines) =>
  service(
    ['objectResource One type Pen', '\tURI /a', '\t/** Lists *all*. */', '\tmethod GET', ...lines],
    types,
  );
const DEFAULT = ['\t\trequest', '\t\t\tparam name property name in query', '\t\t\t\tdefault "b"'];

test.each([
  ['markdown-it', 'json', listing(NAME), false],
  ['markdown-it', 'check', listing(NAME), false],
  ['markdown-it', 'openapi', listing(NAME), true],
  ['re2js', 'check', listing(NAME), false],
  ['re2js', 'check', listing(NAME.slice(0, 2), ...DEFAULT), false],
  ['re2js', 'check', listing(NAME, ...DEFAULT), true],
  ['re2js', 'check', listing([...NAME, "\tdataExample '''{}'''"]), true],
])('%s is loaded only where it is needed: %s, case %#', (name, command, source, isLoaded) => {
  const folder = folderWith({
    'zoo.rapid': source,
    'hooks.mjs': `export function resolve(specifier, context, next) {
      if (specifier === '${name}') throw new Error('It was loaded');
      return next(specifier, context);
    }`,
    'register.mjs': `(await import('node:module')).register('./hooks.mjs', import.meta.url);`,
  });
  const run = folder.shell(`NODE_OPTIONS='--import ./register.mjs' rapid ${command} zoo.rapid`);
  expect([run.status > 0, run.stderr.includes('It was loaded')]).toEqual([isLoaded, isLoaded]);
});
