import type { Message, Method, Resource, ResourceAPI, SecuredBy } from '../../model/types.js';
import type { SourceWriter } from '../source-writer.js';
import { asName, asPath, dotted, id, quoted } from '../spelling.js';
import { writeTitle } from './data.js';
import { asScope, writeDefinitions } from './libraries.js';
import {
  writeExamples,
  writeMediaTypes,
  writeParameters,
  writePayloadClauses,
  writeUses,
} from './payload.js';

export function writeAPI(api: ResourceAPI, out: SourceWriter): void {
  const { version, baseURI } = api;
  const address = [
    version !== undefined && `version ${quoted(version)}`,
    baseURI !== undefined && `baseURI ${quoted(baseURI)}`,
  ];
  out.element(api, ['resourceAPI', id(api, 'name'), ...address], () => {
    writeTitle(api, out);
    writeSecurity(api.securedBy, out);
    out.list('with autoRealizations', api.autoRealizations, (file) => out.line(quoted(file)));
    for (const resource of api.resources) {
      out.blankLine();
      writeResource(resource, out);
    }
    writeDefinitions(api, out);
  });
}

function writeSecurity(securedBy: readonly SecuredBy[] | undefined, out: SourceWriter): void {
  out.list('secured by', securedBy, (use) =>
    out.line(dotted(use, 'scheme'), () =>
      out.list('authorized for scopes', use.scopes, (scope) => out.line(asScope(scope))),
    ),
  );
}

function writeResource(resource: Resource, out: SourceWriter): void {
  const { kind, name, uri, parameters } = resource;
  // The parameters are one list, so those of a collection stay on their side of the URI.
  const inURI = parameters.filter((parameter) => parameter.kind !== 'collectionParam');
  const before = parameters.slice(0, inURI[0] ? parameters.indexOf(inURI[0]) : 0);
  const after = parameters
    .slice(before.length)
    .filter((parameter) => parameter.kind === 'collectionParam');
  out.element(
    resource,
    [resource.default && 'default', kind, asName(name), 'type', dotted(resource, 'type')],
    () => {
      writeParameters(before, out);
      if (uri !== undefined) out.line(['URI', asPath(uri)], () => writeParameters(inURI, out));
      writeSecurity(resource.securedBy, out);
      writeParameters(after, out);
      writePayloadClauses(resource, out);
      for (const descriptor of resource.linkDescriptors ?? []) {
        const keyword = descriptor.default ? 'default linkDescriptor' : 'linkDescriptor';
        writeUses(`${keyword} ${asName(descriptor.name)}`, descriptor.properties, out);
      }
      writeMediaTypes(resource, out);
      for (const method of resource.methods) writeMethod(method, out);
      writeExamples(resource, out);
    },
  );
}

function writeMethod(method: Method, out: SourceWriter): void {
  out.element(
    method,
    ['method', method.httpMethod, method.name !== undefined && id(method, 'name')],
    () => {
      writeSecurity(method.securedBy, out);
      if (method.request) writeMessage(method.request, out);
      for (const response of method.responses) writeMessage(response, out);
    },
  );
}

function writeMessage(message: Message, out: SourceWriter): void {
  const { kind, type, resource, statusCode } = message;
  const words = [
    kind,
    message.this && 'this',
    type !== undefined && `type ${dotted(message, 'type')}`,
    resource !== undefined && dotted(message, 'resource'),
    statusCode !== undefined && `statusCode ${statusCode}`,
  ];
  out.element(message, words, () => {
    writePayloadClauses(message, out);
    writeMediaTypes(message, out);
    writeParameters(message.parameters, out);
    writeExamples(message, out);
  });
}
