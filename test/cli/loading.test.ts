import { expect, test } from 'vitest';
import { folderWith } from '../support/folders.js';
import { resource } from '../support/models.js';

const HOOKS = `export function resolve(specifier, context, next) {
  if (specifier === 'markdown-it') throw new Error('markdown-it was loaded');
  return next(specifier, context);
}`;

test.each([
  ['json', 0],
  ['check --lint', 0],
  // This one needs the package, which shows that the hook works.
  ['openapi', expect.toSatisfy((status) => status > 0)],
])('only the exports load markdown-it: %s', (command, status) => {
  const folder = folderWith({
    'zoo.rapid': resource('URI /a', '/** Lists *all*. */', 'method GET'),
    'hooks.mjs': HOOKS,
    'register.mjs': `(await import('node:module')).register('./hooks.mjs', import.meta.url);`,
  });
  const run = folder.shell(`NODE_OPTIONS='--import ./register.mjs' rapid ${command} zoo.rapid`);
  expect(run.status).toEqual(status);
});
