import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { obstaclesOf } from '../../src/emit/sound-model.js';
import { format } from '../../src/format.js';
import { COMMAND, folderWith } from '../support/folders.js';
import { data, model, problemsOf, resource, service, structure } from '../support/models.js';
import { projectOf, times } from '../support/projects.js';

const embeds = (count) =>
  resource(
    ...Array.from({ length: count }, (_, depth) => `${'\t'.repeat(depth)}referenceEmbed > next`),
  );
const list = (count) => resource(`only properties ${Array(count).fill('a').join(',')}`);

test('the size, depth and tokens have limits', () => {
  expect(problemsOf(new Uint8Array(32 * 1024 * 1024 + 1))).toEqual(['limit-exceeded@1']);
  expect(problemsOf(embeds(97))).toEqual([]);
  expect(problemsOf(embeds(98))).toEqual(['limit-exceeded@101']);
  expect(problemsOf(list(4999))).toEqual([]);
  expect(problemsOf(list(5000))).toEqual(['limit-exceeded@4']);
});

test('each limit can be changed', () => {
  expect(problemsOf(model(), { limits: { maxBytes: 5 } })).toEqual(['limit-exceeded@1']);
  expect(problemsOf(embeds(200), { limits: { maxDepth: 300 } })).toEqual([]);
  expect(problemsOf(model(), { limits: { maxTokens: 1 } })).toEqual(['limit-exceeded@1']);
});

test('a depth that outgrows the stack is a diagnostic too', () => {
  expect(problemsOf(embeds(7000), { limits: { maxDepth: 1e6 } })).toEqual(['limit-exceeded@1']);
});

test('endless standard input is refused', () => {
  const result = spawnSync('bash', ['-c', `yes | node "${COMMAND}" -`], { encoding: 'utf8' });
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('limit-exceeded') });
});

const shapeOf = (n) => [...n.toString(3)].map((digit) => ['/a', '/{b}', '/c-d'][digit]).join('');
const paths = (count) =>
  model(
    'resourceAPI Gate',
    ...times(count, (n) => [`\tobjectResource R${n} type A`, `\t\tURI ${shapeOf(n)}`]),
  );

test('the variety of shapes has a limit, whatever the cache holds', () => {
  const options = { limits: { maxVariety: 500 } };
  const cold = problemsOf(paths(50), options);
  expect(cold).toEqual([expect.stringMatching(/^limit-exceeded/)]);
  expect(problemsOf(paths(50))).toEqual([]);
  expect(problemsOf(paths(50), options)).toEqual(cold);
});

const chain = (count) =>
  data('structure S0', ...times(count, (n) => [`structure S${n + 1} extends S${n}`, '\ta : int']));

test('checks stop when inheritance takes too many steps', async () => {
  const source = chain(300).replaceAll('a : int', (_, at) => `a${at % 97} : int`);
  const { diagnostics } = await projectOf(source, { limits: { maxExpansion: 100 } });
  expect(diagnostics.at(-1).code).toBe('limit-exceeded');
});

test('an export that would be huge is refused, and --no-limits lifts every limit', async () => {
  const { run } = folderWith({
    'chain.rapid': chain(800).replaceAll('\t\t\ta : int\n', ''),
    'deep.rapid': embeds(120),
  });
  expect((await run('check chain.rapid')).status).toBe(0);
  for (const command of ['openapi', 'html', 'typescript -o out']) {
    expect(await run(`${command} chain.rapid`)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/limit-exceeded.*--no-limits/s),
    });
  }
  expect((await run('openapi chain.rapid --no-limits')).status).toBe(0);
  expect([(await run('deep.rapid')).status, (await run('deep.rapid --no-limits')).status]).toEqual([
    1, 0,
  ]);
});

const LONG = 'word '.repeat(2000);
const calls = (member, ...lines) =>
  service(
    times(50, (n) => [`objectResource R${n} type Pen`, '\tmethod GET', ...lines]),
    ['structure Pen', `\t${member}`],
  );

test.each([
  [
    'an inherited comment',
    data(
      'structure A',
      `\t/** ${LONG}*/ a : int`,
      ...times(50, (n) => `structure S${n} extends A`),
    ),
  ],
  [
    "a simple type's regex",
    data(
      'simpleType T as string',
      `\tregex "${LONG}"`,
      'structure A',
      ...times(50, (n) => `\ta${n} : T`),
    ),
  ],
  ["a structure's example", calls(`dataExample '''${LONG}'''`)],
  [
    "a property's comment on a parameter",
    calls(`/** ${LONG}*/ a : int`, '\t\trequest', '\t\t\tparam a property a'),
  ],
])('%s counts each time that an export would repeat it', async (_, source) => {
  const codesFor = async (text) => {
    const project = await projectOf(text, { limits: { maxExpansion: 1000 } });
    return obstaclesOf(project).map(({ code }) => code);
  };
  expect(await codesFor(source)).toEqual(['limit-exceeded']);
  expect(await codesFor(source.replace(LONG, 'word'))).toEqual([]);
});

test('a huge name above many elements is refused before any name is resolved', async () => {
  const codesFor = async (count) => {
    const source = data(...times(count, (n) => `structure S${n}`));
    const { diagnostics } = await projectOf(`namespace ${'a'.repeat(20_000)}\n${source}`);
    return diagnostics.map(({ code }) => code);
  };
  expect(await codesFor(10)).toEqual([]);
  expect(await codesFor(5000)).toEqual(['limit-exceeded']);
});

test('the lines of all comments count towards one limit, except in a plain parse', () => {
  const source = structure('/** A', 'b. */', 'a : int // c', '/** D. */', 'd : int').replaceAll(
    '\n',
    '\r\n',
  );
  const within = (maxCommentLines, docTags = true) => ({ docTags, limits: { maxCommentLines } });
  expect(problemsOf(source, within(4))).toEqual([]);
  expect(problemsOf(source, within(3))).toEqual(['limit-exceeded@7']);
  expect(problemsOf(source, within(1, false))).toEqual([]);
  expect(() => format(source, within(3, false))).toThrow('limits.maxCommentLines');
});
