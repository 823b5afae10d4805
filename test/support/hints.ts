import { expect } from 'vitest';
import { sampleBodyOf } from '../../src/semantics/samples/sample.js';
import { exported, judgeOf } from './openapi.js';
import { projectOf } from './projects.js';

export const nested = (depth, ...lines) => lines.map((line) => '\t'.repeat(depth) + line);
export const linted = (source, options?) => projectOf(source, { lint: true, ...options });

/** The hint of a model's one problem, and the pieces of it that stand in quotes. */
export async function adviceOn(source, code, options?) {
  const { diagnostics } = await linted(source, options);
  expect(diagnostics.map((each) => each.code)).toEqual([code]);
  const [{ hint }] = diagnostics;
  return { hint, quoted: [...hint.matchAll(/(?<!\w)'(.*?)'(?!\w)/g)].map(([, text]) => text) };
}

/** The last method of a model that must be clean: its samples, and its OpenAPI operation. */
export async function outcomeOf(source) {
  const project = await linted(source);
  expect(project.diagnostics).toEqual([]);
  const method = project.model.resourceAPIs[0].resources.flatMap(({ methods }) => methods).at(-1);
  const { request, responses } = project.endpointOf(method);
  const { paths, document } = await exported(source);
  const path = Object.values(paths).at(-1);
  const operation = path[method.httpMethod.toLowerCase()];
  const sent = operation.requestBody?.content['application/json'].schema.$ref.split('/').at(-1);
  return {
    request: request.payload && sampleBodyOf(request.payload, true, project),
    response: responses[0]?.payload && sampleBodyOf(responses[0].payload, false, project),
    parameters: [...(path.parameters ?? []), ...(operation.parameters ?? [])],
    accepts: (body) => judgeOf(document)(sent, body),
    operation,
    sent,
    schemas: document.components.schemas,
  };
}
