import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toHTML } from '../../src/html.js';
import { load } from '../../src/node.js';
import { toOpenAPI } from '../../src/openapi.js';
import { toResolvedModel } from '../../src/resolved.js';
import { toTypeScript } from '../../src/typescript.js';
import { callsInClient, callsInOpenAPI, callsInResolved, callsOnPage } from '../support/calls.js';
import { modelsWithACall } from '../support/generated-calls.js';
import { fuzz } from '../support/mutations.js';
import { soundProjectOf } from '../support/projects.js';

function withoutResponseTypes(call) {
  const responses = Object.entries(call.responses).map(([status, body]) => [
    status,
    body && { required: body.required },
  ]);
  return { ...call, responses: Object.fromEntries(responses) };
}

function expectAgreement(project) {
  const calls = callsInResolved(toResolvedModel(project));
  expect(calls).not.toEqual([]);
  for (const options of [{}, { shortNames: true }]) {
    expect(callsInOpenAPI(toOpenAPI(project, options).document)).toEqual(calls);
    expect(callsOnPage(toHTML(project, options))).toEqual(calls);
    expect(callsInClient(toTypeScript(project, options))).toEqual(calls.map(withoutResponseTypes));
  }
}

test.each(['bikeshare', 'clinic'])(
  'the four exports say the same of each call in %s',
  async (name) => {
    expectAgreement(await load(`examples/${name}.rapid`));
  },
);

test('and of each call in generated models', { timeout: 700_000 }, async () => {
  await fuzz(
    fc.asyncProperty(modelsWithACall, async (source) =>
      expectAgreement(await soundProjectOf(source)),
    ),
    500,
  );
});
