import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { closest } from '../text/closest.js';
import { UsageError } from './exit.js';

/** What people guess that a command is called, if that is nothing like its name. */
const GUESSED_NAMES = new Map([
  ['convert', 'json'],
  ['parse', 'json'],
  ['compile', 'json'],
  ['build', 'json'],
  ['format', 'fmt'],
  ['lint', 'check'],
  ['docs', 'html'],
  ['swagger', 'openapi'],
  ['ts', 'typescript'],
]);

/** Converting is the default, so a mistyped command would be reported as a missing file. */
export function refuseMistypedCommand([first = '']: readonly string[], program: Command): void {
  const names = program.commands.map((command) => command.name());
  if (names.includes(first) || !/^\w[\w-]*$/.test(first) || existsSync(first)) return;
  const meant = GUESSED_NAMES.get(first) ?? closest(first, names)[0];
  if (meant)
    throw new UsageError(`There is no command or file named ${first}. Did you mean ${meant}?`);
}
