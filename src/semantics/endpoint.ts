// What goes over the wire in one call. Every export puts this into its own words.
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
import type { EffectiveProperty, Payload, SecurityRequirement, ValueType } from './views.js';

/** A method as a call, with all that is implied or inherited decided. */
export interface Endpoint {
  readonly method: Method;
  readonly resource: Resource;
  readonly api: ResourceAPI;
  /** The resource's and the request's. One of the request replaces one of its name and place. */
  readonly parameters: readonly EndpointParameter[];
  readonly request: EndpointRequest;
  /** The method's own, and then its schemes' errors, for each status that it lacks. */
  readonly responses: readonly EndpointResponse[];
  /** The `Accept` header to send, which prefers JSON. It is empty if no response names a body. */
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
  /** Its own, or else its property's. */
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
  /** The resource or structure that it names, whether or not that travels. */
  readonly body: Resource | Structure | undefined;
  /** The JSON form of `body`, whether or not that travels. Exports name and describe it by this. */
  readonly shape: Payload | undefined;
  /** Whether a payload or bytes travel. */
  readonly hasBody: boolean;
  /** The structure that travels. It is absent without a body, or if the body is only bytes. */
  readonly payload: Payload | undefined;
  /** The formats of its body or examples, with the defaults filled in. Without either, none. */
  readonly mediaTypes: readonly string[];
  /** Those of `mediaTypes` under which the body is bytes, and the payload does not apply. */
  readonly binaryMediaTypes: readonly string[];
  /** Those that stand under it. A response's are its headers. */
  readonly parameters: readonly EndpointParameter[];
  /** Its own, or else those of the resource that it carries, or of that resource's structure. */
  readonly examples: readonly Example[];
}

/** What the caller sends. Every call has one, though it may say nothing. */
export interface EndpointRequest extends EndpointMessage {
  readonly declaration: Message | undefined;
}

/** One answer that the server may give. */
export interface EndpointResponse extends EndpointMessage {
  readonly statusCode: number;
  /** Whether HTTP lets it have a body. A 204, a 304 and the answer to a HEAD never do. */
  readonly allowsBody: boolean;
  /** The security scheme whose error it is, unless it is the method's own. */
  readonly scheme: SecurityScheme | undefined;
}
