import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { closest } from '../text/closest.js';
import { UsageError } from './exit.js';

/** Joins each option to its value, so that a value such as `-V` is not taken for a flag. */
export function withJoinedValues(args: readonly string[], program: Command): string[] {
  const options = program.commands.flatMap((command) => command.options);
  const rest = [...args];
  const joined: string[] = [];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (arg === '--') return [...joined, arg, ...rest];
    const option = options.find(
      ({ required, short, long }) => required && [short, long].includes(arg),
    );
    joined.push(option && rest.length > 0 ? `${option.long}=${rest.shift()}` : arg);
  }
  return joined;
}

/** Converting is the default, so a mistyped command would be reported as a missing file. */
export function refuseMistypedCommand([first = '']: readonly string[], program: Command): void {
  const names = program.commands.map((command) => command.name());
  if (names.includes(first) || !/^\w[\w-]*$/.test(first) || existsSync(first)) return;
  const [meant] = first === 'format' ? ['fmt'] : closest(first, names);
  if (meant)
    throw new UsageError(`There is no command or file named ${first}. Did you mean ${meant}?`);
}
