import { expect, test } from 'vitest';
import { data, service } from '../support/models.js';
import { projectOf, soundProjectOf, typeNamed } from '../support/projects.js';

/** Each field of a structure's payload, with the name of its value. */
async function fieldsOf(name, source) {
  const project = await soundProjectOf(source);
  const { fields } = project.payloadOf(typeNamed(project, name));
  return fields.map((field) => `${field.name}: ${field.value.name}`);
}

test('an inherited reference is linked, as an own one is', async () => {
  const source = service(
    ['objectResource OneGate type Gate'],
    ['structure Gate', 'structure Pen', '\tgate : reference Gate', 'structure Aviary extends Pen'],
  );
  expect(await fieldsOf('Aviary', source)).toEqual(['gate: OneGate_link']);
});

test('a property with a maximum of 0 is no field', async () => {
  const source = data('structure Pen', '\tkept : int', '\tgone : int[0..0]');
  expect(await fieldsOf('Pen', source)).toEqual(['kept: int']);
});

const TYPES = [
  ...['structure Gate', '\tid : readOnly int', '\twidth : int', 'structure WideGate extends Gate'],
  ...['structure Pen', '\tgate : reference Gate', '\tgates : reference Gate*'],
];

/** The fields, by name, of a resource of pens that has these clauses and stands beside others. */
async function penWith(clauses, ...others) {
  const api = ['objectResource OnePen type Pen', ...clauses.map((line) => `\t${line}`), ...others];
  const project = await soundProjectOf(service(api, TYPES), { ignore: ['no-default-resource'] });
  const payload = project.payloadOf(project.model.resourceAPIs[0].resources[0]);
  return Object.fromEntries(payload.fields.map((field) => [field.name, field]));
}

test('a link goes to its targetResource, not to the default one', async () => {
  const { gate } = await penWith(
    ['referenceLink > gate', '\ttargetResource Other'],
    ...['default objectResource Usual type Gate', 'objectResource Other type Gate'],
  );
  expect([gate.target.name, gate.value.name, gate.value.target.name]).toEqual([
    'Other',
    'Other_link',
    'Other',
  ]);
});

test('links with no resource to go to stay a list', async () => {
  const { gates } = await penWith(['referenceLink > gates']);
  expect(gates).toMatchObject({ isList: true, target: undefined, value: { name: 'Gate_link' } });
});

test("a link's own properties are written in place, and a request may send them", async () => {
  const { gate } = await penWith(
    ['referenceLink > gate', '\ttargetProperties id'],
    'objectResource OneGate type Gate',
  );
  expect(gate.value).toMatchObject({
    role: 'inline',
    hasLinks: true,
    target: undefined,
    fields: [{ name: 'id', isReadOnly: false }],
  });
});

test('a descriptor makes a link to an object, but a list of plain items for a collection', async () => {
  const { gate, gates } = await penWith(
    [],
    ...['objectResource OneGate type Gate', '\tlinkDescriptor Brief id'],
    ...['collectionResource Gates type Gate', '\tlinkDescriptor Item id'],
  );
  const fields = [{ name: 'id', isReadOnly: false }];
  expect(gate).toMatchObject({ isList: false, value: { name: 'Brief', hasLinks: true, fields } });
  expect(gates).toMatchObject({ isList: true, value: { name: 'Item', hasLinks: false, fields } });
});

test("a descriptor has its own resource's structure", async () => {
  const { gate } = await penWith(
    ['referenceLink > gate', '\ttargetResource Wide'],
    ...['objectResource Wide type WideGate', '\tlinkDescriptor Brief id'],
  );
  expect(gate.value.structure.name).toBe('WideGate');
});

test("a collection's items are links by the object resource's descriptor", async () => {
  const api = [
    'collectionResource Gates type Gate',
    'objectResource OneGate type Gate',
    '\tlinkDescriptor Brief id',
  ];
  const project = await soundProjectOf(service(api, TYPES));
  const { items } = project.payloadOf(project.model.resourceAPIs[0].resources[0]);
  expect(items).toMatchObject({
    name: 'Brief',
    hasLinks: true,
    scope: 'Zoo.Gate.OneGate',
    target: { name: 'OneGate' },
  });
});

test('clauses make the shape of a resource or a message custom, and no link', async () => {
  const api = [
    'objectResource One type Gate',
    '\tonly properties id',
    '\tmethod PUT',
    '\t\trequest type Gate',
    '\t\t\tonly properties width',
  ];
  const project = await soundProjectOf(service(api, TYPES));
  const [resource] = project.model.resourceAPIs[0].resources;
  const shapes = [
    project.payloadOf(resource),
    project.endpointOf(resource.methods[0]).request.payload,
  ];
  expect(shapes).toMatchObject(Array(2).fill({ role: 'custom', target: undefined }));
});

test('a resource whose type is unknown has no payload', async () => {
  const project = await projectOf(service(['objectResource One type Nope'], TYPES));
  expect(project.payloadOf(project.model.resourceAPIs[0].resources[0])).toBeUndefined();
});
