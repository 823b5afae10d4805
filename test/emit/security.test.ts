import { expect, test } from 'vitest';
import { applied, codesAndLines, resource, securedBy } from '../support/models.js';
import { outputsOf } from '../support/outputs.js';
import { projectOf } from '../support/projects.js';

const GET = resource('URI /a', 'method GET');
const HEADER = 'param Authorization type string in header';
const custom = (parameters, settings) => [
  ...['type custom', 'methodInvocation', '\trequires authorization'],
  ...parameters.map((line) => `\t\t${line}`),
  ...['settings', ...settings.map((line) => `\t${line}`)],
];

test('a bearer token is an HTTP scheme in OpenAPI, on the page and in curl', async () => {
  const scheme = custom([HEADER], ['scheme : "Bearer"', 'bearerFormat : "JWT"']);
  const { document, page, wholePage } = await outputsOf(securedBy(GET, ...scheme));
  const { 'x-rapid-settings': _, ...standard } = document.components.securitySchemes.Login;
  expect(standard).toEqual({ type: 'http', scheme: 'bearer', bearerFormat: 'JWT' });
  expect(page).toContain("-H 'Authorization: Bearer TOKEN'");
  expect(wholePage).toContain('Login HTTP Bearer Header Authorization: Bearer TOKEN');
});

test('any other word is that HTTP scheme, which has no bearerFormat', async () => {
  const scheme = custom(
    ['param authorization type string'],
    ['scheme : "Digest"', 'bearerFormat : "JWT"'],
  );
  const { document, page } = await outputsOf(securedBy(GET, ...scheme));
  expect(document.components.securitySchemes.Login).toMatchObject({
    type: 'http',
    scheme: 'digest',
  });
  expect(document.components.securitySchemes.Login).not.toHaveProperty('bearerFormat');
  expect(page).toContain("-H 'authorization: Digest TOKEN'");
});

test.each([
  ['no such setting', [HEADER], 'realm : "Bearer"'],
  ['a setting that is not one word', [HEADER], 'scheme : "Bearer token"'],
  ['another header', ['param Token type string in header'], 'scheme : "Bearer"'],
  ['a query parameter', ['param Authorization type string in query'], 'scheme : "Bearer"'],
  ['a second parameter', [HEADER, 'param Tenant type string in header'], 'scheme : "Bearer"'],
])('with %s, it stays an API key', async (_, parameters, setting) => {
  const { document, page } = await outputsOf(securedBy(GET, ...custom(parameters, [setting])));
  expect(document.components.securitySchemes.Login.type).toBe('apiKey');
  expect(page).not.toContain('TOKEN');
});

const BASIC = ['type basic', 'methodInvocation', '\terrorResponse statusCode 401'];
const methodUnder = (...uses) =>
  securedBy(
    resource(
      'URI /a',
      'method GET',
      '\tsecured by',
      ...uses.map((use) => `\t\t${use}`),
      'method PUT',
    ),
    ...BASIC,
  );

test('none makes a method public in every export, and leaves the others secured', async () => {
  const { resource, path, page, client } = await outputsOf(methodUnder('none'));
  expect(resource.methods.map(({ securedBy }) => securedBy)).toEqual([
    undefined,
    [{ scheme: 'Zoo.Access.Login' }],
  ]);
  expect([path.get.security ?? [], path.put.security]).toEqual([[], [{ Login: [] }]]);
  expect(Object.keys(path.get.responses)).toEqual(['200']);
  expect(page).toContain('Security None: anyone may call');
  expect(page).not.toContain('--user');
  expect(client.match(/statuses: .*/g)).toEqual(['statuses: [200],', 'statuses: [200, 401],']);
});

test("a method's own scheme wins over its resource's none", async () => {
  const lines = [
    'URI /a',
    'secured by',
    '\tnone',
    'method GET',
    'method PUT',
    '\tsecured by',
    '\t\tLogin',
  ];
  const { path } = await outputsOf(securedBy(resource(...lines), ...BASIC));
  expect([path.get.security ?? [], path.put.security]).toEqual([[], [{ Login: [] }]]);
});

test('a scheme named none is that scheme', async () => {
  const { operation } = await outputsOf(methodUnder('none').replaceAll('Login', 'none'));
  expect(operation.security).toEqual([{ none: [] }]);
});

test.each([
  [['Login', 'none'], 10, "write 'none' alone"],
  [['none', '\tscopes read'], 10, 'Remove the scopes'],
  [['public'], 9, "write 'none' alone"],
])('%j under secured by is an error with a hint', async (uses, line, hint) => {
  const { diagnostics } = await projectOf(methodUnder(...uses));
  expect(codesAndLines(diagnostics)).toEqual([`unresolved-reference@${line}`]);
  expect(diagnostics[0].hint).toContain(hint);
});

test("the fix for 'secured by none' on one line gives a public method", async () => {
  const source = securedBy(resource('URI /a', 'method GET', '\tsecured by none'), ...BASIC);
  const [{ fix }] = (await projectOf(source)).diagnostics;
  expect((await outputsOf(applied(source, fix))).endpoint.security).toEqual([]);
});
