import { essenceOf, isJSON, preferredOf } from '../../model/media-types.js';
import { credentialsOf, describeCredential } from '../../model/security.js';
import { URI_VARIABLE } from '../../model/uri.js';
import type { Endpoint, EndpointResponse } from '../../semantics/endpoint.js';
import type { Payload } from '../../semantics/views.js';
import { deprecationOf, ownTagsOf } from '../tags.js';
import { type Arguments, argumentsOf, browserNote } from './arguments.js';
import { isText } from './assets/runtime.js';
import type { Catalog } from './catalog.js';
import { isInherited, key, literal } from './syntax.js';
import { constraintsNote } from './types.js';
import type { Writer } from './writer.js';

const FORM_OR_WILDCARD =
  /^(?:\*\/\*|(?:application|multipart)\/\*|application\/x-www-form-urlencoded|multipart\/form-data)$/;

/** Whether the runtime can encode an object as this. It has no writer of XML, for one. */
function takesObjects(mediaType: string): boolean {
  const essence = essenceOf(mediaType);
  return isJSON(essence) || FORM_OR_WILDCARD.test(essence);
}

function securityNote({ security }: Endpoint): string | undefined {
  const alternatives = security.map(({ scheme, scopes }) => {
    const sent = credentialsOf(scheme).map((each) => `\`${describeCredential(each)}\``);
    const scoped = scopes.length > 0 ? ` with the scopes ${scopes.join(', ')}` : '';
    return `${scheme.name} (${sent.join(' and ')})${scoped}`;
  });
  return alternatives.length > 0 ? `Secured by ${alternatives.join(' or ')}.` : undefined;
}

/** Writes one method of a client. */
export class MethodWriter {
  private readonly args: Arguments;

  constructor(
    private readonly endpoint: Endpoint,
    private readonly catalog: Catalog,
    private readonly out: Writer,
  ) {
    this.args = argumentsOf(endpoint);
  }

  write(name: string): void {
    const { out } = this;
    const { method, resource, request, responses } = this.endpoint;
    const inherited = deprecationOf(method) ? undefined : deprecationOf(resource);
    const docTags = ownTagsOf(method).concat(inherited ?? []);
    const route = `\`${method.httpMethod} ${resource.uri ?? resource.name}\``;
    out.doc(
      { docTags, owner: method },
      out.proseOf(method, method) ?? out.proseOf(resource, resource),
      request.hasBody ? undefined : out.proseOf(request, method),
      route,
      securityNote(this.endpoint),
    );

    out.block(
      `async ${name}(args: {`,
      () => this.writeArguments(),
      `}${this.defaultArgument()}): Promise<`,
    );
    const writeOutcomes = (): void => {
      for (const response of responses) {
        out.doc(undefined, out.proseOf(response, method));
        out.line(`| runtime.Result<${response.statusCode}, ${this.receivedType(response)}>`);
      }
    };
    out.block(undefined, writeOutcomes, '> {');
    out.block(undefined, () =>
      out.block('return runtime.send(this.options, {', () => this.writeCall(), '});'),
    );
  }

  private defaultArgument(): string {
    const given = this.args.ofModel.filter((argument) => argument.key !== undefined);
    const isNeeded =
      this.endpoint.resource.uri === undefined ||
      this.endpoint.request.hasBody ||
      given.some(({ required }) => required);
    if (isNeeded) return '';
    return given.some((argument) => isInherited(argument.name))
      ? ' = Object.create(null)'
      : ' = {}';
  }

  private writeArguments(): void {
    const { out, args, catalog } = this;
    const { method, resource, request } = this.endpoint;
    for (const argument of args.ofModel) {
      const { key: name, type, required, declaration, constraints } = argument;
      if (name === undefined) continue;
      const fallback =
        argument.default === undefined ? undefined : `The server's default is ${argument.default}.`;
      out.doc(
        declaration,
        out.proseOf(argument, method),
        fallback,
        constraintsNote(constraints),
        browserNote(argument),
      );
      const typeName = catalog.nameOf(type, 'types.');
      out.line(required ? `${key(name)}: ${typeName};` : `${key(name)}?: ${typeName} | undefined;`);
    }
    if (resource.uri === undefined) {
      out.doc(undefined, 'Where the resource is. The model gives it no URI.');
      out.line(`${args.keyOf('url')}: string;`);
    }
    if (request.hasBody) {
      out.doc(request.declaration, out.proseOf(request, method));
      out.line(`${args.keyOf('body')}: ${this.sentType()};`);
    }
    out.line(`${args.keyOf('headers')}?: Record<string, string | undefined> | undefined;`);
    out.line(`${args.keyOf('signal')}?: AbortSignal | undefined;`);
  }

