import { readFile } from 'node:fs/promises';
import { type ExitCode, FINE } from '../exit.js';
import { print } from '../print.js';

export async function run(): Promise<ExitCode> {
  // The path is from dist/cli, where this is bundled.
  const schema = `${import.meta.dirname}/../../schema/rapid-model.schema.json`;
  await print(await readFile(schema, 'utf8'));
  return FINE;
}
