import { expect, test } from 'vitest';
import { format } from '../../src/format.js';
import { data, problemsOf, structure } from '../support/models.js';

const CONFLICT = '\n<<<<<<< HEAD\nIn metres.\n=======\nIn feet.\n>>>>>>> main\n';

test.each([
  ['documentation', data(`/** The size.${CONFLICT}*/`, 'structure Pen'), ['merge-conflict@4']],
  ['an example', structure(`dataExample '''${CONFLICT}'''`), ['merge-conflict@5']],
  [
    'half resolved',
    data('/** In feet.', '>>>>>>> main', '*/', 'structure Pen'),
    ['merge-conflict@4'],
  ],
  ['a code comment', data(`/* The size.${CONFLICT}*/`, 'structure Pen'), []],
  ['a heading', data('/** Size', '======= */', 'structure Pen'), []],
  ['a banner', data('/** Size', '<<<<<<<<<< >>>>>>> */', 'structure Pen'), []],
])('conflict markers: %s', (_, source, expected) => {
  for (const form of [source, source.replaceAll('\n', '\r\n'), format(source)])
    expect(problemsOf(form)).toEqual(expected);
});
