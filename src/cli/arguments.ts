import type { Command } from 'commander';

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
