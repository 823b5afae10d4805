import { CommanderError } from 'commander';
import { reasonOf } from '../files/reason.js';
import { refuseMistypedCommand, withJoinedValues } from './arguments.js';
import { BAD_USAGE, FINE, UsageError } from './exit.js';
import { complain, print } from './print.js';
import { createProgram } from './program.js';

const program = createProgram({
  writeOut: (text) => void print(text).catch(fail),
  writeErr: (text) => void print(text, process.stderr),
});

async function fail(error: unknown): Promise<void> {
  // Commander has already printed its help, version or complaint.
  if (error instanceof CommanderError) {
    process.exitCode ??= error.exitCode === 0 ? FINE : BAD_USAGE;
    return;
  }
  process.exitCode = BAD_USAGE;
  const message =
    error instanceof UsageError ? error.message : `Internal error: ${reasonOf(error)}`;
  await complain([message]);
}

async function run(): Promise<void> {
  if (process.argv.length <= 2) program.help({ error: true });
  const args = withJoinedValues(process.argv.slice(2), program);
  refuseMistypedCommand(args, program);
  await program.parseAsync(args, { from: 'user' });
}

run().catch(fail);
