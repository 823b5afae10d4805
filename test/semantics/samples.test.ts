import fc from 'fast-check';
import { expect, test } from 'vitest';
import { load } from '../../src/node.js';
import { toOpenAPI } from '../../src/openapi.js';
import { misfitOf } from '../../src/semantics/samples/fit.js';
import { matches } from '../../src/semantics/samples/patterns.js';
import { sampleBodyOf } from '../../src/semantics/samples/sample.js';
import { data, EXAMPLES, structure } from '../support/models.js';
import { judgeOf } from '../support/openapi.js';
import { soundProjectOf, typeNamed } from '../support/projects.js';

async function payloadsOf(name) {
  const project = await load(`examples/${name}.rapid`);
  const { resourceAPIs, dataModels } = project.model;
  const methods = resourceAPIs.flatMap(({ resources }) =>
    resources.flatMap((each) => each.methods),
  );
  const messages = methods
    .map(project.endpointOf)
    .flatMap(({ request, responses }) => [request, ...responses]);
  const structures = dataModels
    .flatMap(({ types }) => types)
    .filter(({ kind }) => kind === 'structure');
  const payloads =
    methods.length > 0
      ? messages.flatMap(({ payload }) => payload ?? [])
      : structures.map(project.payloadOf);
  return { project, payloads, fits: judgeOf(toOpenAPI(project).document) };
}

test.each(EXAMPLES)('every sample of %s fits its exported schema', async (name) => {
  const { project, payloads, fits } = await payloadsOf(name);
  expect(payloads).not.toHaveLength(0);
  for (const payload of payloads)
    expect(fits(payload.name, sampleBodyOf(payload, false, project)), payload.name).toBe(true);
});

test('the check of examples agrees with ajv', async () => {
  const { project, payloads, fits } = await payloadsOf('bikeshare');
  const others = [
    undefined,
    null,
    '',
    'KB0042',
    'classic',
    '2001-02-30T00:00:00Z',
    0,
    1.5,
    81,
    true,
    [],
    {},
    [{}],
  ];
  const verdicts = new Set();
  fc.assert(
    fc.property(
      fc.constantFrom(...payloads),
      fc.nat(30),
      fc.constantFrom(...others),
      (payload, place, other) => {
        let count = 0;
        const sample = sampleBodyOf(payload, false, project);
        const json = JSON.parse(
          JSON.stringify(sample, (_, value) => (count++ === place ? other : value)) ?? 'null',
        );
        const isSound = fits(payload.name, json);
        verdicts.add(isSound);
        expect(misfitOf(json, payload, false, { project, matches }) === undefined).toBe(isSound);
      },
    ),
    { seed: 1, numRuns: 3000 },
  );
  expect(verdicts.size).toBe(2);
});

async function sampleOf(source, isRequest = false) {
  const project = await soundProjectOf(source);
  return sampleBodyOf(project.payloadOf(typeNamed(project, 'Pen')), isRequest, project);
}

test.each([
  [['regex r"[A-Z]{2}-\\d+"', 'length from 6'], 'AA-111'],
  [['regex "(hay|fish)(,(hay|fish))*"'], 'hay'],
  [['regex "(?=b)a"'], '<text that matches (?=b)a>'],
  [['regex "(a*)*b"', 'length from 150'], /^a+b$/],
  [['length from 1000000000'], '<1000000000 characters>'],
])('a string with %j', async (constraints, expected) => {
  const { a } = await sampleOf(structure('a : string', ...constraints.map((each) => `\t${each}`)));
  expect(a).toMatch(expected);
});

test('a request has nothing read-only', async () => {
  expect(await sampleOf(structure('no : readOnly int!', '"__proto__" : int'), true)).toEqual(
    JSON.parse('{"__proto__":0}'),
  );
});

test('cycles and huge minimums are cut short', async () => {
  const source = data(
    'structure Pen',
    '\ta : reference Pen!',
    '\tb : reference Pen',
    '\tc : int[1000000..*]',
  );
  expect(await sampleOf(source)).toEqual({ a: '<Pen>', c: [0, '<999999 more>'] });
});
