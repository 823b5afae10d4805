import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { type ExitCode, FINE } from '../exit.js';
import { print } from '../print.js';

export async function run({ resolved }: { resolved?: boolean }): Promise<ExitCode> {
  const name = resolved ? 'resolved-schema.json' : 'schema.json';
  const schema = createRequire(import.meta.url).resolve(`rapid-ml/${name}`);
  await print(await readFile(schema, 'utf8'));
  return FINE;
}
