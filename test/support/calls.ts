// Reads the calls of a model's first API back from each export, into one form:
// { parameters: ['query size!'], request: BODY, responses: { 200: BODY } }, where a BODY is
// { mediaTypes, required } or null, and `required` is null for bytes.
import { parse as parseHTML } from 'node-html-parser';
import ts from 'typescript';

const sorted = (items) => [...new Set(items)].sort();
const parameter = (place, name, isRequired) => `${place} ${name}${isRequired ? '!' : ''}`;
const body = (mediaTypes, required) => ({
  mediaTypes: sorted(mediaTypes),
  required: required && sorted(required),
});

export function callsInResolved({ resourceAPIs: [api], payloads }) {
  const payloadOf = (id) => payloads.find((each) => each.id === id);
  const bodyOf = (message) => {
    if (!message?.payload) return message?.binaryMediaTypes ? body(message.mediaTypes, null) : null;
    const { items, fields = payloadOf(items).fields } = payloadOf(message.payload);
    const isNeeded = ({ cardinality, readOnly }) =>
      cardinality.min > 0 && !(readOnly && message.kind === 'request');
    return body(
      message.mediaTypes,
      fields.filter(isNeeded).map(({ name }) => name),
    );
  };
  return api.resources.flatMap(({ parameters, methods }) =>
    methods.map(({ request, responses }) => ({
      parameters: sorted(
        [...parameters, ...(request?.parameters ?? [])].map((each) =>
          parameter(each.in, each.name, each.required),
        ),
      ),
      request: bodyOf(request),
      responses: Object.fromEntries(responses.map((each) => [each.statusCode, bodyOf(each)])),
    })),
  );
}

export function callsInOpenAPI({ paths, components }) {
  const objectOf = (schema) => {
    if (schema.$ref) return objectOf(components.schemas[schema.$ref.split('/').pop()]);
    return schema.items ? objectOf(schema.items) : schema;
  };
  const bodyOf = ({ content } = {}) => {
    if (!content) return null;
    const object = Object.values(content)
      .map(({ schema }) => objectOf(schema))
      .find(({ type }) => type === 'object');
    return body(Object.keys(content), object ? (object.required ?? []) : null);
  };
  return Object.values(paths).flatMap((path) =>
    Object.values(path)
      .filter((each) => each.responses)
      .map(({ parameters = [], requestBody, responses }) => ({
        parameters: sorted(
          [...(path.parameters ?? []), ...parameters].map((each) =>
            parameter(each.in, each.name, each.required),
          ),
        ),
        request: bodyOf(requestBody),
        responses: Object.fromEntries(
          Object.entries(responses).map(([status, each]) => [status, bodyOf(each)]),
        ),
      })),
  );
}

export function callsOnPage(page) {
  const rowsOf = (table) =>
    (table?.querySelectorAll(':scope > tbody > tr:not(.below)') ?? []).map((row) => ({
      name: row.querySelector('th').text,
      notes: row
        .querySelector('.type')
        .querySelectorAll('.notes > span')
        .map(({ text }) => text),
    }));
  const bodyOf = (message) => {
    const fact = message
      ?.querySelectorAll('dt')
      .find(({ text }) => text === 'Body')?.nextElementSibling;
    if (!fact) return null;
    const fields = rowsOf(message.querySelector('details > table'));
    const isNeeded = ({ notes }) => notes.includes('required');
    return body(
      fact.querySelectorAll('.notes > span').map(({ text }) => text),
      fact.text.startsWith('bytes') ? null : fields.filter(isNeeded).map(({ name }) => name),
    );
  };
  return parseHTML(page)
    .querySelectorAll('section[id^="method-"]')
    .map((card) => {
      const messages = card.querySelectorAll('.message');
      const request = messages.find((each) => !each.querySelector('.status'));
      const responses = messages.filter((each) => each !== request);
      const rows = [card, request].flatMap((part) => rowsOf(part?.querySelector(':scope > table')));
      return {
        parameters: sorted(
          rows.map(({ name, notes }) => parameter(notes[0], name, notes.includes('required'))),
        ),
        request: bodyOf(request),
        responses: Object.fromEntries(
          responses.map((each) => [each.querySelector('.status').text, bodyOf(each)]),
        ),
      };
    });
}

/** A client knows only the media type that it asks for, so its responses have no `mediaTypes`. */
export function callsInClient(files) {
  const [types, client] = ['types.ts', 'client.ts'].map((name) =>
    ts.createSourceFile(
      name,
      files.find(({ path }) => path === name).content,
      ts.ScriptTarget.ES2022,
      true,
    ),
  );
  const isReadOnly = (member) => member.modifiers !== undefined;
  const requiredIn = (typeText, isRequest) => {
    const name = /types\.(\w+)/.exec(typeText)?.[1];
    if (!name) return null;
    const { members, type } = types.statements.find((each) => each.name?.text === name);
    if (!members) return requiredIn(`types.${type.getText()}`, isRequest);
    const needed = members.filter(
      (each) => !each.questionToken && !(isRequest && isReadOnly(each)),
    );
    return sorted(needed.map((each) => each.name.text));
  };
  const methods = client.statements
    .find(ts.isClassDeclaration)
    .members.filter(ts.isMethodDeclaration);
  return methods.map((method) => {
    const args = new Map(method.parameters[0].type.members.map((each) => [each.name.text, each]));
    const [, call] = method.body.statements[0].expression.arguments;
    const valueOfKey = (key) => call.properties.find(({ name }) => name.text === key)?.initializer;
    const namesIn = (place) =>
      place === 'path'
        ? (valueOfKey(place)
            .getText()
            .match(/(?<=args\.)\w+/g) ?? [])
        : (valueOfKey(place)?.elements.map((pair) => pair.elements[0].text) ?? []);
    const results = method.type.typeArguments[0].types.map(({ typeArguments }) =>
      typeArguments.map((each) => each.getText()),
    );
    return {
      parameters: sorted(
        ['path', 'query', 'header'].flatMap((place) =>
          namesIn(place).map((name) => parameter(place, name, !args.get(name).questionToken)),
        ),
      ),
      request: args.has('body')
        ? body(
            valueOfKey('contentType').elements.map(({ text }) => text),
            requiredIn(args.get('body').type.getText(), true),
          )
        : null,
      responses: Object.fromEntries(
        results.map(([status, type]) => [
          status,
          /^(?:undefined|unknown)$/.test(type) ? null : { required: requiredIn(type, false) },
        ]),
      ),
    };
  });
}
