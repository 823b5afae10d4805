import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { canBeIgnored } from '../../src/diagnostics/codes.js';
import { blocks } from '../../src/generated/grammar.js';
import { parse, parseDocument } from '../../src/index.js';
import { read } from '../../src/syntax/read.js';
import { CASES, VALID_SOURCES } from '../support/models.js';

const valueAt = (json, pointer) =>
  pointer
    .split('/')
    .slice(1)
    .reduce((value, key) => value[key], json) ?? null;

describe.each(CASES)(
  '$rule: $id',
  ({ source, options, model, values = {}, sameAs, diagnostics = [] }) => {
    const text = source.join('\n');
    // A case that has its own CRs is about them.
    const lineEnds = text.includes('\r') ? ['\n'] : ['\n', '\r\n', '\r'];

    test.each(lineEnds)('with line ends %j', (lineEnd) => {
      const result = parseDocument(text.replaceAll('\n', lineEnd), options);
      const found = result.diagnostics.map(({ code, range }) => ({ code, line: range.start.line }));
      expect(found).toEqual(diagnostics);
      const ignore = diagnostics.map(({ code }) => code);
      if (ignore.length > 0 && ignore.every(canBeIgnored))
        expect(parse(text.replaceAll('\n', lineEnd), { ...options, ignore })).toEqual(result.model);
      if (model) expect(result.model).toStrictEqual(model);
      if (sameAs) expect(result.model).toStrictEqual(parse(sameAs.join('\n')));
      for (const [pointer, value] of Object.entries(values)) {
        expect(valueAt(result.model, pointer), pointer).toStrictEqual(value);
      }
    });
  },
);

test('docs/conformance.md lists every rule with exactly its cases', () => {
  const rows = readFileSync('docs/conformance.md', 'utf8')
    .split('## The specification')[1]
    .matchAll(/^\| `([\w-]+)` \|.* \| (.*) \|$/gm);
  const listed = Object.fromEntries([...rows].map(([, rule, ids]) => [rule, ids.split(', ')]));
  const actual = {};
  for (const { rule, id } of CASES) actual[rule] = [...(actual[rule] ?? []), id];
  expect(listed).toEqual(actual);
  expect(listed['documented-elements']).toHaveLength(19);
});

test('the valid cases and examples use every statement in the grammar', () => {
  const used = new Set();
  const match = (parent, line, _tokens, matcher) => {
    const template = matcher.match(parent, line.shape);
    if (template) used.add(template.rule);
    return template;
  };
  for (const source of VALID_SOURCES) read(source, { match });
  expect(used).toEqual(new Set([...blocks.values()].flat()));
});
