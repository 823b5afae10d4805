import { fstatSync, type Stats, writeFileSync } from 'node:fs';
import { type Diagnostic, isError } from '../diagnostics/diagnostic.js';
import { formatDiagnostic } from '../diagnostics/format.js';
import { codeOf } from '../files/reason.js';
import { withLineFeeds } from '../text/lines.js';
import { printable, withoutControls } from '../text/printable.js';
import { attempt } from './exit.js';
import { type Output, streams } from './streams.js';

const isOnDisk = (target: Stats): boolean => target.isFile() || target.isBlockDevice();

/** Resolves once all the text is written. A reader that has gone away, such as `head`, is no failure. */
export async function writeWhole(text: string | Uint8Array, stream: Output): Promise<void> {
  const { fd } = stream;
  // Node's stream for a file writes once, and does not notice if the disk takes only a part.
  if (fd !== undefined && isOnDisk(fstatSync(fd))) return writeFileSync(fd, text);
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
export function print(text: string | Uint8Array, stream: Output = streams.stdout): Promise<void> {
  if (stream === streams.stderr) return writeWhole(text, stream).catch(() => {});
  return attempt('write the output', () => writeWhole(text, stream));
}

/** Source goes to a file or pipe exactly, and to a terminal without the controls that it would obey. */
export function printSource(text: string, exact: string | Uint8Array = text): Promise<void> {
  return print(streams.stdout.isTTY ? withoutControls(withLineFeeds(text)) : exact);
}

/** Prints problems that belong to no place in a model. */
export function complain(lines: readonly string[]): Promise<void> {
  return print(lines.map((line) => `rapid-ml: ${printable(line)}\n`).join(''), streams.stderr);
}

// Checks report without limit, and all their text at once might not fit in memory.
const BATCH = 1000;

export async function printDiagnostics(
  diagnostics: readonly Diagnostic[],
  textOf: (file: string | undefined) => string | undefined,
  to: 'stdout' | 'stderr' = 'stderr',
): Promise<void> {
  const stream = streams[to];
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
