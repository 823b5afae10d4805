// Other tests run the commands within the test's process. This starts the built program for each.
import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { folderWith } from '../support/folders.js';
import { get } from '../support/models.js';

const SOURCE = get();

test.each([
  ['json -', 0, /"rapidModel"/],
  ['check m.rapid --require-docs', 1, /missing-doc/],
  ['resolve m.rapid', 0, /"payloads"/],
  ['openapi m.rapid', 0, /"openapi"/],
  ['html m.rapid', 0, /<html/],
  ['typescript m.rapid -o api --check', 1, /client\.ts/],
  ['fmt m.rapid', 0, /^rapidModel Zoo/],
  ['from-json m.json', 0, /^rapidModel Zoo/],
  ['validate m.json', 0, /valid/],
  ['schema', 0, /"\$schema"/],
  ['--no-such-flag', 2, /--help/],
])(
  '%s as a process exits with %i, and prints what the function does',
  async (args, status, output) => {
    const folder = folderWith({ 'm.rapid': SOURCE, 'm.json': JSON.stringify(parse(SOURCE)) });
    const result = folder.spawn(args, SOURCE);
    expect([result.status, result.stdout + result.stderr]).toEqual([
      status,
      expect.stringMatching(output),
    ]);
    expect(result).toMatchObject(await folder.run(args, SOURCE));
  },
);
