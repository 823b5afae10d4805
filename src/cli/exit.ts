import { reasonOf } from '../files/reason.js';

export const FINE = 0;
export const BAD_MODEL = 1;
export const BAD_USAGE = 2;

export type ExitCode = typeof FINE | typeof BAD_MODEL | typeof BAD_USAGE;

/** Wrong usage, or a file that cannot be read or written. It ends the run with `BAD_USAGE`. */
export class UsageError extends Error {}

/** Runs a file operation, and words its failure for the user. */
export async function attempt<Result>(
  what: string,
  action: () => Promise<Result>,
): Promise<Result> {
  try {
    return await action();
  } catch (error) {
    throw error instanceof UsageError
      ? error
      : new UsageError(`Cannot ${what}: ${reasonOf(error)}.`);
  }
}
