import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sampleBodyOf } from '../../src/semantics/samples/sample.js';
import { folderWith } from '../support/folders.js';
import { nested } from '../support/hints.js';
import { service } from '../support/models.js';
import { fuzz } from '../support/mutations.js';
import { projectOf } from '../support/projects.js';

const TYPES = [
  ...['structure Person', '\tid : int', 'structure User extends Person', '\tpin : string'],
  ...[
    'structure Admin extends User',
    '\trestrict pin : string!',
    'structure Guest extends Person',
    '\tpin : string',
  ],
  ...['structure Post', '\tby : reference User', '\ttitle : string'],
  ...['structure Thread', '\tposts : containing Post*', '\treplies : reference Thread*'],
];
const block = (head, ...lines) => [head, ...nested(1, ...lines.filter(Boolean))];
const getting = (head, ...lines) => block(head, ...lines, 'method GET');
const answering = (type, ...lines) =>
  block(
    'objectResource It type Person',
    'method PUT',
    `\tresponse type ${type}`,
    ...nested(2, ...lines.filter(Boolean)),
  );
const ME = getting('objectResource Me type User', 'all properties excluding pin');
const TWIN = block('objectResource Twin type User');
const modelOf = (...blocks) => service(blocks.flat(), TYPES);
const withMe = (...blocks) => modelOf(ME, ...blocks);
const errorsOf = async (source) => (await projectOf(source)).diagnostics;

/** The samples of all the responses, as one text. */
function sentBy(project) {
  const methods = project.model.resourceAPIs[0].resources.flatMap((each) => each.methods);
  const bodies = methods.flatMap((method) => project.endpointOf(method).responses);
  return JSON.stringify(
    bodies.map(({ payload }) => payload && sampleBodyOf(payload, false, project)),
  );
}

// Each model is written first without advice, and then with the pieces of its hint that stand in quotes.
test.each([
  ['a type message', (set) => withMe(answering('User', set))],
  [
    'a subtype',
    (set) => withMe(answering('Admin', set)),
    /This response sends 'pin', which 'Me' withholds on line 4/,
  ],
  [
    'all properties',
    (_, line) => withMe(getting('collectionResource All type User', 'all properties', line)),
  ],
  [
    'another exclusion',
    (_, name) =>
      withMe(
        getting(
          'objectResource Two type Admin',
          `all properties excluding id${name ? `, ${name}` : ''}`,
        ),
      ),
  ],
  [
    'an embed',
    (_, embed = 'referenceEmbed > by', list = '') =>
      withMe(getting('objectResource It type Post', embed, list && `\t${list}`)),
  ],
  [
    'a link that a second resource makes an embed',
    (_, embed, list) =>
      withMe(TWIN, getting('objectResource It type Post', embed, list && `\t${list}`)),
    /sends 'pin' in 'by'/,
  ],
  [
    'a link that carries everything',
    (_, list = '') =>
      withMe(`\tlinkDescriptor Brief ${list}`, getting('objectResource It type Post')),
  ],
  [
    'a list of such links',
    (_, list = '') =>
      withMe(`\tlinkDescriptor Brief ${list}`, getting('collectionResource All type User')),
  ],
  [
    'an embed inside a link',
    (_, __, list = 'by, title') =>
      withMe(
        TWIN,
        'objectResource One type Post',
        answering(
          'Thread',
          'only properties posts',
          'referenceLink > posts',
          `\ttargetProperties ${list}`,
        ),
      ),
  ],
])('%s exposes it, until the hint is followed', async (_, modelWith, words = /withholds/) => {
  const [error, ...others] = await errorsOf(modelWith());
  expect([error.code, error.severity, others]).toEqual(['exposed-property', 'error', []]);
  expect(error.message).toMatch(words);
  expect(sentBy(await projectOf(modelWith()))).toContain('"pin"');
  const quoted = [...error.hint.matchAll(/(?<!\w)'(.*?)'(?!\w)/g)].map(([, text]) => text);
  const followed = await projectOf(modelWith(...quoted));
  expect(followed.diagnostics).toEqual([]);
  expect(sentBy(followed)).not.toContain('"pin"');
});

