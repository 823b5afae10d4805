import { expect, test } from 'vitest';
import { data, service } from '../support/models.js';
import { soundProjectOf, typeNamed } from '../support/projects.js';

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
