import { isIgnored } from '../../diagnostics/codes.js';
import { createDiagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { baseVariablesOf, filledBaseURIOf } from '../../model/base-uri.js';
import type { ResourceAPI } from '../../model/types.js';
import { Namer } from '../definitions.js';
import type { Catalog } from './catalog.js';
import { MethodWriter } from './method.js';
import { Safeguards } from './safeguards.js';
import { identifier, literal } from './syntax.js';
import { Writer } from './writer.js';

// A client with a `then` would be taken for a promise.
const TAKEN_MEMBERS = ['constructor', 'options', 'then', '__proto__'];

export function clientFile(catalog: Catalog): string {
  const out = new Writer((name, from) => catalog.linkTo(name, from, 'types.'));
  const classNames = new Namer(identifier);
  out.line();
  out.line("import * as runtime from './runtime.js';");
  out.line("import type * as types from './types.js';");
  out.region('client.imports');
  out.line();
  out.line("export { InvalidBodyError, UnexpectedStatusError } from './runtime.js';");
  out.line("export type { ClientOptions, Result } from './runtime.js';");
  out.line('export type { types };');
  const safeguards = new Safeguards(catalog);
  out.line();
  safeguards.write(out);
  for (const api of catalog.model.resourceAPIs) {
    const name = classNames.qualify(`${api.name}Client`);
    out.line();
    out.doc(api, out.proseOf(api, api));
    out.block(`export class ${name} {`, () => {
      writeConstructor(api, out);
      writeMethods(api, catalog, safeguards, out);
      out.line();
      out.region(`${name}.members`);
    });
  }
  out.line();
  out.region('client.extra');
  return out.text;
}

/** Warns of each method that is generated, but that `fetch` will refuse to send. */
export function unsendableCallsOf({ model, project }: Catalog): Diagnostic[] {
  if (isIgnored('not-exportable', project.ignore)) return [];
  const methods = model.resourceAPIs.flatMap(({ resources }) =>
    resources.flatMap((each) => each.methods),
  );
  return methods.flatMap((method) => {
    const verb = method.httpMethod;
    const isForbidden = verb === 'TRACE' || verb === 'CONNECT';
    // curl can send a GET with a body, but fetch cannot.
    const hasStrayBody = verb === 'GET' && project.endpointOf(method).request.shape;
    if (!isForbidden && !hasStrayBody) return [];
    return createDiagnostic(
      'not-exportable',
      project.placeOf(method, 'httpMethod'),
      `The client cannot call this method: fetch refuses ${isForbidden ? verb : `a ${verb} with a body`}.`,
      isForbidden ? undefined : 'Send parameters in the query instead, or use POST.',
    );
  });
}

function writeConstructor(api: ResourceAPI, out: Writer): void {
  const baseURI = filledBaseURIOf(api);
  out.line('protected readonly options: runtime.Setup;');
  out.line();
  if (baseURI && !baseVariablesOf(api).some(({ isGuess }) => isGuess)) {
    out.block('constructor(options: runtime.ClientOptions = {}) {', () =>
      out.line(
        `this.options = { ...options, safeguards, baseUrl: options.baseUrl ?? ${literal(baseURI)} };`,
      ),
    );
  } else {
    out.block('constructor(options: runtime.ClientOptions & { baseUrl: string }) {', () =>
      out.line('this.options = { ...options, safeguards };'),
    );
  }
}

function writeMethods(
  api: ResourceAPI,
  catalog: Catalog,
  safeguards: Safeguards,
  out: Writer,
): void {
  const namer = new Namer(identifier, TAKEN_MEMBERS);
  for (const resource of api.resources) {
    for (const method of resource.methods) {
      const name = namer.qualify(
        method.name ?? method.httpMethod.toLowerCase() + resource.name,
        resource.name,
      );
      out.line();
      new MethodWriter(catalog.project.endpointOf(method), catalog, safeguards, out).write(name);
    }
  }
}