test('each field that leads to the property is reported', async () => {
  const found = await errorsOf(withMe(TWIN, answering('Thread')));
  expect(found.map(({ message }) => / in '(.*?)'/.exec(message)[1])).toEqual([
    'posts.by',
    'replies.posts.by',
  ]);
});

const SUMMARY = getting('collectionResource All type User', 'all properties excluding pin');

test.each([
  ['a request', withMe(block('objectResource It type Post', 'method PUT', '\trequest type User'))],
  ['only properties', withMe(answering('User', 'only properties pin'))],
  ['including', withMe(answering('Admin', 'all properties including pin'))],
  ['targetProperties', withMe(answering('Post', 'referenceEmbed > by', '\ttargetProperties pin'))],
  ['a descriptor', withMe('\tlinkDescriptor Brief pin', answering('Post'))],
  ['a link', withMe(answering('Post'))],
  ['a structure that is no subtype', withMe(answering('Guest'))],
  [
    'a body that is never sent',
    withMe(block('objectResource It type Post', 'method HEAD', '\tresponse type User')),
  ],
  ...['referenceEmbed > by', 'referenceLink > by', 'all properties'].map((clause) => [
    `${clause}, for a withheld reference,`,
    modelOf(
      'objectResource One type User',
      getting('objectResource Brief type Post', 'all properties excluding by'),
      answering('Post', clause),
    ),
  ]),
  ['an object beside a summary', modelOf(SUMMARY, getting('objectResource One type User'))],
])('%s may have it', async (_, source) => {
  expect(await errorsOf(source)).toEqual([]);
});

test('a collection withholds it if there is no object resource', async () => {
  expect(await errorsOf(modelOf(SUMMARY, answering('User')))).toMatchObject([
    { code: 'exposed-property' },
  ]);
});

test('an imported resource withholds it, and one in an unrelated model does not', async () => {
  const importing = (name, lines, more = '') =>
    [
      `import Zoo.Animals from "types.rapid"\n${more}`,
      `rapidModel ${name}`,
      '\tresourceAPI API',
      ...nested(2, ...lines),
    ].join('\n');
  const { run } = folderWith({
    'types.rapid': modelOf(),
    'me.rapid': importing('Mine', ME),
    'other.rapid': importing('Other', answering('User')),
    'heir.rapid': importing('Heir', answering('User'), 'import Mine.API from "me.rapid"'),
  });
  expect(JSON.parse((await run('check . --no-lint --format json')).stdout)).toMatchObject([
    { file: 'heir.rapid', message: expect.stringContaining('of me.rapid') },
  ]);
});

const CLAUSES = {
  User: [[], ['all properties'], ['only properties id'], ['all properties excluding id']],
  Admin: [[], ['all properties excluding pin']],
  Post: [
    [],
    ['referenceEmbed > by'],
    ['referenceEmbed > by', '\ttargetProperties id'],
    ['only properties title'],
  ],
  Thread: [[], ['referenceEmbed > posts'], ['referenceEmbed > posts', '\treferenceEmbed > by']],
};

test('a model that never names it is refused exactly if a sample response has it', {
  timeout: 700_000,
}, async () => {
  const other = fc.tuple(
    fc.constantFrom('objectResource', 'collectionResource', 'type'),
    fc.constantFrom(...Object.keys(CLAUSES)),
    fc.nat(),
    fc.constantFrom('', '', 'linkDescriptor Whole'),
  );
  const property = fc.asyncProperty(
    fc.array(other, { minLength: 1, maxLength: 4 }),
    async (others) => {
      const blocks = others.map(([kind, type, choice, descriptor], index) => {
        const clauses = CLAUSES[type][choice % CLAUSES[type].length];
        if (kind !== 'type')
          return getting(`${kind} R${index} type ${type}`, ...clauses, descriptor);
        return answering(type, ...clauses).with(0, `objectResource R${index} type Person`);
      });
      const project = await projectOf(withMe(...blocks));
      const isRefused = project.diagnostics.some(({ message }) => message.includes("'pin'"));
      expect(isRefused).toBe(sentBy(project).includes('"pin"'));
    },
  );
  await fuzz(property, 2000);
});
