export type Scalar = string | number | boolean;

/** Options for a client. */
export interface ClientOptions {
  /** Replaces the API's base URI. */
  baseUrl?: string;
  /** Replaces the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Sent with every request, such as `Authorization`. */
  headers?: Record<string, string>;
  /** Added to every query, such as an API key. */
  query?: Record<string, Scalar>;
}

/** A response that the model declares. A body that is not JSON comes as text. */
export interface Result<Status extends number, Body> {
  status: Status;
  body: Body;
  headers: Headers;
}

/** A request need not have the properties that only the server sets. */
export type Sent<Body, ReadOnly extends keyof Body> = Omit<Body, ReadOnly> & Partial<Body>;

/** Thrown for a status that the model does not declare. */
export class UnexpectedStatusError extends Error {
  readonly status: number;
  readonly body: unknown;
  readonly headers: Headers;

  constructor(request: string, expected: number[], result: Result<number, unknown>) {
    super(`${request} answered ${result.status}, but the model declares ${expected.join(', ')}.`);
    this.name = 'UnexpectedStatusError';
    this.status = result.status;
    this.body = result.body;
    this.headers = result.headers;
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
  /** A string is sent as it is, and anything else as JSON. */
  body?: unknown;
  contentType?: string;
  accept?: string;
  statuses: number[];
  headers?: Record<string, string> | undefined;
  signal?: AbortSignal | undefined;
}

/** Encodes the value of a path variable. */
export function segment(value: Scalar): string {
  // No encoding keeps these from changing which resource is meant.
  if (value === undefined || /^\.{0,2}$/.test(String(value))) {
    throw new TypeError(`A path parameter cannot be ${JSON.stringify(value)}.`);
  }
  return encodeURIComponent(value);
}

/** Reads an argument whose name every object inherits, such as `constructor`. */
export function own<Args extends object, Key extends keyof Args>(args: Args, key: Key): Args[Key] {
  return (Object.keys(args).includes(key as string) ? args[key] : undefined) as Args[Key];
}

export async function send<Outcome>(options: ClientOptions, call: Call): Promise<Outcome> {
  const headers = new Headers(options.headers);
  if (call.accept && !headers.has('accept')) headers.set('accept', call.accept);
  const init: RequestInit = { method: call.method, headers, signal: call.signal ?? null };
  if (call.body !== undefined) {
    const { body, contentType = '' } = call;
    const fits = typeof body === 'string' ? !contentType.includes('*') : isJSON(contentType);
    headers.set('content-type', fits ? contentType : 'application/json');
    init.body = typeof body === 'string' ? body : JSON.stringify(body);
  }
  for (const [name, value] of (call.header ?? []).concat(Object.entries(call.headers ?? {}))) {
    if (value !== undefined) headers.set(name, String(value));
  }

  const address = call.url ?? (options.baseUrl ?? '').replace(/\/$/, '') + call.path;
  const transport = options.fetch ?? fetch;
  const response = await transport(withParameters(address, options, call), init);
  const result = { status: response.status, body: await read(response), headers: response.headers };
  if (call.statuses.includes(response.status)) return result as Outcome;
  throw new UnexpectedStatusError(`${call.method} ${address}`, call.statuses, result);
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

async function read(response: Response): Promise<unknown> {
  const text = await response.text();
  if (text === '') return undefined;
  try {
    return isJSON(response.headers.get('content-type') ?? 'application/json')
      ? JSON.parse(text)
      : text;
  } catch {
    return text;
  }
}

function isJSON(mediaType: string): boolean {
  return /^[^;*]*[/+]json\s*(;|$)/i.test(mediaType);
}
