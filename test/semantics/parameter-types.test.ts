import { expect, test } from 'vitest';
import { stringify } from '../../src/format.js';
import { parse } from '../../src/index.js';
import { PEN, service } from '../support/models.js';
import { outputsOf } from '../support/outputs.js';
import { projectOf, soundProjectOf } from '../support/projects.js';
import { resolvedOf } from '../support/resolved.js';
import { compiled } from '../support/typescript.js';

const TYPES = ['simpleType Code as string', '\tlength 4', 'enum string Order', '\tNEW : "new"'];
const typed = (order = 'Order', ...lines) =>
  service(
    [
      ...[
        'objectResource One type Animals.Pen',
        '\tURI /pens/{code}',
        '\t\ttemplateParam code type Code',
      ],
      ...['\tmethod GET', '\t\trequest', `\t\t\tparam order type ${order} in query`],
      ...lines.map((line) => `\t\t\t\t${line}`),
    ],
    [...PEN, ...TYPES],
  );

test('a simple type and an enum reach every export', async () => {
  const source = typed('Order', 'default "NEW"');
  const { path, operation, document, resource, resolved, page } = await outputsOf(source);
  expect(path.parameters[0].schema).toEqual({ $ref: '#/components/schemas/Code' });
  expect(operation.parameters[0].schema).toEqual({
    $ref: '#/components/schemas/Order',
    default: 'new',
  });
  expect(document.components.schemas.Code.maxLength).toBe(4);
  expect(resource.parameters[0]).toMatchObject({
    type: 'Zoo.Animals.Code',
    constraints: [{ max: 4 }],
  });
  expect(resolved.request.parameters[0].type).toBe('Zoo.Animals.Order');
  expect(page).toContain('code Code path required');

  const use = `import type { GateClient } from './client.js';
    export const right = (client: GateClient) => client.getOne({ code: 'abcd', order: 'new' });
    // @ts-expect-error It is not one of the enum's values.
    export const wrong = (client: GateClient) => client.getOne({ code: 'abcd', order: 'old' });`;
  compiled(await soundProjectOf(source), { 'use.ts': use });
});

test('the plain JSON has the name as it is written', () => {
  const model = parse(typed('Animals.Order'));
  expect(model.resourceAPIs[0].resources[0].methods[0].request.parameters[0].type).toBe(
    'Animals.Order',
  );
  expect(parse(stringify(model))).toEqual(model);
});

test('the type may be in any data model, or imported', async () => {
  const orderIn = async (source) => {
    const files = {
      'main.rapid': source,
      'farm.rapid': 'rapidModel Farm\n\tdataModel Stock\n\t\tenum int Size',
    };
    const [{ methods }] = resolvedOf(await soundProjectOf(files)).resourceAPIs[0].resources;
    return methods[0].request.parameters[0].type;
  };
  expect(await orderIn(`${typed('Size')}\tdataModel More\n\t\tenum int Size`)).toBe(
    'Zoo.More.Size',
  );
  expect(await orderIn(`import Farm.Stock from "farm.rapid" as f\n${typed('f.Size')}`)).toBe(
    'Farm.Stock.Size',
  );
});

test.each([
  ['unresolved-reference', 'It is a structure', typed('Pen')],
  ['unresolved-reference', "Did you mean 'Order'?", typed('Ordr')],
  ['ambiguous-reference', "'Zoo.More.Order'", `${typed()}\tdataModel More\n\t\tenum int Order`],
  ['invalid-default', '(length 4)', typed('Code', 'default "abc"')],
])('%s: %s', async (code, words, source) => {
  const { diagnostics } = await projectOf(source, { lint: true });
  expect(diagnostics.map((each) => each.code)).toEqual([code]);
  expect(`${diagnostics[0].message} ${diagnostics[0].hint}`).toContain(words);
});
