import type { Documented } from '../../model/documented.js';
import type { DocTag, Method, Resource } from '../../model/types.js';
import { URI_VARIABLE } from '../../model/uri.js';
import {
  acceptOf,
  isBodiless,
  isBytes,
  isJSON,
  mediaTypesOf,
  preferredOf,
} from '../../semantics/api/media.js';
import type { EffectiveMessage, EffectiveMethod, Payload } from '../../semantics/views.js';
import { deprecationOf, ownTagsOf } from '../tags.js';
import { type Arguments, argumentsOf, browserNote } from './arguments.js';
import { isText } from './assets/runtime.js';
import type { Catalog } from './catalog.js';
import { isInherited, key, literal } from './syntax.js';
import { constraintsNote } from './types.js';
import type { Writer } from './writer.js';

/** Writes one method of a client. */
export class MethodWriter {
  private readonly effective: EffectiveMethod;
  private readonly args: Arguments;

  constructor(
    private readonly method: Method,
    private readonly resource: Resource,
    private readonly catalog: Catalog,
    private readonly out: Writer,
  ) {
    this.effective = catalog.project.effectiveMethod(method);
    this.args = argumentsOf(resource, this.effective.request, catalog);
  }

  write(name: string, inheritedDeprecation: DocTag | undefined): void {
    const { method, resource, out } = this;
    const { request } = this.effective;
    const docTags = [
      ...ownTagsOf(method),
      ...(inheritedDeprecation && !deprecationOf(method) ? [inheritedDeprecation] : []),
    ];
    const route = `\`${method.httpMethod} ${resource.uri ?? resource.name}\``;
    out.doc(
      { docTags, owner: method },
      out.proseOf(method, method) ?? out.proseOf(resource, resource),
      request.payload ? undefined : out.proseOf(request, method),
      route,
    );

    const outcomes = this.outcomes();
    out.block(
      `async ${name}(args: {`,
      () => this.writeArguments(),
      `}${this.defaultArgument()}): Promise<`,
    );
    const writeOutcomes = (): void => {
      for (const { status, body, source } of outcomes) {
        out.doc(undefined, out.proseOf(source, method));
        out.line(`| runtime.Result<${status}, ${body}>`);
      }
    };
    out.block(undefined, writeOutcomes, '> {');
    const statuses = [...new Set(outcomes.map(({ status }) => String(status)))];
    out.block(undefined, () =>
      out.block('return runtime.send(this.options, {', () => this.writeCall(statuses), '});'),
    );
  }

  private defaultArgument(): string {
    const given = this.args.ofModel.filter((argument) => argument.key !== undefined);
    const isNeeded =
      this.resource.uri === undefined ||
      this.effective.request.payload ||
      given.some(({ isRequired }) => isRequired);
    if (isNeeded) return '';
    return given.some((argument) => isInherited(argument.name))
      ? ' = Object.create(null)'
      : ' = {}';
  }

  private writeArguments(): void {
    const { out, args, catalog } = this;
    const { request } = this.effective;
    for (const argument of args.ofModel) {
      const { key: name, type, isRequired, declaration, constraints } = argument;
      if (name === undefined) continue;
      const fallback =
        declaration?.default === undefined
          ? undefined
          : `The server's default is ${declaration.default}.`;
      out.doc(
        declaration,
        out.proseOf(argument, this.method),
        fallback,
        constraintsNote(constraints),
        browserNote(argument),
      );
      const typeName = catalog.nameOf(type, 'types.');
      out.line(
        isRequired ? `${key(name)}: ${typeName};` : `${key(name)}?: ${typeName} | undefined;`,
      );
    }
    if (this.resource.uri === undefined) {
      out.doc(undefined, 'Where the resource is. The model gives it no URI.');
      out.line(`${args.keyOf('url')}: string;`);
    }
    if (request.payload) {
      out.doc(request.declaration, out.proseOf(request, this.method));
      out.line(`${args.keyOf('body')}: ${this.sentType(request.payload)};`);
    }
    out.line(`${args.keyOf('headers')}?: Record<string, string> | undefined;`);
    out.line(`${args.keyOf('signal')}?: AbortSignal | undefined;`);
  }

