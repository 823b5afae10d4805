import { isJSON, isJSONLines } from '../../model/media-types.js';
import type { Example } from '../../model/types.js';
import { isJSONText } from '../../text/json.js';
import { printable, quote } from '../../text/printable.js';
import { MESSAGES, RESOURCES } from '../elements.js';
import type { Project } from '../project.js';
import { forKinds, type Rule } from '../rules/rule.js';
import { type Judge, misfitOf, problemOf } from '../samples/fit.js';
import type { Payload, ValueType } from '../views.js';

/** A model writes a default as a string, whatever the parameter's type. */
function valueIn(text: string, type: ValueType, project: Project): unknown {
  const root = project.rootTypeOf(type);
  if (root?.kind === 'enum')
    return project.valuesOf(root).find(({ value }) => String(value) === text)?.value ?? text;
  const isNumber =
    /^[+-]?[\d.]/.test(text.trim()) && !/[^\d.e+\s-]/i.test(text) && Number.isFinite(Number(text));
  if (root?.family === 'number' && isNumber) return Number(text);
  return root?.family === 'boolean' && /^(?:true|false)$/.test(text) ? text === 'true' : text;
}

export const defaultsFit =
  (matches: Judge['matches']): Rule =>
  ({ project, report }) =>
    forKinds([...RESOURCES, ...MESSAGES, 'securityScheme'], (owner) => {
      for (const parameter of project.parametersOf(owner)) {
        const { declaration, type, constraints } = parameter;
        for (const key of ['default', 'fixed'] as const) {
          const text = parameter[key];
          if (text === undefined || !declaration || !type) continue;
          const problem = problemOf(valueIn(text, type, project), type, constraints, {
            project,
            matches,
          });
          if (!problem) continue;
          report(
            'invalid-default',
            [declaration, 'name'],
            `The ${key} value ${quote(text)} is not one that ${quote(parameter.name)} can have: it ${printable(problem)}.`,
            "Change the value, or the parameter's type.",
          );
        }
      }
    });

/** The JSON values in an example, each with the payload that it must fit. */
function documentsIn(
  text: string,
  mediaTypes: readonly string[],
  payload: Payload | undefined,
): [string, Payload | undefined][] {
  const isLines = mediaTypes.some(isJSONLines) && !(mediaTypes.some(isJSON) && isJSONText(text));
  if (!isLines) return [[text, payload]];
  const item = payload?.kind === 'list' ? payload.items : payload;
  const lines = text.split(/[\r\n]/).filter((line) => line.trim() !== '');
  return lines.map((line) => [line, item]);
}

export const examplesFit =
  (matches: Judge['matches']): Rule =>
  ({ project, report }) => {
    const faultOf = (
      text: string,
      payload: Payload | undefined,
      isRequest: boolean,
    ): [message: string, hint: string] | undefined => {
      let json: unknown;
      try {
        json = JSON.parse(text);
      } catch (error) {
        const reason = printable((error as Error).message.replace(/, (?:\.\.\.)?".*/s, ''));
        return [
          `This example starts like JSON, but is not: ${reason}.`,
          'JSON needs double quotes around keys, and allows no trailing commas or comments.',
        ];
      }
      const misfit = payload && misfitOf(json, payload, isRequest, { project, matches });
      return (
        misfit && [
          `This example does not fit its payload: ${printable(`${misfit.path || 'it'} ${misfit.problem}`)}.`,
          'Change the example, or the model if the example is right.',
        ]
      );
    };
    const check = (
      examples: readonly Example[],
      mediaTypes: readonly string[],
      payload: Payload | undefined,
      isRequest = false,
    ): void => {
      if (mediaTypes.length > 0 && !mediaTypes.some((type) => /json|\*/i.test(type))) return;
      for (const example of examples) {
        if (!('body' in example) || !/^\s*[{[]/.test(example.body)) continue;
        const fault = documentsIn(example.body, mediaTypes, payload)
          .map(([text, expected]) => faultOf(text, expected, isRequest))
          .find(Boolean);
        if (fault) report('example-mismatch', [example], ...fault);
      }
    };
    return {
      structure: (structure) =>
        structure.examples && check(structure.examples, [], project.payloadOf(structure)),
      ...forKinds(
        RESOURCES,
        (resource) =>
          resource.examples &&
          check(resource.examples, resource.mediaTypes ?? [], project.payloadOf(resource)),
      ),
      method(method) {
        const { request, responses } = project.endpointOf(method);
        for (const message of [request, ...responses]) {
          check(
            message.examples.filter((example) => project.parentOf(example) === message.declaration),
            message.mediaTypes,
            message.payload,
            message === request,
          );
        }
      },
    };
  };
