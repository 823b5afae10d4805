import { isJSON, isText } from '../../../model/media-types.js';
import type { Call, Safeguards } from './types.js';

/** Thrown for a 2xx body that should be JSON and is not, and for a number that JavaScript would change. */
export class InvalidBodyError extends Error {
  readonly status: number;
  readonly text: string;
  readonly headers: Headers;

  constructor(request: string, response: Response, text: string, fault = 'is not valid JSON') {
    super(`${request} answered ${response.status} with a body that ${fault}.`);
    this.name = 'InvalidBodyError';
    this.status = response.status;
    this.text = text;
    this.headers = response.headers;
  }
}

export async function read(
  response: Response,
  call: Call,
  request: string,
  safeguards?: Safeguards,
): Promise<unknown> {
  const { status } = response;
  if (call.method === 'HEAD' || [204, 205, 304].includes(status)) return undefined;
  const blob = await response.blob();
  if (call.bytes?.includes(status)) return blob;
  const type = response.headers.get('content-type');
  if (call.text?.includes(status)) return decoderFor(type ?? '').decode(await blob.arrayBuffer());
  const saysJSON = type !== null && isJSON(type);
  if (blob.size === 0 && !(saysJSON && response.ok && call.json?.includes(status)))
    return undefined;
  const mustBeJSON = call.onlyJSON?.includes(status) === true;
  if (type && !mustBeJSON && !saysJSON && !isText(type)) return blob;

  const text = decoderFor(type ?? '').decode(await blob.arrayBuffer());
  if (type && !mustBeJSON && !saysJSON) return text;
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    // A gateway may answer an error with a page of its own, and the caller still needs the status.
    if (response.ok && (mustBeJSON || saysJSON))
      throw new InvalidBodyError(request, response, text);
    return text;
  }
  for (const [declared, name] of call.exact ?? []) {
    const path = declared === status && inexactIn(json, name, safeguards?.exactNumbers ?? {});
    if (!path) continue;
    const fault = `has a number in ${path} that is too large for JavaScript to hold exactly`;
    throw new InvalidBodyError(request, response, text, fault);
  }
  return json;
}

/** The path of an exact number that is beyond the safe integers, so that `JSON.parse` may have changed it. */
function inexactIn(
  json: unknown,
  root: string,
  types: Safeguards['exactNumbers'],
): string | undefined {
  const parts: [value: unknown, type: string | undefined, path: string][] = [[json, root, 'body']];
  for (const [value, type, path] of parts) {
    if (Array.isArray(value)) {
      for (const [index, item] of value.entries()) parts.push([item, type, `${path}[${index}]`]);
    } else if (type === undefined) {
      if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) return path;
    } else if (typeof value === 'object' && value !== null) {
      for (const [key, inner] of types[type] ?? [])
        if (Object.getOwnPropertyDescriptor(value, key))
          parts.push([Reflect.get(value, key), inner, `${path}.${key}`]);
    }
  }
  return undefined;
}

function decoderFor(mediaType: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(/;\s*charset="?([\w-]+)/i.exec(mediaType)?.[1]);
  } catch {
    // The charset is unknown.
    return new TextDecoder();
  }
}
