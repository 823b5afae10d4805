import { expect, test } from 'vitest';
import { load } from '../../../src/node.js';
import { toOpenAPI } from '../../../src/openapi.js';
import { toTypeScript } from '../../../src/typescript.js';
import { data, structure } from '../../support/models.js';
import { judgeOf } from '../../support/openapi.js';
import { soundProjectOf } from '../../support/projects.js';
import { compiled } from '../../support/typescript.js';

async function expectValidOutput(project, argumentsByName = {}) {
  const factories = await compiled(project)('factories');
  const { document } = toOpenAPI(project);
  const fits = judgeOf(document);
  const names = Object.keys(document.components.schemas).filter(
    (name) => `create${name}` in factories,
  );
  expect(
    names.filter((name) => !fits(name, factories[`create${name}`](argumentsByName[name]))),
  ).toEqual([]);
  return { factories, names };
}

test("the example's factories satisfy its OpenAPI schemas", async () => {
  const bike = { serial: 'KB0042' };
  const { names } = await expectValidOutput(await load('examples/bikeshare.rapid'), {
    Bike: bike,
    StationObject_bikes_item: bike,
    Rides_startRide_request_bike: bike,
    Rides_startRide_request: { bike },
  });
  expect(names).toHaveLength(12);
});

test('defaults respect enums, lengths, ranges and cardinalities', async () => {
  const properties = [
    ['string!', 'length 0'],
    ['string!', 'length to 2'],
    ['string[2..3]', 'length from 500'],
    ['base64Binary!', 'length from 5'],
    ['date!'],
    ['dateTime+', 'length from 21'],
    ['boolean!'],
    ['Diet!'],
    ['Code!'],
    ['reference Gate[3..*]'],
    ['int!', 'valueRange from 1.5 exclusive'],
    ['long!', 'valueRange to -3 exclusive'],
    ['decimal!', 'valueRange from 0.1 exclusive to 0.2 exclusive'],
    ['double!', 'valueRange from 0.5 to 0.5'],
  ].flatMap(([type, constraint], index) => [
    `\tp${index} : ${type}`,
    ...(constraint ? [`\t\t${constraint}`] : []),
  ]);
  const source = data(
    ...['structure Pen', ...properties, '\t"a b" : int!', '\tnext : reference Pen'],
    ...[
      'structure Gate',
      '\tno : int!',
      'enum int Diet',
      '\tHAY : 4',
      'simpleType Code as string',
      '\tlength 7',
    ],
  );
  const { factories } = await expectValidOutput(await soundProjectOf(source));
  const pen = factories.createPen({ p6: true });
  expect(pen).toMatchObject({ p6: true, p7: 4 });
  expect(pen).not.toHaveProperty('next');
  expect(pen.p9[0]).not.toBe(pen.p9[1]);
});

test.each([
  ['a regex', ['a : string!', '\tregex "a"']],
  ['a required cycle', ['a : reference Pen!']],
  ['a range with no whole number', ['a : int!', '\tvalueRange from 0.1 to 0.9']],
  ['a date that is too short', ['a : date!', '\tlength 3']],
])('%s makes a required argument', async (_name, lines) => {
  const [, { content }] = toTypeScript(await soundProjectOf(structure(...lines, 'b : int!')));
  expect(content).toContain("values: Pick<types.Pen, 'a'> &");
});
