import { expect, test } from 'vitest';
import { codesAndLines, data, service } from '../../support/models.js';
import { exported, judgeOf } from '../../support/openapi.js';

const TYPES = [
  ...[
    'structure Pen',
    '\tname : string!',
    '\tgates : containing Gate*',
    '\tsign : containing Sign',
  ],
  ...['structure Gate', '\tid : readOnly int!', '\twidth : int!', 'structure Sign'],
];
const put = (lines, types = TYPES) =>
  exported(
    service(
      [
        'objectResource One type Pen',
        '\tURI /a',
        '\tmethod PUT',
        ...lines.map((line) => `\t\t${line}`),
      ],
      types,
    ),
  );

test('a request need not send a required read-only property at any depth, and a response must', async () => {
  const { paths, schemas, document } = await put(['request this', 'response this']);
  const { requestBody, responses } = paths['/a'].put;
  const [sent, received] = [requestBody, responses[200]].map(({ content }) =>
    content['application/json'].schema.$ref.split('/').pop(),
  );
  const fits = judgeOf(document);
  const pen = { name: 'a', gates: [{ width: 1 }] };
  expect([fits(sent, pen), fits(sent, { name: 'a', gates: [{}] }), fits(received, pen)]).toEqual([
    true,
    false,
    false,
  ]);
  expect(Object.keys(schemas)).toEqual(['Pen', 'Pen_input', 'Gate', 'Gate_input', 'Sign']);
});

test("a schema that is named after a request is that request's own", async () => {
  const { schemas } = await put(['request type Gate', '\tonly properties id, width']);
  expect(schemas.One_putOne0_request.required).toEqual(['width']);
  expect(Object.keys(schemas).filter((name) => name.endsWith('_input'))).toEqual([]);
});

test("the name of an input's schema gives way to the model's own", async () => {
  const types = [
    'structure Pen',
    '\tid : readOnly int!',
    '\ta : containing PenInput',
    'structure PenInput',
  ];
  const { schemas, diagnostics } = await put([], types);
  expect([Object.keys(schemas), diagnostics]).toEqual([['Pen', 'Pen_input2', 'PenInput'], []]);
});

test('names that generators would merge are reported', async () => {
  const { diagnostics } = await exported(data('structure PenGate', 'enum int pen_gate', '\tA'));
  expect(codesAndLines(diagnostics)).toEqual(['not-exportable@4']);
  expect(diagnostics[0].message).toContain("'PenGate' and 'pen_gate'");
});
