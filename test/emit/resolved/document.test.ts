import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { load } from '../../../src/node.js';
import { loadProject } from '../../../src/project.js';
import { toResolvedModel } from '../../../src/resolved.js';
import { data, example, model, structure, VALID_SOURCES } from '../../support/models.js';
import { projectOf, soundProjectOf, times } from '../../support/projects.js';
import { byId, RESOLVED_SCHEMA, resolvedOf } from '../../support/resolved.js';

const resolve = async (source, options?) => resolvedOf(await soundProjectOf(source, options));
const idsOf = (list) => list.map(({ id }) => id);

test('every valid model resolves, with or without tags and locations', async () => {
  let count = 0;
  for (const source of VALID_SOURCES) {
    const files = { 'main.rapid': source, 'common.rapid': example('common') };
    const project = await projectOf(files, { docTags: true });
    if (project.diagnostics.some(({ severity }) => severity === 'error')) continue;
    const located = await projectOf(files, { docTags: true, locations: true });
    expect(toResolvedModel(located)).toStrictEqual(resolvedOf(project));
    count++;
  }
  expect(count).toBeGreaterThan(50);
});

test('inherited properties, constraints and enum values are written out', async () => {
  const { types } = await resolve(
    data(
      'structure Animal',
      '\t/** Its tag,\n\t\t\t    as stamped. */',
      '\ttag : Tag!',
      '\t\tmatching regex "[a-z]+"',
      '\tfriend : reference Animal',
      'structure Cat extends Animal',
      '\trestrict tag : Tag',
      'simpleType Text defined as string',
      '\tlength up to 9',
      'simpleType Tag defined as Text',
      'enum int Size',
      '\tSMALL',
      '\tLARGE : 7',
    ),
  );
  const { 'Zoo.Animals.Cat': cat, 'Zoo.Animals.Tag': tag, 'Zoo.Animals.Size': size } = byId(types);
  expect(cat.extends).toEqual(['Zoo.Animals.Animal']);
  expect(cat.properties).toEqual([
    {
      kind: 'primitiveProperty',
      name: 'tag',
      documentation: 'Its tag, as stamped.',
      restrict: true,
      type: 'Zoo.Animals.Tag',
      cardinality: { min: 1, max: 1 },
      constraints: [
        { kind: 'regex', pattern: '[a-z]+' },
        { kind: 'length', max: 9 },
      ],
      declaredIn: 'Zoo.Animals.Cat',
    },
    {
      kind: 'referenceProperty',
      name: 'friend',
      type: 'Zoo.Animals.Animal',
      cardinality: { min: 0, max: 1 },
      declaredIn: 'Zoo.Animals.Animal',
    },
  ]);
  expect(tag).toMatchObject({
    baseType: 'Zoo.Animals.Text',
    rootType: 'string',
    constraints: [{ max: 9 }],
  });
  expect(size.constants.map(({ value }) => value)).toEqual([0, 7]);
});

test('what needs no resolving is passed on', async () => {
  const json = await resolve(
    model(
      'title "The zoo"',
      'resourceAPI Gate version "2" baseURI "https://zoo.example"',
      '\tmediaType application/x-pen',
      '\tlinkRelation keeper',
      '\tdefault objectResource One type Pen',
      '\t\treferenceLink > next',
      '\t\t\tlinkRelation keeper',
      '\t\t\textensions',
      '\t\t\t\tx-link : "1"',
      '\t\tmethod GET',
      '\t\t\trequest',
      '\t\t\t\tparam a type int',
      '\t\t\t\t\tdefault "1"',
      '\t\t\t\tparam b type int',
      '\t\t\t\t\tfixed "2"',
      'dataModel Animals',
      '\tstructure Pen',
      '\t\tnext : reference Pen inverse last',
      '\t\tlast : reference Pen inverse next',
      'mediaTypesLibrary',
      '\tmediaType application/x-zoo',
      'linkRelationsLibrary',
      '\tlinkRelation feeder',
    ),
  );
  const request = { parameters: [{ default: '1' }, { fixed: '2' }] };
  const next = {
    linkRelation: 'keeper',
    targetResource: 'Zoo.Gate.One',
    extensions: [{ name: 'x-link' }],
  };
  expect(json).toMatchObject({
    title: 'The zoo',
    resourceAPIs: [
      {
        version: '2',
        baseURI: 'https://zoo.example',
        mediaTypeDefinitions: [{ name: 'application/x-pen' }],
        linkRelationDefinitions: [{ name: 'keeper' }],
        resources: [{ default: true, methods: [{ request }] }],
      },
    ],
    types: [{ properties: [{ inverse: 'last' }, { inverse: 'next' }] }],
    mediaTypeDefinitions: [{ name: 'application/x-zoo' }],
    linkRelationDefinitions: [{ name: 'feeder' }],
  });
  expect(json.payloads[0].fields[0]).toMatchObject(next);
});

const importing = (name, file, source) => `import ${name} from "${file}"\n${source}`;
const named = (name, source) => source.replace('Zoo', name);

test('imports are followed as far as they are needed, through cycles', async () => {
  const json = await resolve({
    'main.rapid': importing('Farm.Animals', 'farm.rapid', structure('barn : reference Barn')),
    'farm.rapid': `import Zoo.Animals from "main.rapid" as zoo\n${importing(
      'Field.Animals',
      'field.rapid',
      named(
        'Farm',
        data('structure Unused', 'structure Barn', '\tpen : reference zoo.Pen', '\tcrop : Crop'),
      ),
    )}`,
    'field.rapid': named('Field', data('/** Grown. */ enum string Crop', '\tOATS')),
  });
  expect(idsOf(json.types)).toEqual(['Zoo.Animals.Pen', 'Farm.Animals.Barn', 'Field.Animals.Crop']);
  expect(json.types[2].documentation).toBe('Grown.');
  expect(json.dataModels.map(({ imported }) => imported)).toEqual([undefined, true, true]);
});

