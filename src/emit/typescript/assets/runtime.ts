import { essenceOf, isJSON, isText } from '../../../model/media-types.js';

export type Scalar = string | number | boolean;

export type Bytes = Blob | Uint8Array;

/** Options for a client. */
export interface ClientOptions {
  /** Replaces the API's base URI. */
  baseUrl?: string | undefined;
  /** Replaces the global `fetch`. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /** Sent with every request, such as `Authorization`. */
  headers?: Record<string, string> | undefined;
  /** Added to every query, such as an API key. */
  query?: Record<string, Scalar> | undefined;
}

/** What a client knows of its model, to keep keys secret and numbers exact. */
export interface Safeguards {
  /** The headers that security schemes name. `fetch` would forward them to any host that it is redirected to. */
  keyHeaders: string[];
  /** For each type, its properties that are exact numbers, and those that have such numbers in an object of another type. */
  exactNumbers: Record<string, [property: string, type?: string][]>;
}

export interface Setup extends ClientOptions {
  safeguards?: Safeguards;
}

/** A response that the model declares. A body that is not JSON comes as text or as a `Blob`. */
export interface Result<Status extends number, Body> {
  status: Status;
  body: Body;
  headers: Headers;
}

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type NeededKeys<Body> = {
  [Key in keyof Body]-?: Same<Pick<Body, Key>, { -readonly [Own in Key]-?: Body[Own] }> extends true
    ? Key
    : never;
}[keyof Body];

/** A body as it is sent: at every depth, read-only properties are optional. */
export type Input<Body, File = never> = Body extends (infer Item)[]
  ? Input<Item, File>[]
  : Body extends object
    ? { [Key in NeededKeys<Body>]: Input<Body[Key], File> } & {
        [Key in Exclude<keyof Body, NeededKeys<Body>>]?: Input<Body[Key], File> | undefined;
      }
    : Body | (string extends Body ? File : never);

/** A request need not have the properties that only the server sets. */
export type Sent<Body, ReadOnly extends keyof Body> = Omit<Body, ReadOnly> & Partial<Body>;

/** Thrown for a status that the model does not declare. */
export class UnexpectedStatusError extends Error {
  readonly status: number;
  readonly body: unknown;
  readonly headers: Headers;

  constructor(request: string, expected: number[], result: Result<number, unknown>, note = '') {
    // A browser hides the status of a redirect.
    const answer = result.status || 'with a redirect';
    super(`${request} answered ${answer}, but the model declares ${expected.join(', ')}.${note}`);
    this.name = 'UnexpectedStatusError';
    this.status = result.status;
    this.body = result.body;
    this.headers = result.headers;
  }
}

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

type Parameter = [name: string, value: Scalar | undefined];

/** One request, as a client's method describes it. */
export interface Call {
  method: string;
  /** An encoded path, after the base URL. */
  path?: string;
  /** The whole address of a resource that has no URI in the model. */
  url?: string;
  matrix?: Parameter[];
  query?: Parameter[];
  header?: Parameter[];
  /** Strings and bytes are sent as they are, and objects as JSON or as a form. */
  body?: unknown;
  /** The media types that the model offers for it. */
  contentType?: string | string[];
  /** The one that an object is sent as, and the fields that are files in a multipart form. */
  objectType?: string;
  files?: string[];
  accept?: string;
  statuses: number[];
  /** The statuses whose body the model gives as JSON, as text and as bytes. */
  json?: number[];
  text?: number[];
  bytes?: number[];
  /** Those of `json` for which the model offers nothing else, so that the `Content-Type` does not matter. */
  onlyJSON?: number[];
  /** The statuses whose body has exact numbers, each with its type in `exactNumbers`. */
  exact?: [status: number, type: string][];
  /** They replace any others of their names, and `undefined` removes one. */
  headers?: Record<string, string | undefined> | undefined;
  signal?: AbortSignal | undefined;
}

/** Encodes the value of a path variable. */
export function segment(value: Scalar): string {
  // An empty value, . or .. would address another resource, however it is escaped.
  if (value === undefined || /^\.{0,2}$/.test(String(value))) {
    throw new TypeError(`A path parameter cannot be ${JSON.stringify(value)}.`);
  }
  return encodeURIComponent(value);
}

/** Reads an argument whose name every object inherits, such as `constructor`. */
export function own<Args extends object, Key extends keyof Args>(args: Args, key: Key): Args[Key] {
  return (Object.keys(args).includes(key as string) ? args[key] : undefined) as Args[Key];
}

