import { expect, test } from 'vitest';
import { parseDocument } from '../../src/index.js';
import { VALID_SOURCES } from '../support/models.js';

const errorsOf = (source) =>
  parseDocument(source).diagnostics.filter(({ severity }) => severity === 'error');

/** The statement under the lines that its hint quotes, each deeper than the one before. */
function followed(statement, hint, depth = 0) {
  const above = [...hint.matchAll(/'(.*?)'/g)].map(([, line]) => line);
  return [...above, statement].map((line, index) => '\t'.repeat(depth + index) + line).join('\n');
}

test('a structure on its own is shown the two lines that it needs', () => {
  const [{ message, hint }] = errorsOf('/** A pen. */\nstructure Pen\n\tsize : int\n');
  expect(message).toBe("The file has no 'rapidModel'.");
  expect(hint).toContain("'rapidModel Shop' and 'dataModel ShopData' above it");
});

test('a statement in the wrong block is shown only the lines that are missing', () => {
  const [{ hint }] = errorsOf('rapidModel Zoo\n\tmethod GET');
  expect(errorsOf(`rapidModel Zoo\n${followed('method GET', hint, 1)}`)).toEqual([]);
  expect(hint).not.toContain('rapidModel');
});

test('the hint works for each kind of statement on its own', () => {
  const lines = VALID_SOURCES.flatMap((source) => source.split('\n').map((line) => line.trim()));
  const byStart = new Map(lines.map((line) => [line.split(' ', 1)[0], line]));
  const followedStarts = [];
  for (const [start, statement] of byStart) {
    const [{ hint } = {}] = errorsOf(statement);
    if (!hint?.startsWith('Write')) continue;
    // These need a sibling or a child as well, which their own errors say.
    const errors = errorsOf(followed(statement, hint)).filter(
      ({ message }) => !/has no type|names no|'all properties'/.test(message),
    );
    expect(errors, statement).toEqual([]);
    followedStarts.push(start);
  }
  expect(followedStarts).toEqual(
    expect.arrayContaining(
      `structure enum objectResource method request response param templateParam collectionParam
      URI regex secured securityScheme errorResponse targetResource specURL primitiveType`.split(
        /\s+/,
      ),
    ),
  );
});
