// The files of this folder are joined into the client's runtime.ts, each without its first paragraph.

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

export type Parameter = [name: string, value: Scalar | undefined];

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