const JSON_TYPE = 'application/json';
const FORM_TYPE = 'application/x-www-form-urlencoded';
const MULTIPART_TYPE = 'multipart/form-data';
const REDIRECTS = [301, 302, 303, 307, 308];

export async function send<Outcome>(options: Setup, call: Call): Promise<Outcome> {
  const given = [options.headers, call.headers].flatMap((each) => Object.entries(each ?? {}));
  for (const [name, value] of [...given, ...(call.header ?? [])]) requireSendable(name, value);
  const headers = new Headers(options.headers);
  if (call.accept && !headers.has('accept')) headers.set('accept', call.accept);
  const init: RequestInit = { method: call.method, headers, signal: call.signal ?? null };
  if (call.body !== undefined) {
    const [contentType, body] = encode(call);
    // Only fetch knows the boundary of a multipart form.
    if (body instanceof FormData) headers.delete('content-type');
    else headers.set('content-type', await withBoundary(contentType, body));
    init.body = body;
  }
  for (const [name, value] of call.header ?? []) {
    if (value !== undefined) headers.set(name, String(value));
  }
  for (const [name, value] of Object.entries(call.headers ?? {})) {
    if (value === undefined) headers.delete(name);
    else headers.set(name, value);
  }
  const names: string[] = [];
  headers.forEach((_value, name) => void names.push(name));
  const key = options.safeguards?.keyHeaders.find((name) => names.includes(name.toLowerCase()));
  const declaresRedirect = call.statuses.some((status) => REDIRECTS.includes(status));
  if (declaresRedirect || key) init.redirect = 'manual';

  const address = call.url ?? (options.baseUrl ?? '').replace(/\/$/, '') + call.path;
  const transport = options.fetch ?? fetch;
  const response = await transport(withParameters(address, options, call), init);
  const request = `${call.method} ${address}`;
  const isHidden = response.type === 'opaqueredirect';
  if (isHidden && declaresRedirect) {
    throw new Error(`${request} was redirected, and a browser does not let scripts see where to.`);
  }
  const body = await read(response, call, request, options.safeguards);
  const result = { status: response.status, body, headers: response.headers };
  if (call.statuses.includes(response.status)) return result as Outcome;
  const note =
    key && (isHidden || REDIRECTS.includes(response.status))
      ? ` The redirect was not followed, because that could send the header ${key} to another host.`
      : '';
  throw new UnexpectedStatusError(request, call.statuses, result, note);
}

/** The message leaves the value out, since that may be a secret. */
function requireSendable(name: string, value: Scalar | undefined): void {
  const text = String(value);
  // fetch removes the line breaks at both ends.
  if (!/[^\t\r\n -~\x80-\xff]/.test(text) && !/[\r\n]/.test(text.trim())) return;
  throw new TypeError(
    `The header "${name}" cannot have this value. HTTP allows only Latin-1 text, with no line breaks or other controls.`,
  );
}

function withParameters(address: string, options: ClientOptions, call: Call): string {
  const [path, ...given] = address.split('?');
  const query = given.concat(encoded(call.query), encoded(Object.entries(options.query ?? {})));
  return [path, ...encoded(call.matrix)].join(';') + (query.length ? `?${query.join('&')}` : '');
}

