import { randomBytes } from 'node:crypto';
import {
  closeSync,
  constants,
  ftruncateSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { codeOf, reasonOf } from '../files/reason.js';
import { UsageError } from './exit.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const OWNER_ONLY = 0o600;

export interface OutputFile {
  readonly path: string;
  readonly content: string | Uint8Array;
  /** The bytes that the content was made from. A file that no longer has them is left alone. */
  readonly madeFrom?: Uint8Array;
}

interface Pending {
  readonly file: OutputFile;
  /** Where the links in the file's path end. */
  readonly target: string;
  readonly exists: boolean;
}

/**
 * Complete copies of new content, which wait beside their targets. They are removed if the run fails
 * or is interrupted. Each step is synchronous, so that no signal is handled in the middle of a write.
 */
export class TemporaryFiles {
  private readonly pending = new Map<string, Pending>();
  private readonly prefix = `.rapid-ml-${randomBytes(4).toString('hex')}`;

  constructor() {
    for (const signal of SIGNALS) process.on(signal, this.onSignal);
  }

  /** `mode` is that of the target, if it exists. Others may not be allowed to read that, so nor may they read its copy. */
  write(file: OutputFile, target: string, mode: number | undefined): void {
    const path = join(dirname(target), `${this.prefix}-${this.pending.size}.tmp`);
    this.pending.set(path, { file, target, exists: mode !== undefined });
    writeFileSync(path, file.content, {
      flag: 'wx',
      mode: mode === undefined ? 0o666 : mode & OWNER_ONLY,
    });
  }

  /** Gives each target its new content. It returns those that were left alone, because they have changed. */
  putInPlace(): OutputFile[] {
    const changed: OutputFile[] = [];
    for (const [copy, { file, target, exists }] of this.pending) {
      try {
        if (hasChanged(file, target)) changed.push(file);
        else if (exists) overwrite(target, file.content);
        else renameSync(copy, target);
      } catch (error) {
        this.pending.delete(copy);
        throw new UsageError(
          `Cannot write ${file.path}: ${reasonOf(error)}. Its new content is in ${copy}.`,
        );
      }
      rmSync(copy, { force: true });
      this.pending.delete(copy);
    }
    return changed;
  }

  /** Removes the files that are left. A signal that came during a write ends the process first. */
  async close(): Promise<void> {
    await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
    this.cleanUp();
  }

  private cleanUp(): void {
    for (const path of this.pending.keys()) rmSync(path, { force: true });
    for (const signal of SIGNALS) process.off(signal, this.onSignal);
  }

  private readonly onSignal = (signal: NodeJS.Signals): void => {
    this.cleanUp();
    process.kill(process.pid, signal);
  };
}

function hasChanged({ madeFrom, content }: OutputFile, target: string): boolean {
  if (!madeFrom) return false;
  try {
    const bytes = readFileSync(target);
    // Under another of its names, this run may have written it already.
    return !bytes.equals(madeFrom) && !bytes.equals(Buffer.from(content));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return true;
    throw error;
  }
}

/** Writing into the file itself keeps its owner, its ACL and its hard links, which a new file would lack. */
function overwrite(path: string, content: string | Uint8Array): void {
  const descriptor = openSync(path, constants.O_WRONLY);
  try {
    writeFileSync(descriptor, content);
    ftruncateSync(descriptor, Buffer.byteLength(content));
  } finally {
    closeSync(descriptor);
  }
}
