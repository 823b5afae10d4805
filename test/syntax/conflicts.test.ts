import { expect, test } from 'vitest';
import { format } from '../../src/format.js';
import { parseDocument } from '../../src/index.js';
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
  [
    "git's common ancestor",
    data('/** In feet.', '||||||| 1a2b', 'In ells. */', 'structure Pen'),
    ['merge-conflict@4'],
  ],
  [
    'the same without a label',
    data('/** In feet.', '|||||||', '*/', 'structure Pen'),
    ['merge-conflict@4'],
  ],
  ['an empty row of a table', data('/** |a|b|c|d|e|f|', '|||||||', '*/', 'structure Pen'), []],
  ['a code comment', data(`/* The size.${CONFLICT}*/`, 'structure Pen'), []],
  ['a heading', data('/** Size', '======= */', 'structure Pen'), []],
  ['a banner', data('/** Size', '<<<<<<<<<< >>>>>>> */', 'structure Pen'), []],
])('conflict markers: %s', (_, source, expected) => {
  for (const form of [source, source.replaceAll('\n', '\r\n'), format(source)])
    expect(problemsOf(form)).toEqual(expected);
});

test('the hint names every marker of a three-way conflict', () => {
  const conflict = CONFLICT.replace('=======', '||||||| base\nIn ells.\n$&');
  const source = data(`/** The size.${conflict}*/`, 'structure Pen');
  const markers = parseDocument(source).diagnostics[0].hint.match(/[<|=>]{7}/g);
  const resolved = source
    .split('\n')
    .filter((line) => !/ells|feet/.test(line) && !markers.some((each) => line.startsWith(each)));
  const { model, diagnostics } = parseDocument(resolved.join('\n'));
  expect(model.dataModels[0].types[0].documentation).toBe('The size. In metres.');
  expect(diagnostics).toEqual([]);
});
