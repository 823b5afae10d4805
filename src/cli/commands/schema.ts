import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { type ExitCode, FINE } from '../exit.js';
import { print } from '../print.js';

export async function run(): Promise<ExitCode> {
  const schema = createRequire(import.meta.url).resolve('rapid-ml/schema.json');
  await print(await readFile(schema, 'utf8'));
  return FINE;
}
