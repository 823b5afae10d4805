import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toOpenAPI } from '../../src/openapi.js';
import { applied, codesAndLines, resource, securedBy } from '../support/models.js';
import { fuzz } from '../support/mutations.js';
import { outputsOf } from '../support/outputs.js';
import { projectOf } from '../support/projects.js';
import { resolvedOf } from '../support/resolved.js';

const GUESSING = { ignore: ['incomplete-scheme'] };
const GET = resource('URI /a', 'method GET');
const HEADER = 'param Authorization type string in header';
const custom = (parameters, settings) => [
  ...['type custom', 'methodInvocation', '\trequires authorization'],
  ...parameters.map((line) => `\t\t${line}`),
  ...['settings', ...settings.map((line) => `\t${line}`)],
];

test('a bearer token is an HTTP scheme in OpenAPI, on the page and in curl', async () => {
  const scheme = custom([HEADER], ['scheme : "Bearer"', 'bearerFormat : "JWT"']);
  const { document, page, wholePage } = await outputsOf(securedBy(GET, ...scheme), GUESSING);
  const { 'x-rapid-settings': _, ...standard } = document.components.securitySchemes.Login;
  expect(standard).toEqual({ type: 'http', scheme: 'bearer', bearerFormat: 'JWT' });
  expect(page).toContain("-H 'Authorization: Bearer TOKEN'");
  expect(wholePage).toContain('Login HTTP Bearer Send Authorization: Bearer TOKEN');
});

const TENANT = 'param "X-Tenant" type string in header';
const prefixed = (word) => [`scheme : "${word}"`];

test.each([
  [[], prefixed('Bearer'), ['http bearer'], "-H 'Authorization: Bearer TOKEN'"],
  [
    [TENANT, HEADER],
    prefixed('Bearer'),
    ['apiKey X-Tenant', 'http bearer'],
    "-H 'X-Tenant: KEY' \\ -H 'Authorization: Bearer TOKEN'",
  ],
  [[HEADER], prefixed('basic'), ['http basic'], "\\ --user 'USER:PASSWORD'"],
  [[HEADER], prefixed('Digest'), ['http digest'], "--digest --user 'USER:PASSWORD'"],
  [[], prefixed('DPoP'), ['http dpop'], "-H 'Authorization: DPoP TOKEN'"],
  [[], prefixed('Token'), ['apiKey Authorization'], "-H 'Authorization: Token TOKEN'"],
  [[HEADER], prefixed('Bearer token'), ['apiKey Authorization'], "-H 'Authorization: KEY'"],
  [['param key type string in query'], [], ['apiKey key'], '/a?key=KEY'],
  [[], [], ['apiKey Authorization'], "-H 'Authorization: KEY'"],
])('%j with %j needs %j', async (parameters, settings, needed, curl) => {
  const source = securedBy(GET, ...custom(parameters, settings));
  const { document, operation, page } = await outputsOf(source, GUESSING);
  const schemes = Object.keys(operation.security[0]).map(
    (name) => document.components.securitySchemes[name],
  );
  expect(schemes.map(({ type, scheme, name }) => `${type} ${scheme ?? name}`)).toEqual(needed);
  expect(page).toContain(curl);
});

test("a word of the author's own is in the description, and a guess that is allowed gets a warning", async () => {
  const exportOf = async (settings) =>
    toOpenAPI(await projectOf(securedBy(GET, ...custom([], settings)), GUESSING));
  const { document, diagnostics } = await exportOf(prefixed('Token'));
  expect(document.components.securitySchemes.Login.description).toContain('"Token" and a space');
  expect(diagnostics).toEqual([]);
  expect((await exportOf([])).diagnostics).toMatchObject([
    { code: 'not-exportable', message: expect.stringContaining('a guess') },
  ]);
});

test('a call that is secured in the model is secured in every export', {
  timeout: 60_000,
}, async () => {
  const schemes = fc.tuple(
    fc.constantFrom('basic', 'oauth2', 'custom', 'custom'),
    fc.subarray([HEADER, TENANT, 'param key type string in query']),
    fc.constantFrom([], ...['Bearer', 'Digest', 'Mutual', 'Token', 'a b', ''].map(prefixed)),
  );
  const uses = fc.constantFrom([], ['secured by', '\tLogin'], ['secured by', '\tnone']);
  const property = fc.asyncProperty(
    schemes,
    uses,
    uses,
    async ([type, parameters, settings], ofResource, ofMethod) => {
      const lines = ['URI /a', ...ofResource, 'method GET', ...ofMethod.map((line) => `\t${line}`)];
      const scheme = custom(parameters, settings).with(0, `type ${type}`);
      const outputs = await outputsOf(securedBy(resource(...lines), ...scheme), GUESSING);
      const { endpoint, operation, document, resolved, page, client } = outputs;
      const isSecured = (ofMethod[1] ?? ofResource[1]) !== '\tnone';
      const alternatives = (operation.security ?? []).map(Object.keys);
      expect({
        endpoint: endpoint.security.length > 0,
        openAPI: alternatives.length > 0 && alternatives.every(({ length }) => length > 0),
        resolved: resolved.securedBy !== undefined,
        page: page.includes('Security Login'),
        curl: /--user|TOKEN|KEY/.test(page),
        client: client.includes('Secured by Login (`'),
      }).toEqual(
        Object.fromEntries(
          ['endpoint', 'openAPI', 'resolved', 'page', 'curl', 'client'].map((key) => [
            key,
            isSecured,
          ]),
        ),
      );
      for (const name of alternatives.flat())
        expect(document.components.securitySchemes).toHaveProperty(name);
    },
  );
  await fuzz(property, 150);
});

test('the resolved model lists what a scheme needs', async () => {
  const project = await projectOf(securedBy(GET, ...custom([TENANT], prefixed('Bearer'))));
  expect(resolvedOf(project).securitySchemes[0].credentials).toEqual([
    { mechanism: 'apiKey', in: 'header', name: 'X-Tenant' },
    { mechanism: 'http', in: 'header', name: 'Authorization', prefix: 'Bearer' },
  ]);
});

test.each([
  [['authorized for scopes', '\t// read'], ['empty-security@10']],
  [['authorized for scopes read'], []],
  [['scopes', '\tread'], []],
])('%j under a scheme gives %j', async (lines, expected) => {
  const uses = ['Login', ...lines.map((line) => `\t${line}`)];
  const source = `${methodUnder(...uses)}\t\t\tdefines scopes\n\t\t\t\tread\n`;
  expect(codesAndLines((await projectOf(source)).diagnostics)).toEqual(expected);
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