function encoded(parameters: Parameter[] = []): string[] {
  return parameters
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${encodeURIComponent(name)}=${encodeURIComponent(String(value))}`);
}

/** Chooses among the offered media types, and encodes the body as the one chosen. */
function encode({
  body,
  contentType = JSON_TYPE,
  objectType,
  files = [],
}: Call): [string, string | Blob | FormData] {
  const offered = ([] as string[]).concat(contentType);
  const offerOf = (type: string): string | undefined =>
    offered.find((each) => essenceOf(each) === essenceOf(type)) ??
    (offered.some((each) => covers(each, type)) ? type : undefined);
  const concrete = offered.filter(
    (type) => !type.includes('*') && essenceOf(type) !== MULTIPART_TYPE,
  );

  if (typeof body === 'string' || isBytes(body)) {
    const content = typeof body === 'string' ? body : blobOf(body);
    // A string is sent as JSON if the model offers JSON.
    const type =
      typeof content === 'string'
        ? (concrete.find(isJSON) ??
          concrete[0] ??
          offerOf('text/plain') ??
          offerOf(JSON_TYPE) ??
          offerOf('application/xml'))
        : ((content.type ? offerOf(content.type) : undefined) ??
          concrete.find((each) => !isJSON(each)) ??
          offerOf('application/octet-stream') ??
          concrete[0]);
    if (type) return [type, content];
  } else if (body instanceof FormData) {
    if (offerOf(MULTIPART_TYPE)) return [MULTIPART_TYPE, body];
  } else {
    const fields = Array.isArray(body) ? [] : fieldsOf(body);
    const hasFiles = fields.some(([, value]) => value instanceof Blob);
    const type = objectType ?? concrete.find(isJSON) ?? offerOf(FORM_TYPE) ?? '';
    if (isJSON(type) && !hasFiles) return [type, jsonOf(body)];
    const isForm = essenceOf(type) === FORM_TYPE;
    if (Array.isArray(body) && (isForm || offerOf(MULTIPART_TYPE)))
      throw new TypeError('A list cannot be sent as a form, which has only named fields.');
    if (isForm && !hasFiles)
      return [type, String(new URLSearchParams(fields as [string, string][]))];
    if (offerOf(MULTIPART_TYPE)) {
      const parts = new FormData();
      for (const [name, value] of fields)
        parts.append(name, files.includes(name) ? fileOf(value) : value);
      return [MULTIPART_TYPE, parts];
    }
  }
  const usable = offerOf(MULTIPART_TYPE)
    ? 'an object, a FormData, or a Blob whose type has the boundary'
    : 'a string, or a Blob of such a type';
  throw new TypeError(`This body cannot be encoded as ${offered.join(' or ')}. Pass ${usable}.`);
}

/** `JSON.stringify` alone would write a file as `{}`. */
function jsonOf(value: unknown): string {
  return JSON.stringify(value, function (this: Record<string, unknown>, key, item: unknown) {
    if (!isBytes(this[key])) return item;
    throw new TypeError(
      `The file in "${key}" cannot be sent inside a list or a nested object. Pass it as base64.`,
    );
  });
}

/** Adds the boundary of a multipart Blob. Its type has that in lower case, so it is read from the content. */
async function withBoundary(mediaType: string, body: string | Blob): Promise<string> {
  if (typeof body === 'string' || !body.type.startsWith('multipart/')) return mediaType;
  const [, boundary] = /;\s*boundary="?([^";]+)/.exec(body.type) ?? [];
  if (!boundary || essenceOf(body.type) !== essenceOf(mediaType)) return mediaType;
  const lines = (await body.slice(0, 4096).text()).split('\r\n');
  const written =
    lines.find((line) => line.toLowerCase() === `--${boundary}`)?.slice(2) ?? boundary;
  return body.type.replace(/(;\s*boundary="?)[^";]+/, (_, lead) => lead + written);
}

/** A form repeats the name for each item of a list, and holds a nested object as JSON. */
function fieldsOf(body: unknown): [string, string | Blob][] {
  const fields: [string, string | Blob][] = [];
  for (const [name, value] of Object.entries(body ?? {})) {
    for (const item of Array.isArray(value) ? value : [value]) {
      if (isBytes(item)) fields.push([name, blobOf(item)]);
      else if (typeof item === 'object') fields.push([name, jsonOf(item)]);
      else if (item !== undefined) fields.push([name, String(item)]);
    }
  }
  return fields;
}

/** The model gives a file's string as base64. One that is not base64 is the file's text. */
function fileOf(value: string | Blob): Blob {
  if (value instanceof Blob) return value;
  // Tools wrap base64 into lines of one length, which ordinary text does not have.
  const lines = value.replace(/\r?\n$/, '').split(/\r?\n/);
  const width = lines[0]?.length ?? 0;
  const isWrapped = lines.every(
    ({ length }, index) => length === width || (length < width && index === lines.length - 1),
  );
  const base64 = lines.join('');
  if (!isWrapped || !base64 || base64.length % 4 > 0 || !/^[a-z\d+/]*={0,2}$/i.test(base64))
    return new Blob([value]);
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return new Blob([bytes]);
}

function isBytes(value: unknown): value is Bytes {
  return value instanceof Blob || value instanceof Uint8Array;
}

function blobOf(bytes: Bytes): Blob {
  return bytes instanceof Blob ? bytes : new Blob([new Uint8Array(bytes)]);
}

async function read(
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

function covers(wildcard: string, mediaType: string): boolean {
  const [start = '', end] = essenceOf(wildcard).replace('*/*', '*').split('*');
  return end !== undefined && mediaType.startsWith(start) && essenceOf(mediaType).endsWith(end);
}
