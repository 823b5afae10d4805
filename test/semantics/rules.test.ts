import { describe, expect, test } from 'vitest';
import { CHECK_CASES, FARM, MARK } from '../support/check-cases.js';
import { codesBetween } from '../support/codes.js';
import { PARTLY_COMMENTED } from '../support/lint-cases.js';
import { data } from '../support/models.js';
import { projectOf } from '../support/projects.js';

const diagnosticsOf = async (source) =>
  (await projectOf({ 'main.rapid': source, 'farm.rapid': FARM })).diagnostics;

describe.each(Object.keys(CHECK_CASES))('%s', (code) => {
  test.each(CHECK_CASES[code])('case %#', async (marked) => {
    const wrong = marked.replace(MARK, '$1');
    const [first] = marked.matchAll(MARK);
    const found = await diagnosticsOf(wrong);
    expect(found.map((each) => each.code)).toEqual([code]);
    const { start, end } = found[0].range;
    expect([start.offset, wrong.slice(start.offset, end.offset)]).toEqual([first.index, first[1]]);
    expect(await diagnosticsOf(marked.replace(MARK, '$2'))).toEqual([]);
  });
});

test.each(PARTLY_COMMENTED)('partly-commented-out, case %#', async (wrong, right) => {
  expect(await diagnosticsOf(wrong)).toMatchObject([
    { code: 'partly-commented-out', severity: 'error' },
  ]);
  expect(await diagnosticsOf(right)).toEqual([]);
});

test('every check has a case', () => {
  const checks = codesBetween('import-unloadable', 'partly-commented-out');
  expect(Object.keys(CHECK_CASES).sort()).toEqual(checks.sort());
});

test('a diamond of containment is no cycle, but a way into a cycle is', async () => {
  const diamond = ['structure A', '\tb : containing B', '\tc : containing B', 'structure B'];
  expect(await diagnosticsOf(data(...diamond))).toEqual([]);
  expect(await diagnosticsOf(data(...diamond, '\tb : containing B'))).toHaveLength(3);
});
