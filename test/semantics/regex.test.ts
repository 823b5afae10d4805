import { expect, test } from 'vitest';
import { translateRegex } from '../../src/semantics/types/regex.js';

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
