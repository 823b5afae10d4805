import type { Readable, Writable } from 'node:stream';

export type Output = Writable & { readonly fd?: number; readonly isTTY?: boolean };

export interface Streams {
  readonly stdin: Readable;
  readonly stdout: Output;
  readonly stderr: Output;
}

/** The standard streams of the run that is in progress. */
export let streams: Streams = process;

export function useStreams(ofRun: Streams): void {
  streams = ofRun;
}