  /** A message that only repeats a structure goes by the structure's name. */
  private typeOf(payload: Payload | undefined): string {
    return this.catalog.nameOf((payload?.kind === 'object' && payload.sameAs) || payload, 'types.');
  }

  private sentType(): string {
    const { payload, mediaTypes: offered } = this.endpoint.request;
    if (!payload || !offered.some(takesObjects)) return 'runtime.Bytes | string';
    const type = this.typeOf(payload);
    if (offered.every(isJSON)) return `runtime.Input<${type}>`;
    return offered.some((each) => /^multipart\/form-data/i.test(each))
      ? `runtime.Input<${type}, runtime.Bytes> | FormData | string | runtime.Bytes`
      : `runtime.Input<${type}> | string | runtime.Bytes`;
  }

  private formatOf(
    response: EndpointResponse,
  ): 'none' | 'unknown' | 'json' | 'text' | 'bytes' | 'any' {
    if (!response.allowsBody) return 'none';
    if (!response.hasBody) return 'unknown';
    const type = preferredOf(response.mediaTypes);
    if (response.binaryMediaTypes.includes(type)) return 'bytes';
    if (/^(?:\*|application)\/\*/.test(type)) return 'any';
    if (isJSON(type)) return 'json';
    return isText(type) ? 'text' : 'bytes';
  }

  private receivedType(response: EndpointResponse): string {
    const type = this.typeOf(response.shape);
    const types = {
      none: 'undefined',
      unknown: 'unknown',
      json: type,
      text: `${type} | string`,
      bytes: 'Blob',
      any: `${type} | string | Blob`,
    };
    return types[this.formatOf(response)];
  }

  /** The statuses whose every response has this format. */
  private statusesWith(format: 'json' | 'bytes'): string[] {
    const isSo = new Map<string, boolean>();
    for (const response of this.endpoint.responses) {
      const status = String(response.statusCode);
      isSo.set(status, (isSo.get(status) ?? true) && this.formatOf(response) === format);
    }
    return [...isSo.keys()].filter((status) => isSo.get(status));
  }

  private writeCall(): void {
    const { out, args } = this;
    const { method, resource, request, responses, accept } = this.endpoint;
    out.line(`method: '${method.httpMethod}',`);
    out.line(
      resource.uri === undefined
        ? `url: args.${args.keyOf('url')},`
        : `path: ${this.pathCode(resource.uri)},`,
    );
    for (const place of ['matrix', 'query', 'header']) {
      const pairs = args.ofModel
        .filter((each) => each.in === place)
        .map(({ name, value }) => `[${literal(name)}, ${value}]`);
      if (pairs.length > 0) out.list(`${place}: [`, pairs, '],');
    }
    if (request.hasBody) {
      out.line(`body: args.${args.keyOf('body')},`);
      out.list('contentType: [', request.mediaTypes.map(literal), '],');
    }
    if (accept) out.line(`accept: ${literal(accept)},`);
    const statuses = new Set(responses.map(({ statusCode }) => String(statusCode)));
    out.list('statuses: [', [...statuses], '],');
    for (const format of ['json', 'bytes'] as const) {
      const own = this.statusesWith(format);
      if (own.length > 0) out.list(`${format}: [`, own, '],');
    }
    out.line(`headers: args.${args.keyOf('headers')},`);
    out.line(`signal: args.${args.keyOf('signal')},`);
  }

  private pathCode(uri: string): string {
    // Splitting at a pattern with a group puts the variables at the odd places.
    const parts = uri.split(URI_VARIABLE).map((part, index) => {
      if (index % 2 === 0) return part && literal(part.replace(/[ #{}\\]/g, encodeURIComponent));
      const variable = this.args.ofModel.find((each) => each.in === 'path' && each.name === part);
      return `runtime.segment(${variable?.value})`;
    });
    return parts.filter(Boolean).join(' + ');
  }
}
