import { isHTTPStatus, statusOf } from '../../model/status.js';
import { asMedia, asName } from '../../printing/spelling.js';
import { listOf, printable, quote } from '../../text/printable.js';
import type { EndpointContent } from '../endpoint.js';
import { forKinds, type Rule } from '../rules/rule.js';

const MOST_NAMED = 3;

export const patchesArePartial: Rule = ({ project, report }) => ({
  method(method) {
    if (method.httpMethod !== 'PATCH') return;
    const { request } = project.endpointOf(method);
    const { payload, mediaTypes } = request;
    // A JSON Patch or a list describes changes, and each change may well have required fields.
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

export const requestsStateTheirBody: Rule = ({ elements, project, report }) => ({
  method(method) {
    const verb = method.httpMethod;
    const { request, resource } = project.endpointOf(method);
    if (request.declaration || (verb !== 'DELETE' && verb !== 'POST')) return;
    const { file } = elements.of(method);
    const whole = resource.kind === 'collectionResource' ? 'list' : 'resource';
    const aboutItem =
      verb === 'POST' && whole === 'list'
        ? ` For one item, write 'request type ${resource.type}'.`
        : '';
    const aboutResponse =
      method.responses.length === 0
        ? ` It also returns the ${whole}, unless you write 'response statusCode 204'.`
        : '';
    report(
      'implied-body',
      [method, 'httpMethod'],
      `This ${verb} has no 'request', so callers must send the whole ${whole} as its body.`,
      `For no body, write a bare 'request' under it. To keep the body, write 'request this'.${aboutItem}${aboutResponse}`,
      verb === 'POST' ? undefined : file.childEdit(method, 'request'),
    );
  },
});

const isInForm = ({ encoding }: EndpointContent): boolean =>
  encoding === 'form' || encoding === 'multipart';

export const structuresAreSent: Rule = ({ elements, project, report }) => ({
  method(method) {
    const { resource, request, responses } = project.endpointOf(method);
    for (const message of [request, ...responses]) {
      const { declaration, body, hasBody, payload, mediaTypes, contents } = message;
      if (!declaration || 'mediaTypes' in declaration || !resource.mediaTypes) continue;
      // A resource has a form's media type for its uploads, and hardly any client reads an answer in one.
      const isForm =
        message !== request &&
        contents.some(isInForm) &&
        contents.every(
          (each) => isInForm(each) || message.binaryMediaTypes.includes(each.mediaType),
        );
      if (body?.kind !== 'structure' || !hasBody || (payload && !isForm)) continue;
      const types = printable(mediaTypes.map(asMedia).join(', '));
      const [result, meant, kept] = isForm
        ? [`${quote(body.name)} is sent as a form, not as JSON`, 'JSON', 'form']
        : [
            `its body is those bytes, and ${quote(body.name)} is never sent`,
            'the structure',
            'bytes',
          ];
      report(
        'structure-as-bytes',
        [declaration, 'type'],
        `This ${declaration.kind} takes ${types} from its resource, so ${result}.`,
        `Under it, write 'mediaTypes application/json' to send ${meant}, or 'mediaTypes ${types}' to keep the ${kept}.`,
        elements.of(method).file.childEdit(declaration, 'mediaTypes application/json'),
      );
    }
  },
});

export const formsAreNotLists: Rule = ({ project, suggester, report }) => ({
  method(method) {
    const { request } = project.endpointOf(method);
    const { payload, declaration, contentType = '' } = request;
    if (payload?.kind !== 'list' || !request.isListInForm) return;
    const item = suggester.spellingOfType(payload.items.structure, declaration ?? method);
    report(
      'list-as-form',
      declaration ? [declaration] : [method, 'httpMethod'],
      `This request's body is a list, which cannot be sent as ${printable(contentType)}.`,
      `For one item, write 'request type ${printable(item)}'. For several, send a structure that has a list as a property, or use application/json.`,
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
    if (isHTTPStatus(statusCode)) return;
    const message = `${statusCode} is not an HTTP status, so no server can send this response.`;
    report('invalid-status', [response, 'statusCode'], message, 'Write a status from 100 to 599.');
  });
