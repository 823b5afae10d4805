import { expect, test } from 'vitest';
import { format } from '../../src/format.js';
import { parseDocument } from '../../src/index.js';
import { data, problemsOf, resource, structure } from '../support/models.js';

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
  for (const form of [
    source,
    source.replaceAll('\n', '\r\n'),
    format(source, { ignore: ['merge-conflict'] }),
  ])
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

const between = (ours, theirs, base?) =>
  [
    '<<<<<<< HEAD',
    ours,
    ...(base ? ['||||||| base', base] : []),
    '=======',
    theirs,
    ">>>>>>> 1a2b (Don't)",
  ].join('\n');
const withConflict = (source, line, ...versions) =>
  source.replace(new RegExp(`^(\t*)${line}$`, 'm'), (_, margin) =>
    between(...[line, ...versions].map((each) => margin + each)),
  );

test.each([
  [structure('a : int', 'b : int'), 'a : int', 'a : long'],
  [structure('a : int'), 'structure Pen', 'structure Cage', 'structure Box'],
  [resource('URI /a', 'method GET'), 'URI /a', 'URI /b'],
  [data(), 'rapidModel Zoo', 'rapidModel Park'],
])(
  'a conflict between statements is one error, and its first version is read: %#',
  (source, line, ...versions) => {
    const conflicted = withConflict(source, line, ...versions);
    for (const form of [
      conflicted,
      conflicted.replaceAll('\n', '\r\n'),
      conflicted.replaceAll('\t', '  '),
    ]) {
      const { model, diagnostics } = parseDocument(form, { ignore: ['merge-conflict'] });
      expect(diagnostics).toMatchObject([
        { code: 'syntax-error', message: expect.stringContaining('merge conflict') },
      ]);
      expect(model).toEqual(parseDocument(source).model);
    }
  },
);

test('each conflict is reported, and so is a marker that was left behind', () => {
  const source = structure('a : int', 'b : int', '>>>>>>> main', 'c : int');
  const conflicted = withConflict(
    withConflict(source, 'a : int', 'a : long'),
    'b : int',
    'b : long',
  );
  expect(problemsOf(conflicted)).toEqual(['syntax-error@4', 'syntax-error@9', 'syntax-error@14']);
});
