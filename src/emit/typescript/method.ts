import { essenceOf, isJSON } from '../../model/media-types.js';
import { parameterKeyOf } from '../../model/parameter-key.js';
import { isInterim } from '../../model/status.js';
import type { PathSegment } from '../../model/uri.js';
import type { Endpoint, EndpointResponse } from '../../semantics/endpoint.js';
import type { Payload } from '../../semantics/views.js';
import { capitalize } from '../../text/printable.js';
import { withoutAlias } from '../payload-parts.js';
import { describeSecurity } from '../security-text.js';
import { deprecationOf, ownTagsOf } from '../tags.js';
import { type Argument, type Arguments, argumentsOf, browserNote } from './arguments.js';
import type { Catalog } from './catalog.js';
import type { Safeguards } from './safeguards.js';
import { isInherited, key, literal } from './syntax.js';
import { constraintsNote } from './types.js';
import type { Prose, Writer } from './writer.js';

/** The runtime's lists of statuses, which say how to read each body. */
const READINGS: Record<string, (response: EndpointResponse) => boolean> = {
  json: ({ readAs }) => readAs === 'json',
  onlyJSON: ({ readAs, mediaTypes }) => readAs === 'json' && mediaTypes.every(isJSON),
  text: ({ readAs }) => readAs === 'text',
  bytes: ({ readAs }) => readAs === 'bytes',
};

function streamNote({ responses }: Endpoint): string | undefined {
  const types = responses.flatMap(({ mediaTypes }) => mediaTypes.map(essenceOf));
  return types.includes('text/event-stream')
    ? 'For `text/event-stream`, this call returns only when the server closes the stream. To get each event as it arrives, use `EventSource` or `fetch`.'
    : undefined;
}

/** Writes one method of a client. */
export class MethodWriter {
  private readonly args: Arguments;

  constructor(
    private readonly endpoint: Endpoint,
    private readonly catalog: Catalog,
    private readonly safeguards: Safeguards,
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
      ...(request.hasBody ? [] : this.notesOnBareRequest()),
      route,
      describeSecurity(this.endpoint.security),
      streamNote(this.endpoint),
    );

