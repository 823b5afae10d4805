import { statusOf } from '../../model/status.js';
import { asName } from '../../printing/spelling.js';
import { listOf, printable, quote } from '../../text/printable.js';
import { RESOURCES } from '../elements.js';
import { forKinds, type Rule } from '../rules/rule.js';

const MOST_NAMED = 3;
const COLON_VARIABLE = /(?<=^|\/):([\p{L}_][\p{L}\d_]*)/gu;

export const variablesHaveBraces: Rule = ({ elements, report }) =>
  forKinds(RESOURCES, (resource) => {
    const [segment, name] = resource.uri?.matchAll(COLON_VARIABLE).next().value ?? [];
    if (!segment) return;
    const { file } = elements.of(resource);
    const { start, end } = file.sourceMap.spanOf(resource, 'uri');
    report(
      'colon-variable',
      [resource, 'uri'],
      `${quote(segment)} is a fixed part of this path, not a variable.`,
      `For a variable, write {${name}}. For a real colon, write %3A.`,
      file.text.slice(start, end).replace(COLON_VARIABLE, '{$1}'),
    );
  });

export const variablesHaveTypes: Rule = ({ project, report }) =>
  forKinds(RESOURCES, (resource) => {
    const structure = project.resolve(resource, 'type');
    for (const { name, declaration } of project.parametersOf(resource)) {
      if (declaration || !structure) continue;
      const type = project.propertiesOf(structure).find((each) => each.name === name)?.type;
      if (!type || type.kind === 'structure') continue;
      const root = project.rootTypeOf(type);
      const isString =
        root?.kind === 'enum'
          ? root.baseType !== 'int'
          : !/number|boolean/.test(root?.family ?? '');
      if (isString) continue;
      const written = printable(asName(name));
      report(
        'untyped-variable',
        [resource, 'uri'],
        `The variable ${quote(name)} has no 'templateParam', so it is a string, though that property of ${quote(structure.name)} is ${quote(type.name)}.`,
        `Under the URI, write 'templateParam ${written} property ${written}' for the property's type, or 'templateParam ${written} type string'.`,
      );
    }
  });

export const patchesArePartial: Rule = ({ project, report }) => ({
  method(method) {
    if (method.httpMethod !== 'PATCH') return;
    const { request } = project.endpointOf(method);
    const { payload, mediaTypes } = request;
    // A JSON Patch, or any list, holds changes, and what each must say is rightly required.
    const isJSONPatch = mediaTypes.every((type) => /json-patch/i.test(type));
    if (payload?.kind !== 'object' || isJSONPatch) return;
    const names = payload.fields
      .filter(({ cardinality, isReadOnly }) => cardinality.min > 0 && !isReadOnly)
      .map(({ name }) => quote(name));
    if (names.length === 0) return;
    const shown = names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED - 1), 'others'] : names;
    const change = printable(asName(`${payload.structure.name}Change`));
    report(
      'required-in-patch',
      request.declaration ? [request.declaration] : [method, 'httpMethod'],
      `This PATCH must always send ${listOf(shown, 'and')}, so the update is not partial.`,
      `Declare 'structure ${change}' with what may change, all optional, and write 'request type ${change}'. To replace the whole, use PUT.`,
    );
  },
});

export const deletesStateTheirBody: Rule = ({ elements, report }) => ({
  method(method) {
    if (method.httpMethod !== 'DELETE' || method.request) return;
    const { file } = elements.of(method);
    const aboutResponse =
      method.responses.length === 0
        ? " It also returns the resource, unless you write 'response statusCode 204'."
        : '';
    report(
      'implied-body',
      [method, 'httpMethod'],
      "This DELETE has no 'request', so callers must send the whole resource as its body.",
      `For no body, write a bare 'request' under it. To keep the body, write 'request this'.${aboutResponse}`,
      file.firstError ? undefined : file.childEdit(method, 'request'),
    );
  },
});

export const parametersStateTheirPlace: Rule = ({ report }) => ({
  request({ parameters }) {
    for (const parameter of parameters.filter((each) => each.in === undefined)) {
      report(
        'implied-header',
        [parameter, 'name'],
        `The parameter ${quote(parameter.name)} does not say where it goes, so it is a header.`,
        "Add 'in query' or 'in header' at the end of its line.",
      );
    }
  },
});

export const statusesExist: Rule = ({ report }) =>
  forKinds(['response', 'errorResponse'], (response) => {
    const statusCode = statusOf(response);
    if (statusCode >= 100 && statusCode <= 599) return;
    const message = `${statusCode} is not an HTTP status, so no server can send this response.`;
    report('invalid-status', [response, 'statusCode'], message, 'Write a status from 100 to 599.');
  });
