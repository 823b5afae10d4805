import { open, stat } from 'node:fs/promises';

const CHUNK_BYTES = 1 << 20;

/** Reads until the input ends or has passed `maxBytes`, which is enough for the parser to refuse it. */
export async function readStream(
  stream: AsyncIterable<Uint8Array>,
  maxBytes: number,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > maxBytes) break;
  }
  return Buffer.concat(chunks);
}

export function readBytes(path: string | URL, maxBytes: number): Promise<Uint8Array> {
  return readStream(chunksOf(path), maxBytes);
}

export async function readRegularFile(path: string, maxBytes: number): Promise<Uint8Array> {
  await requireRegularFile(path);
  return readBytes(path, maxBytes);
}

const DESCRIPTOR = /^\/(?:dev\/stdin|(?:dev|proc\/[^/]+)\/fd\/\d+)$/;

/** Whether a path is a pipe or an open descriptor, whose folder says nothing about its content. */
export async function isStream(path: string): Promise<boolean> {
  return DESCRIPTOR.test(path) || (await stat(path).catch(() => undefined))?.isFIFO() === true;
}

/** Opening a pipe or a device could wait for ever. */
export async function requireRegularFile(path: string): Promise<void> {
  if (!(await stat(path)).isFile()) throw new Error('it is not a regular file');
}

// Pipes and devices do not know their size, so nothing here relies on one.
async function* chunksOf(path: string | URL): AsyncGenerator<Uint8Array> {
  const file = await open(path);
  try {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    for (;;) {
      const { bytesRead } = await file.read(buffer, 0, CHUNK_BYTES, null);
      if (bytesRead === 0) return;
      yield Buffer.from(buffer.subarray(0, bytesRead));
    }
  } finally {
    await file.close();
  }
}
