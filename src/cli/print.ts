import { fstatSync, writeFileSync } from 'node:fs';
import { type Diagnostic, isError } from '../diagnostics/diagnostic.js';
import { formatDiagnostic } from '../diagnostics/format.js';
import { codeOf } from '../files/reason.js';
import { withLineFeeds } from '../text/lines.js';
import { printable, withoutControls } from '../text/printable.js';
import { attempt } from './exit.js';

type Stream = typeof process.stdout | typeof process.stderr;

/** Resolves once all the text is written. A reader that has gone away, such as `head`, is no failure. */
export async function writeWhole(text: string | Uint8Array, stream: Stream): Promise<void> {
  const target = fstatSync(stream.fd);
  // Node's stream for a file writes once, and does not notice if the disk takes only a part.
  if (target.isFile() || target.isBlockDevice()) return writeFileSync(stream.fd, text);
  // The callback gets every error, but without a listener it would also be thrown.
  if (stream.listenerCount('error') === 0) stream.on('error', () => {});
  return new Promise((resolve, reject) => {
    stream.write(text, (error) => {
      const isClosed = ['EPIPE', 'ERR_STREAM_DESTROYED'].includes(codeOf(error) ?? '');
      if (!error || isClosed) resolve();
      else reject(error);
    });
  });
}

/** A result that cannot be written ends the run. If a message cannot, there is nowhere to say so. */
export function print(text: string | Uint8Array, stream: Stream = process.stdout): Promise<void> {
  if (stream === process.stderr) return writeWhole(text, stream).catch(() => {});
  return attempt('write the output', () => writeWhole(text, stream));
}

/** Source goes to a file or pipe exactly, and to a terminal without the controls that it would obey. */
export function printSource(text: string, exact: string | Uint8Array = text): Promise<void> {
  return print(process.stdout.isTTY ? withoutControls(withLineFeeds(text)) : exact);
}

/** Prints problems that belong to no place in a model. */
export function complain(lines: readonly string[]): Promise<void> {
  return print(lines.map((line) => `rapid-ml: ${printable(line)}\n`).join(''), process.stderr);
}

// Checks report without limit, and all their text at once might not fit in memory.
const BATCH = 1000;

export async function printDiagnostics(
  diagnostics: readonly Diagnostic[],
  textOf: (file: string | undefined) => string | undefined,
  to: 'stdout' | 'stderr' = 'stderr',
): Promise<void> {
  const stream = process[to];
  const color = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  for (let start = 0; start < diagnostics.length; start += BATCH) {
    const blocks = diagnostics
      .slice(start, start + BATCH)
      .map((found) => formatDiagnostic(found, textOf(found.file), { color }));
    await print(`${blocks.join('\n\n')}\n\n`, stream);
  }
}

export function fails(diagnostics: readonly Diagnostic[], options: { strict?: boolean }): boolean {
  return options.strict ? diagnostics.length > 0 : diagnostics.some(isError);
}
