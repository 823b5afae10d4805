import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { curlFor } from '../../../src/emit/html/curl.js';
import { resource } from '../../support/models.js';
import { soundProjectOf } from '../../support/projects.js';

test("a shell passes a model's text to curl as it is", async () => {
  const text = "'; $(echo x) `echo y` \\";
  const project = await soundProjectOf(
    resource(
      ...['URI /pens/{no}', '\ttemplateParam no property no', 'method PUT', '\trequest this'],
      ...['\t\tparam a type string', `\t\t\tfixed ${JSON.stringify(text)}`],
      ...['\t\trequired param "@file" type string', '\t\trequired param "q r" type int in query'],
    ),
  );
  const [one] = project.model.resourceAPIs[0].resources;
  const command = curlFor(one.methods[0], one, { name: text }, project);
  const printed = execFileSync('sh', ['-c', `curl() { printf '%s\\n' "$@"; }; ${command}`]);
  expect(String(printed).trim().split('\n')).toEqual([
    ...['-X', 'PUT', 'http://localhost/pens/0?q%20r=0', '-H', `a: ${text}`],
    ...['-H', 'Content-Type: application/json', '--data-raw', JSON.stringify({ name: text })],
  ]);
});