  /** A message that only repeats a structure goes by the structure's name. */
  private typeOf(payload: Payload | undefined): string {
    return this.catalog.nameOf((payload?.kind === 'object' && payload.sameAs) || payload, 'types.');
  }

  private sentType(payload: Payload): string {
    const type = this.typeOf(payload);
    const offered = this.offeredFor(this.effective.request);
    if (offered.every(isBytes)) return 'runtime.Bytes | string';
    if (offered.every(isJSON)) return `runtime.Input<${type}>`;
    return offered.some((each) => /^multipart\/form-data/i.test(each))
      ? `runtime.Input<${type}, runtime.Bytes> | FormData | string | runtime.Bytes`
      : `runtime.Input<${type}> | string | runtime.Bytes`;
  }

  private outcomes(): { status: number; body: string; source: Documented }[] {
    const declared = this.effective.responses.map((response) => ({
      status: response.statusCode ?? 200,
      body: this.receivedType(response),
      source: response,
    }));
    const ofSchemes = this.effective.security
      .flatMap(({ scheme }) => scheme.errorResponses ?? [])
      .filter(({ statusCode }) => !declared.some(({ status }) => status === statusCode))
      .map((error) => ({
        status: error.statusCode,
        body: this.method.httpMethod === 'HEAD' ? 'undefined' : 'unknown',
        source: error,
      }));
    return [...declared, ...ofSchemes];
  }

  private offeredFor(message: EffectiveMessage): readonly string[] {
    return mediaTypesOf(message, this.method, this.catalog.project);
  }

  private formatOf(
    response: EffectiveMessage,
  ): 'none' | 'unknown' | 'json' | 'text' | 'bytes' | 'any' {
    if (isBodiless(response, this.method)) return 'none';
    if (!response.payload) return 'unknown';
    const type = preferredOf(this.offeredFor(response));
    if (/^(?:\*|application)\/\*/.test(type)) return 'any';
    if (isJSON(type)) return 'json';
    return isText(type) ? 'text' : 'bytes';
  }

  private receivedType(response: EffectiveMessage): string {
    const type = this.typeOf(response.payload);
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
    for (const response of this.effective.responses) {
      const status = String(response.statusCode ?? 200);
      isSo.set(status, (isSo.get(status) ?? true) && this.formatOf(response) === format);
    }
    return [...isSo.keys()].filter((status) => isSo.get(status));
  }

  private writeCall(statuses: readonly string[]): void {
    const { out, args, resource } = this;
    const { request } = this.effective;
    out.line(`method: '${this.method.httpMethod}',`);
    out.line(
      resource.uri === undefined
        ? `url: args.${args.keyOf('url')},`
        : `path: ${this.pathCode(resource.uri)},`,
    );
    for (const place of ['matrix', 'query', 'header']) {
      const pairs = args.ofModel
        .filter((each) => each.place === place)
        .map(({ name, value }) => `[${literal(name)}, ${value}]`);
      if (pairs.length > 0) out.list(`${place}: [`, pairs, '],');
    }
    if (request.payload) {
      out.line(`body: args.${args.keyOf('body')},`);
      out.list('contentType: [', this.offeredFor(request).map(literal), '],');
    }
    const accept = acceptOf(this.method, this.catalog.project);
    if (accept) out.line(`accept: ${literal(accept)},`);
    out.list('statuses: [', statuses, '],');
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
      const variable = this.args.ofModel.find(
        ({ place, name }) => place === 'path' && name === part,
      );
      return `runtime.segment(${variable?.value})`;
    });
    return parts.filter(Boolean).join(' + ');
  }
}
