import { expect, test } from 'vitest';
import { resource, securedBy } from '../support/models.js';
import { outputsOf } from '../support/outputs.js';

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
