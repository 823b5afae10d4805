import { expect, test } from 'vitest';
import { translateRegex } from '../../src/semantics/types/regex.js';
import { applied, structure } from '../support/models.js';
import { projectOf } from '../support/projects.js';

test.each([
  [String.raw`[\w-.]+`, 'a-.', 'a,'],
  [String.raw`\p{Upper}\p{Digit}\P{Alpha}`, 'A1é', 'É1é'],
  [String.raw`[\p{Punct}\p{Lower}]+`, 'a[`/~', 'A'],
  [String.raw`\p{IsGreek}\pL`, 'λé', 'lé'],
  [String.raw`\Qa.b\E\-\@\h`, 'a.b-@\t', 'axb-@\t'],
  ['[a-c[x-z]]]', 'y]', 'm]'],
  ['[]a]}', ']}', 'b}'],
  [String.raw`\x{1F993}\0101[+]+`, '🦓A++', '🦓A'],
])('%s keeps its meaning', (pattern, accepted, refused) => {
  const regex = new RegExp(`^(?:${translateRegex(pattern).source})$`, 'u');
  expect([regex.test(accepted), regex.test(refused)]).toEqual([true, false]);
});

test.each([
  ['[a-z&&[^m]]', '&&'],
  ['a*+', 'possessive'],
  ['a{2}+', 'possessive'],
  ['(?>a)', 'atomic'],
  ['(?i)a', 'flags'],
  [String.raw`\p{InArabic}`, 'InArabic'],
  ['(a', 'not a valid'],
])('%s has no equivalent', (pattern, words) => {
  expect(translateRegex(pattern).problem).toContain(words);
});

test('a \\b in an ordinary string is reported, and its fix is a word boundary', async () => {
  const source = structure('a : string', String.raw`	regex "\\b\w+\b"`);
  const { diagnostics } = await projectOf(source);
  expect(diagnostics.map(({ code }) => code)).toEqual(['invalid-regex']);
  const mended = await projectOf(applied(source, diagnostics[0].fix));
  expect(mended.diagnostics).toEqual([]);
  expect(mended.model.dataModels[0].types[0].properties[0].constraints[0].pattern).toBe(
    String.raw`\b\w+\b`,
  );
});
