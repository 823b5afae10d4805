import { compileErrors, validate } from '@readme/openapi-parser';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { expect } from 'vitest';
import { toOpenAPI } from '../../src/openapi.js';
import { soundProjectOf } from './projects.js';

export async function expectValid(document) {
  const result = await validate(structuredClone(document), { resolve: { external: false } });
  expect(result.valid ? '' : compileErrors(result)).toBe('');
}

/** Exports a model, and has a real validator check the result. */
export async function exported(source, { ignore, ...options } = {}) {
  const result = toOpenAPI(await soundProjectOf(source, { ignore }), options);
  await expectValid(result.document);
  return { ...result, ...result.document, schemas: result.document.components.schemas };
}

/** Tells whether a value fits one of a document's schemas. */
export function judgeOf(document) {
  const ajv = addFormats(new Ajv({ strict: false })).addSchema(
    { components: document.components },
    'api',
  );
  return (name, value) => ajv.validate(`api#/components/schemas/${name}`, value);
}