test("in a clash of full names, the entry file's type keeps its id", async () => {
  const { types } = await resolve({
    'main.rapid': `import Zoo.Animals from "old.rapid" as old\n${data('structure Yard extends old.Pen', 'structure Pen')}`,
    'old.rapid': structure('no : int'),
  });
  expect(idsOf(types)).toEqual(['Zoo.Animals.Yard', 'Zoo.Animals.Pen', 'Zoo.Animals.Pen~2']);
  expect(types[0].properties[0].declaredIn).toBe('Zoo.Animals.Pen~2');
});

test('an OAuth scheme has its default flow', async () => {
  const { securitySchemes } = await resolve(
    model('securitySchemesLibrary Access', '\tsecurityScheme Login', '\t\ttype oauth2'),
  );
  expect(securitySchemes).toMatchObject([
    { id: 'Zoo.Access.Login', library: 'Zoo.Access', flow: 'IMPLICIT' },
  ]);
});

test("a library's primitives are listed", async () => {
  const json = await resolve(
    model(
      'dataModel Animals',
      '\tstructure Pen',
      '\t\trent : money',
      'primitiveTypesLibrary Own',
      '\tprimitiveType money',
    ),
  );
  expect([json.primitiveTypes, json.types[0].properties[0].type]).toEqual([['money'], 'money']);
});

test("an imported API has the resources that are needed, and its examples' paths start at the entry file", async () => {
  const files = {
    '/home/api/main.rapid': `import Farm.Animals from "../farm/farm.rapid"\n${importing(
      'Farm.Gate',
      '../farm/farm.rapid',
      model(
        'resourceAPI Front',
        '\tobjectResource Own type Barn',
        '\t\tmethod GET',
        '\t\t\tresponse BarnObject',
      ),
    )}`,
    '/home/farm/farm.rapid': named(
      'Farm',
      model(
        'resourceAPI Gate',
        '\tcollectionResource Unused type Barn',
        '\tobjectResource BarnObject type Barn',
        '\t\texternalExample "samples/barn.json"',
        'dataModel Animals',
        '\tstructure Barn',
      ),
    ),
  };
  const json = resolvedOf(
    await loadProject('/home/api/main.rapid', { readFile: (path) => files[path] }),
  );
  const [own, other] = json.resourceAPIs;
  expect([own.imported, other.imported, idsOf(other.resources)]).toEqual([
    undefined,
    true,
    ['Farm.Gate.BarnObject'],
  ]);
  expect(own.resources[0].methods[0].responses[0].examples).toEqual([
    { path: '../farm/samples/barn.json' },
  ]);
});

test('the path by which a model is loaded makes no difference', async () => {
  const [relative, absolute] = await Promise.all(
    ['.', process.cwd()].map((folder) => load(`${folder}/examples/bikeshare.rapid`)),
  );
  expect(JSON.stringify(toResolvedModel(absolute))).toBe(JSON.stringify(toResolvedModel(relative)));
});

const chainOf = (length, link) => data('structure S0', ...times(length, link));

test('a long chain of references needs no stack', async () => {
  const source = chainOf(5000, (n) => [`structure S${n + 1}`, `\tnext : reference S${n}`]).replace(
    '\tdataModel',
    '\tresourceAPI Gate\n\t\tobjectResource Head type S5000\n\tdataModel',
  );
  expect(toResolvedModel(await soundProjectOf(source)).payloads).toHaveLength(5001);
});

test('errors and maxExpansion are thrown as diagnostics', async () => {
  const broken = await projectOf(structure('no : nothing'));
  expect(() => toResolvedModel(broken)).toThrow(
    expect.objectContaining({ name: 'RapidError', diagnostics: broken.diagnostics }),
  );
  const heirs = chainOf(20, (n) => [`structure S${n + 1} extends S${n}`, `\tp${n} : int`]);
  const large = await soundProjectOf(heirs, { limits: { maxExpansion: 100 } });
  expect(() => toResolvedModel(large)).toThrow('limit-exceeded');
});

test('each result is checked against the schema', async () => {
  const project = await soundProjectOf(structure());
  project.model.documentation = ' Not trimmed. ';
  expect(() => toResolvedModel(project)).toThrow('/documentation must be normalized');
});

test('what both schemas define is the same, but for locations', () => {
  const plain = JSON.parse(readFileSync('schema/rapid-model.schema.json', 'utf8')).$defs;
  const rulesOf = (definition) =>
    JSON.stringify(definition, (key, value) =>
      ['description', 'location', 'documentationLocation'].includes(key) ? undefined : value,
    );
  const shared = Object.keys(RESOLVED_SCHEMA.$defs).filter((name) => name in plain);
  expect(shared).toContain('Documentation');
  for (const name of shared)
    expect(rulesOf(RESOLVED_SCHEMA.$defs[name])).toBe(rulesOf(plain[name]));
});

test('a name with a tilde does not take the id of a namesake', async () => {
  const project = await soundProjectOf({
    'main.rapid': `import Zoo.Animals from "other.rapid" as other\n${data('structure Pen extends other.Pen', 'structure "Pen~2"')}`,
    'other.rapid': data('structure Pen'),
  });
  expect(resolvedOf(project).types.map(({ id }) => id)).toEqual([
    'Zoo.Animals.Pen',
    'Zoo.Animals.Pen~2',
    'Zoo.Animals.Pen~3',
  ]);
});
