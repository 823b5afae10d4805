// Compiles the schema with ajv's standalone mode, and mends some costs in the code that it writes.
import Ajv from 'ajv/dist/2020.js';
import standaloneCode from 'ajv/dist/standalone/index.js';

const HELPERS = `
const NO_PATH = { instancePath: '', rootData: null, dynamicAnchors: {} };
let withPaths = false;
function append(list, more) { for (const item of more) list.push(item); return list; }
export function schemaErrorsOf(json) {
  withPaths = false;
  if (validate(json)) return [];
  withPaths = true;
  validate(json);
  return validate.errors;
}`;

export const VALIDATOR_TYPES = `export interface SchemaError {
  instancePath: string;
  schemaPath: string;
  keyword: string;
  params: Record<string, unknown>;
}
export function schemaErrorsOf(json: unknown): SchemaError[];
`;

export function validatorModule(schema) {
  const ajv = new Ajv({
    allErrors: true,
    strict: true,
    // Smaller code loads faster, and src/model/validate.ts has its own messages.
    inlineRefs: false,
    messages: false,
    // The patterns name ASCII only, and Unicode mode makes their loops use a stack.
    unicodeRegExp: false,
    code: { source: true, esm: true },
  });
  const code = standaloneCode(ajv, ajv.compile(schema))
    // ajv copies the list of errors for each new one, which is quadratic when there are many.
    .replaceAll('vErrors.concat(', 'append(vErrors, ')
    // It records a blank error for each failed `if`, and then drops it.
    .replace(
      /const (err\d+) = \{\};if\(vErrors === null\)\{[^}]*\}else \{vErrors.push\(\1\);\}/g,
      '',
    )
    // And it builds a path for every value. Only the second run, after a failure, needs them.
    .replace(/, (?=\{instancePath[:,])/g, ', !withPaths ? NO_PATH : ');
  return code + HELPERS;
}
