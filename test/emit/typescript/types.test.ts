import { expect, test } from 'vitest';
import { load } from '../../../src/node.js';
import { toTypeScript } from '../../../src/typescript.js';
import { model, structure } from '../../support/models.js';
import { HOSTILE } from '../../support/pages.js';
import { soundProjectOf } from '../../support/projects.js';
import { compiled } from '../../support/typescript.js';

test("the example's types say what the model says", async () => {
  const usage = `
    import { BikeShareAPIClient } from './client.js';
    import { createBike, createRide } from './factories.js';
    import { BikeKind, type Station } from './types.js';

    export async function use(client: BikeShareAPIClient): Promise<string | undefined> {
      const station: Station = { id: 1, docks: 2, name: 'a', bikes: [createBike({ serial: 'a', kind: BikeKind.CLASSIC })] };
      // @ts-expect-error The serial has a regex, so it has no default.
      createBike({});
      // @ts-expect-error Not one of the enum's values.
      createBike({ serial: 'a', kind: 'tandem' });
      // @ts-expect-error It is read-only.
      createRide().id = 'a';
      // @ts-expect-error The path parameter is required.
      await client.getStation({});
      const result = await client.getStation({ id: station.id });
      // @ts-expect-error Which body it is depends on the status.
      result.body.message;
      return result.status === 404 ? result.body.message : result.body.bikes?.[0]?.serial;
    }`;
  compiled(await load('examples/bikeshare.rapid'), { 'usage.ts': usage });
});

test('awkward names and text give valid code', async () => {
  const names = [
    'Promise',
    'Response',
    'Array',
    'Partial',
    'Record',
    'Object',
    'class',
    'string_',
    'number',
    'types',
    'RapidLinks',
    '"a b"',
    '"a-b"',
    '"1"',
    '""',
    '__proto__',
    '𠮷',
  ];
  const keys = ['default', '"a\'b\\\\"', '"\\n"', '__proto__', 'toString', 'constructor', '_links'];
  const source = model(
    ...[
      '/** `a` \\ */',
      'resourceAPI A baseURI "\'`"',
      '\tobjectResource "x y" type One.Promise',
      '\t\tURI "/`/{a b}/{toString}"',
    ],
    ...['constructor', 'then', 'options', 'delete'].flatMap((name) => [`\t\tmethod PUT ${name}`]),
    ...[
      '\tobjectResource R type Two.Promise',
      '\t\tlinkDescriptor Error',
      '\t\tURI /r',
      '\t\tmethod GET',
      '\t\t\trequest',
      ...keys.map((key) => `\t\t\t\tparam ${key} type int in query`),
    ],
    ...[
      '\tobjectResource Nowhere type One.Array',
      '\t\tmethod POST',
      '\t\t\tresponse statusCode -1',
    ],
    ...[
      'dataModel One',
      ...names.flatMap((name) => [
        '/** @ts-expect-error\n@ts-ignore */',
        `\tstructure ${name}`,
        '\t\tother : reference Two.Promise!',
      ]),
    ],
    ...[
      'dataModel Two',
      '\tstructure Promise',
      ...keys.map((key) => `\t\t${key} : int`),
      '\t\ta : string!',
      '\t\t\tregex "a*/ b"',
      '\tenum string Error',
      '\t\t__proto__',
      '\t\t"*/" : "\'"',
      '\tenum int None',
    ],
  );
  for (const docTags of [false, true]) {
    const { Error: constants } = await compiled(
      await soundProjectOf(source, { docTags, ignore: ['duplicate-method'] }),
    )('types');
    expect(Object.entries(constants)).toEqual([
      ['__proto__', '__proto__'],
      ['*/', "'"],
    ]);
  }
  compiled(await soundProjectOf(HOSTILE, { ignore: ['unknown-media-type'] }));
});

test('documentation is wrapped and indented, with its deprecation', async () => {
  const project = await soundProjectOf(
    structure(`/** ${'word '.repeat(20)}\n\nMore.\n@deprecated Use b. */`, 'a : readOnly int*'),
    { docTags: true },
  );
  expect(toTypeScript(project)[0].content).toContain(
    [
      '  /**',
      `   * ${'word '.repeat(19).trim()}`,
      '   * word',
      '   *',
      '   * More.',
      '   *',
      '   * @deprecated Use b.',
      '   */',
      '  readonly a?: number[];',
    ].join('\n'),
  );
});
