import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blocks } from '../../src/generated/grammar.js';
import { matchPieces } from '../../src/grammar/statements.js';
import { templateOf } from '../../src/syntax/match/template.js';
import { read } from '../../src/syntax/read.js';
import { CASES, VALID_SOURCES } from '../support/models.js';
import { fuzz, mutantsOf } from '../support/mutations.js';

/** Gives Ohm each statement's own text, with no placeholders and no cache. */
function matchUnshared(parent, line, tokens) {
  const pieces = Array.from({ length: line.tokenCount }, (_, index) => {
    const token = line.firstToken + index;
    const hasGap = index > 0 && tokens.endOf(token - 1) < tokens.startOf(token);
    return (hasGap ? ' ' : '') + tokens.textOf(token);
  });
  const match = blocks.has(parent) ? matchPieces(parent, pieces) : undefined;
  return match && templateOf(match);
}

function expectSameResult(source) {
  const shared = read(source, { locations: true });
  const unshared = read(source, { locations: true, match: matchUnshared });
  expect(shared.model).toStrictEqual(unshared.model);
  expect(shared.diagnostics).toStrictEqual(unshared.diagnostics);
}

test('sharing matches changes no model and no diagnostic', async () => {
  for (const source of VALID_SOURCES) expectSameResult(source);
  for (const { source } of CASES) expectSameResult(source.join('\n'));
  await fuzz(fc.property(mutantsOf(VALID_SOURCES), expectSameResult), 1000);
});
