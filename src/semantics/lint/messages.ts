import { quote } from '../../text/printable.js';
import { RESOURCES } from '../elements.js';
import { forKinds, type Rule } from '../rules/rule.js';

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

export const deletesStateTheirBody: Rule = ({ elements, report }) => ({
  method(method) {
    if (method.httpMethod !== 'DELETE' || method.request) return;
    const { file } = elements.of(method);
    report(
      'implied-body',
      [method, 'httpMethod'],
      "This DELETE has no 'request', so callers must send the whole resource as its body.",
      "For no body, write a bare 'request' under it. To keep the body, write 'request this'.",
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
    const { statusCode = 200 } = response;
    if (statusCode >= 100 && statusCode <= 599) return;
    const message = `${statusCode} is not an HTTP status, so no server can send this response.`;
    report('invalid-status', [response, 'statusCode'], message, 'Write a status from 100 to 599.');
  });
