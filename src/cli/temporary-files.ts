import { rmSync, writeFileSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { attempt } from './exit.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Files that wait beside their targets. They are removed if the run fails or is interrupted. */
export class TemporaryFiles {
  private readonly targets = new Map<string, string>();
  private isMoving = false;
  private signal: NodeJS.Signals | undefined;

  constructor() {
    for (const signal of SIGNALS) process.on(signal, this.onSignal);
  }

  /** Returns the temporary file's path. A write in the background could outlast the clean-up. */
  write(target: string, content: string | Uint8Array): string {
    const path = join(dirname(target), `.rapid-ml-${process.pid}-${this.targets.size}.tmp`);
    this.targets.set(path, target);
    writeFileSync(path, content);
    return path;
  }

  async moveIntoPlace(): Promise<void> {
    this.isMoving = true;
    for (const [path, target] of this.targets) {
      await attempt(`write ${target}`, () => rename(path, target));
      this.targets.delete(path);
    }
  }

  /** Removes the files that are left. After a signal, it ends the process as that signal would have. */
  close(): void {
    for (const path of this.targets.keys()) rmSync(path, { force: true });
    for (const signal of SIGNALS) process.off(signal, this.onSignal);
    if (this.signal) process.kill(process.pid, this.signal);
  }

  // Once one file is replaced, the others follow first, so that old and new output are not mixed.
  private readonly onSignal = (signal: NodeJS.Signals): void => {
    this.signal = signal;
    if (!this.isMoving) this.close();
  };
}