    out.block(
      `async ${name}(args: {`,
      () => this.writeArguments(),
      `}${this.defaultArgument()}): Promise<`,
    );
    const writeOutcomes = (): void => {
      for (const response of responses) {
        out.doc(response.declaration, out.proseOf(response, method));
        out.line(`| runtime.Result<${response.statusCode}, ${this.receivedType(response)}>`);
      }
    };
    out.block(undefined, writeOutcomes, '> {');
    out.block(undefined, () =>
      out.block('return runtime.send(this.options, {', () => this.writeCall(), '});'),
    );
  }

  /** Its tags are written as text. As tags, they would be taken for the method's. */
  private notesOnBareRequest(): (Prose | undefined)[] {
    const { method, request } = this.endpoint;
    const tags = ownTagsOf(request.declaration).map(({ tag, text, markdown }) => {
      const lead = `${capitalize(tag)} (request): `;
      const note = { documentation: lead + text, markdown: markdown && `${lead}\n\n${markdown}` };
      return this.out.proseOf(note, method);
    });
    return [this.out.proseOf(request, method), ...tags];
  }

  private defaultArgument(): string {
    const given = this.args.ofModel.filter((argument) => argument.key !== undefined);
    const { hasBody, shape } = this.endpoint.request;
    const isNeeded =
      this.endpoint.resource.uri === undefined ||
      (hasBody && shape !== undefined) ||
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
      out.line(`${args.keyOf('body')}${request.shape ? '' : '?'}: ${this.sentType()};`);
    }
    out.line(`${args.keyOf('headers')}?: Record<string, string | undefined> | undefined;`);
    out.line(`${args.keyOf('signal')}?: AbortSignal | undefined;`);
  }

  private typeOf(payload: Payload | undefined): string {
    return this.catalog.nameOf(payload && withoutAlias(payload), 'types.');
  }

  private sentType(): string {
    const { shape, payload, isObject, contents } = this.endpoint.request;
    if (!shape) return `${isObject ? 'object | ' : ''}runtime.Bytes | string | undefined`;
    if (!isObject) return 'runtime.Bytes | string';
    const type = this.typeOf(payload);
    if (contents.every(({ encoding }) => encoding === 'json')) return `runtime.Input<${type}>`;
    return contents.some(({ encoding }) => encoding === 'multipart')
      ? `runtime.Input<${type}, runtime.Bytes> | FormData | string | runtime.Bytes`
      : `runtime.Input<${type}> | string | runtime.Bytes`;
  }

  private receivedType({ statusCode, allowsBody, readAs, shape }: EndpointResponse): string {
    // fetch never returns a 1xx, so another type here would gain nothing, and could stop a caller compiling.
    if (isInterim(statusCode)) return shape ? this.typeOf(shape) : 'unknown';
    if (!readAs) return allowsBody ? 'unknown' : 'undefined';
    const type = this.typeOf(shape);
    return { json: type, text: 'string', bytes: 'Blob', any: `${type} | string | Blob` }[readAs];
  }

  /** The statuses whose every response passes a test. */
  private statusesWhere(test: (response: EndpointResponse) => boolean): string[] {
    const isSo = new Map<string, boolean>();
    for (const response of this.endpoint.responses) {
      const status = String(response.statusCode);
      isSo.set(status, (isSo.get(status) ?? true) && test(response));
    }
    return [...isSo.keys()].filter((status) => isSo.get(status));
  }

  private writeCall(): void {
    const { out, args } = this;
    const { method, path, request, responses, accept } = this.endpoint;
    const { shape, contentType, isObject, mediaTypes, fileFields } = request;
    out.line(`method: '${method.httpMethod}',`);
    out.line(path ? `path: ${this.pathCode(path)},` : `url: args.${args.keyOf('url')},`);
    // A fixed Content-Type is the body's media type already. As a header, it would lose a form's boundary.
    const isImplied = (each: Argument): boolean =>
      request.hasBody &&
      shape !== undefined &&
      each.key === undefined &&
      parameterKeyOf(each) === 'header content-type';
    for (const place of ['matrix', 'query', 'header']) {
      const pairs = args.ofModel
        .filter((each) => each.in === place && !isImplied(each))
        .map(({ name, value }) => `[${literal(name)}, ${value}]`);
      if (pairs.length > 0) out.list(`${place}: [`, pairs, '],');
    }
    if (contentType !== undefined) {
      out.line(`body: args.${args.keyOf('body')},`);
      out.list('contentType: [', (shape ? mediaTypes : [contentType]).map(literal), '],');
      if (isObject) out.line(`objectType: ${literal(contentType)},`);
      if (fileFields.length > 0) out.list('files: [', fileFields.map(literal), '],');
    }
    if (accept) out.line(`accept: ${literal(accept)},`);
    const statuses = new Set(responses.map(({ statusCode }) => String(statusCode)));
    out.list('statuses: [', [...statuses], '],');
    for (const [name, test] of Object.entries(READINGS)) {
      const own = this.statusesWhere(test);
      if (own.length > 0) out.list(`${name}: [`, own, '],');
    }
    const exact = this.safeguards.exactBodiesOf(this.endpoint);
    if (exact.length > 0) out.list('exact: [', exact, '],');
    out.line(`headers: args.${args.keyOf('headers')},`);
    out.line(`signal: args.${args.keyOf('signal')},`);
  }

  private pathCode(path: readonly PathSegment[]): string {
    const parts = path.map((segment) => {
      if (segment.kind === 'literal') return literal(segment.text);
      const variable = this.args.ofModel.find(
        (each) => each.in === 'path' && each.name === segment.name,
      );
      return `runtime.segment(${variable?.value})`;
    });
    return parts.join(' + ');
  }
}
