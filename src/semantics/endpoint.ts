// What is sent and received in one call. Exports only present this.
import type {
  Constraint,
  ErrorResponse,
  Example,
  Message,
  Method,
  Parameter,
  Resource,
  ResourceAPI,
  SecurityScheme,
  Structure,
} from '../model/types.js';
import type { PathSegment } from '../model/uri.js';
import type { EffectiveProperty, Payload, SecurityRequirement, ValueType } from './views.js';

/** A method as a call, with all that is implied or inherited decided. */
export interface Endpoint {
  readonly method: Method;
  readonly resource: Resource;
  readonly api: ResourceAPI;
  /** The resource's URI, with its literal parts escaped. Absent if the resource has none. */
  readonly path: readonly PathSegment[] | undefined;
  /** The resource's and the request's. If both have one of the same name and place, the request's wins. */
  readonly parameters: readonly EndpointParameter[];
  readonly request: EndpointRequest;
  /** The method's responses, then its security schemes' errors for statuses that it does not declare. */
  readonly responses: readonly EndpointResponse[];
  /** The `Accept` header to send, which prefers JSON. It is empty if no response has a body. */
  readonly accept: string;
  /** Any one of these will do. A public call has none. */
  readonly security: readonly SecurityRequirement[];
}

/** A value in a path, a query or a header. */
export interface EndpointParameter {
  readonly name: string;
  readonly in: 'path' | 'matrix' | 'query' | 'header';
  readonly required: boolean;
  /** Absent for a URI variable that has no `templateParam`, which is a string. */
  readonly declaration: Parameter | undefined;
  /** The property that it takes its type from. */
  readonly property: EffectiveProperty | undefined;
  /** Absent if the name does not resolve. */
  readonly type: ValueType | undefined;
  readonly constraints: readonly Constraint[];
  /** The text that is sent. For an enum, that is a constant's value, not its name. */
  readonly default: string | undefined;
  readonly fixed: string | undefined;
  /** Its own, or else that of the nearest `param` tag, or else its property's. */
  readonly documentation: string | undefined;
  readonly markdown: string | undefined;
}

/** What requests and responses have in common. */
export interface EndpointMessage {
  /** Absent if the message is implied. */
  readonly declaration: Message | ErrorResponse | undefined;
  /** Its own. For an implied response, the text of its method's `return` tag. */
  readonly documentation: string | undefined;
  readonly markdown: string | undefined;
  /** The resource or structure that it names, whether or not that is sent. */
  readonly body: Resource | Structure | undefined;
  /** The payload of `body`, even if the message has no body or sends bytes. Exports take names and descriptions from it. */
  readonly shape: Payload | undefined;
  /** Whether it has a payload or bytes. A request that has only an example has a body too. */
  readonly hasBody: boolean;
  /** The structure that is sent. It is absent without a body, or if the body is only bytes. */
  readonly payload: Payload | undefined;
  /** The formats of its body or examples, with the defaults filled in. Without either, none. */
  readonly mediaTypes: readonly string[];
  /** Those of `mediaTypes` under which the body is bytes, and the payload does not apply. */
  readonly binaryMediaTypes: readonly string[];
  /** The body under each of `mediaTypes`. */
  readonly contents: readonly EndpointContent[];
  /** The fields that a multipart body has as files of raw bytes. Under JSON, they are base64. */
  readonly fileFields: readonly string[];
  /** Those that are written under it. A response's are its headers. */
  readonly parameters: readonly EndpointParameter[];
  /** Its own, or else its resource's, or those of that resource's structure that show nothing which it leaves out. */
  readonly examples: readonly Example[];
}

/** How a body is written. */
export type Encoding = 'json' | 'form' | 'multipart' | 'text' | 'bytes';

/** A message's body under one media type. */
export interface EndpointContent {
  readonly mediaType: string;
  readonly encoding: Encoding;
  /** Whether it is any text, because it is a text type and the structure has no properties. */
  readonly isPlainText: boolean;
  /** Those of the message's examples that look as if they are written in it. */
  readonly examples: readonly Example[];
}

/** What the caller sends. Every call has one, even if it has no body and no parameters. */
export interface EndpointRequest extends EndpointMessage {
  readonly declaration: Message | undefined;
  /** Whether HTTP lets it have a body. A HEAD and a TRACE have none, whatever the model gives them. */
  readonly allowsBody: boolean;
  /** Whether its body is a list that would go as a form. That cannot be sent, since a form has named fields. */
  readonly isListInForm: boolean;
  /** The one of `mediaTypes` to send, never a wildcard. Absent if there is no body. */
  readonly contentType: string | undefined;
  /** How the body is written under `contentType`. */
  readonly encoding: Encoding | undefined;
  /** Whether the body is made from an object, as it is for JSON, a form or a multipart form. */
  readonly isObject: boolean;
  /** The first example that suits `encoding`. For an object, it is JSON. Without one, an export makes a sample. */
  readonly example: string | undefined;
}

/** One answer that the server may give. */
export interface EndpointResponse extends EndpointMessage {
  readonly statusCode: number;
  /** Whether HTTP lets it have a body. A 1xx, 204, 205 or 304 and the answer to a HEAD never do. */
  readonly allowsBody: boolean;
  /** How to read its body. It is `any` under a wildcard, where the answer's `Content-Type` decides. */
  readonly readAs: 'json' | 'text' | 'bytes' | 'any' | undefined;
  /** The security scheme whose error it is, unless it is the method's own. */
  readonly scheme: SecurityScheme | undefined;
}
