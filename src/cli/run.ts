import { CommanderError } from 'commander';
import { reasonOf } from '../files/reason.js';
import { refuseMistypedCommand } from './arguments.js';
import { BAD_USAGE, type ExitCode, FINE, UsageError } from './exit.js';
import { complain, print } from './print.js';
import { createProgram } from './program.js';
import { type Streams, useStreams } from './streams.js';

/** Runs a command, and returns its exit code once all is written. Runs in one process must not overlap. */
export async function run(args: readonly string[], streams: Streams): Promise<ExitCode> {
  useStreams(streams);
  try {
    return await runCommand(args, streams);
  } catch (error) {
    const message =
      error instanceof UsageError ? error.message : `Internal error: ${reasonOf(error)}`;
    await complain([message]);
    return BAD_USAGE;
  }
}

async function runCommand(args: readonly string[], streams: Streams): Promise<ExitCode> {
  // Commander does not wait for a write, so its help, version or complaint is collected first.
  let [output, complaint] = ['', ''];
  let exitCode: ExitCode = FINE;
  const program = createProgram(
    {
      writeOut: (text) => {
        output += text;
      },
      writeErr: (text) => {
        complaint += text;
      },
    },
    (code) => {
      exitCode = code;
    },
  );
  try {
    if (args.length === 0) program.help({ error: true });
    refuseMistypedCommand(args, program);
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (output) await print(output);
    if (complaint) await print(complaint, streams.stderr);
    return error.exitCode === 0 ? FINE : BAD_USAGE;
  }
}
