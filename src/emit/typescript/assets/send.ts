import { encode, withBoundary } from './request-body.js';
import { read } from './response-body.js';
import type { Call, ClientOptions, Parameter, Result, Scalar, Setup } from './types.js';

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
