// One mistake in a valid model must give the same model, or a diagnostic.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDocument } from '../../src/index.js';
import { read } from '../../src/syntax/read.js';
import { EXAMPLES, example, VALID_SOURCES } from '../support/models.js';
import { fuzz } from '../support/mutations.js';

// A comment that runs on into a string ends there, and nothing shows that it was not meant to.
const CLEAN = VALID_SOURCES.filter(
  (source) => parseDocument(source).diagnostics.length === 0 && !/["']\/\*/.test(source),
);
const sources = fc.oneof(fc.constantFrom(...CLEAN), fc.constantFrom(...EXAMPLES.map(example)));
const choice = fc.noBias(fc.nat());
const pick = (list, number) => list[number % list.length];
const replaced = (text, start, end, insert) => text.slice(0, start) + insert + text.slice(end);

function statementsOf(source) {
  const statements = [];
  read(source, { isTreeOnly: true }).tree.forEachBelow((each) => statements.push(each));
  return statements;
}

test('a comment may touch any word outside a path or media type', {
  timeout: 700_000,
}, async () => {
  const text = fc.string({ unit: fc.constantFrom(...'a .,;)/"\n'), maxLength: 4 });
  const property = fc.property(sources, choice, choice, text, (source, a, b, note) => {
    const statement = pick(statementsOf(source), a);
    fc.pre(!statement.has('path') && !statement.has('media'));
    const end = statement.tokens.endOf(pick(statement.tokenNumbers, b));
    fc.pre(/^\s?$/.test(source.charAt(end)));
    expect(parseDocument(replaced(source, end, end, `/*${note}*/`))).toEqual(parseDocument(source));
  });
  await fuzz(property, 1000);
});

const inSpaces = (source) => source.replace(/^\t+/gm, (tabs) => '    '.repeat(tabs.length));

/** Each gives the text before the mistake and after it, for one statement. */
const MISTAKES = [
  (source, { span: { start } }) => [source, replaced(source, start, start, '/* To do\n')],
  (source, { doc }) => [source, doc && replaced(source, doc.end - 2, doc.end, '')],
  (source, { span: { start } }) => [
    source,
    source[start - 1] === '\t' && replaced(source, start - 1, start, '    '),
  ],
  (source, { span: { start } }) => {
    const before = inSpaces(source.slice(0, start));
    const after = inSpaces(`.${source.slice(start)}`).slice(1);
    return [before + after, before.replace(/ {4}$/, '\t') + after];
  },
];

test('a lost closer or a mixed margin never changes a model in silence', {
  timeout: 700_000,
}, async () => {
  const property = fc.property(
    sources,
    choice,
    fc.constantFrom(...MISTAKES),
    (source, a, mistake) => {
      const [before, after] = mistake(source, pick(statementsOf(source), a));
      fc.pre(Boolean(after));
      const { model, diagnostics } = parseDocument(after);
      if (diagnostics.length === 0) expect(model).toEqual(parseDocument(before).model);
    },
  );
  await fuzz(property, 2000);
});
