import { exec } from 'node:child_process';
import { promisify } from 'node:util';
import MarkdownIt from 'markdown-it';
import { describe, expect, test } from 'vitest';
import { toHTML } from '../../../src/html.js';
import { folderWith, hasCurl } from '../../support/folders.js';
import { resource } from '../../support/models.js';
import { soundProjectOf } from '../../support/projects.js';
import { serverWith } from '../../support/server.js';

const { unescapeAll } = new MarkdownIt().utils;

/** Runs the page's command for a method in a shell, and gives the request that arrives. */
async function sentBy(httpMethod, ...lines) {
  const { origin, requests } = await serverWith();
  const source = resource(
    ...['URI /pens/{no}', '\ttemplateParam no property no', `method ${httpMethod}`],
    ...lines.map((line) => `\t${line}`),
  ).replace('resourceAPI Gate', `$& baseURI "${origin}"`);
  const [, markup] = /class="curl"><pre>(.*?)<\/pre>/s.exec(toHTML(await soundProjectOf(source)));
  const command = markup.replace(/&[#\w]+;/g, unescapeAll);
  await promisify(exec)(command, {
    cwd: folderWith({ FILE: Uint8Array.of(255, 0) }).root,
    env: { PATH: process.env.PATH },
  });
  expect(requests).toHaveLength(1);
  return requests[0];
}

const fixed = (name, value) => [
  `\tparam "${name}" type string`,
  `\t\tfixed ${JSON.stringify(value)}`,
];

describe.runIf(hasCurl)("the page's curl command", () => {
  test("sends a model's text as it is", async () => {
    const text = "'; $(echo x) `echo y` \\";
    const { method, url, headers, body } = await sentBy(
      ...['PUT', 'request type Pen', ...fixed('a', text), ...fixed('@FILE', 'b')],
      '\trequired param "q r" type int in query',
      `\texample '''${JSON.stringify({ name: text })}'''`,
    );
    expect([method, url, headers.a]).toEqual(['PUT', '/pens/0?q%20r=0', [text]]);
    expect(JSON.parse(body)).toEqual({ name: text });
  });

  test('keeps every digit of a long number', async () => {
    const example = `\texample '''{ "no": 1234567890123456789, "name": "a  b" }'''`;
    const { body } = await sentBy('POST', 'request type Pen', example);
    expect(String(body)).toBe('{"no":1234567890123456789,"name":"a  b"}');
  });

  test('asks for the media type of the response', async () => {
    const { headers } = await sentBy('GET', 'response this', '\tmediaTypes text/csv');
    expect(headers.accept).toEqual(['text/csv']);
  });

  test('sends an empty header, and one with a dot in its name', async () => {
    const { headers } = await sentBy('GET', 'request', ...fixed('a', ''), ...fixed('b.c', 'd'));
    expect(headers).toMatchObject({ a: [''], 'b.c': ['d'] });
  });

  test.each([
    ['application/pen+json', fixed('content-type', 'application/pen+json')],
    ['application/json', ['\trequired param "Content-Type" type string']],
    ['application/json', ['\tmediaTypes */*']],
    ['image/png', ['\tmediaTypes image/*']],
  ])('says once that the body is %s, given %j', async (type, lines) => {
    const { headers } = await sentBy('POST', 'request this', ...lines);
    expect(headers['content-type']).toEqual([type]);
  });

  test('sends a file as bytes', async () => {
    const { body } = await sentBy('PUT', 'request this', '\tmediaTypes image/jpeg');
    expect([...body]).toEqual([255, 0]);
  });

  test.each(['multipart/form-data', 'application/x-www-form-urlencoded'])(
    'fills in %s',
    async (type) => {
      const example = `\texample '''{ "no": 1234567890123456789, "name": "@FILE&" }'''`;
      const { headers, body } = await sentBy(
        ...['POST', 'request type Pen', `\tmediaTypes ${type}`, example],
      );
      const form = await new Response(body, { headers }).formData();
      expect(Object.fromEntries(form)).toEqual({ no: '1234567890123456789', name: '@FILE&' });
    },
  );

  test('sends no body with HEAD', async () => {
    const { method, body } = await sentBy('HEAD', 'request this');
    expect([method, body.length]).toEqual(['HEAD', 0]);
  });
});
