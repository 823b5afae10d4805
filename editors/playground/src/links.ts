// Packs a model into the page's address, and unpacks it.
import { type Model, modelIn } from './model-json.js';

const LINK_PREFIX = '#model=';
const MOST_LINKED_BYTES = 2_000_000;

export const hasLink = (): boolean => location.hash.startsWith(LINK_PREFIX);

export async function linkTo(model: Model): Promise<string> {
  const json = new Blob([JSON.stringify(model)]);
  if (json.size > MOST_LINKED_BYTES) throw new RangeError('The model is too large for a link.');
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream('deflate-raw')),
  ).arrayBuffer();
  const base64 = btoa(
    Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''),
  );
  return location.href.replace(
    /#.*|$/,
    LINK_PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', ''),
  );
}

/** Throws if the link is damaged, or unpacks to too much. */
export async function linkedModel(): Promise<Model> {
  const base64 = location.hash.slice(LINK_PREFIX.length).replaceAll('-', '+').replaceAll('_', '/');
  const packed = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  let size = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > MOST_LINKED_BYTES) throw new RangeError('It is too large.');
      output.enqueue(chunk);
    },
  });
  const unpacked = inSlices(packed)
    .pipeThrough(new DecompressionStream('deflate-raw'))
    .pipeThrough(bounded);
  return modelIn(await new Response(unpacked).text());
}

// Each slice is unpacked whole before the bound is checked, and can grow a thousandfold.
function inSlices(bytes: Uint8Array<ArrayBuffer>): ReadableStream<BufferSource> {
  const SLICE = 1024;
  let offset = 0;
  return new ReadableStream({
    pull(output) {
      if (offset >= bytes.length) return output.close();
      output.enqueue(bytes.subarray(offset, offset + SLICE));
      offset += SLICE;
    },
  });
}
