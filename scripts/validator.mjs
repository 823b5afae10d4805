// Compiles the schema with ajv's standalone mode, and mends some costs in the code that it writes.
import Ajv from 'ajv/dist/2020.js';
import standaloneCode from 'ajv/dist/standalone/index.js';

const HELPERS = `
let withPaths = false;
function add(list, instancePath, schemaPath, keyword, params) {
  const error = { instancePath, schemaPath, keyword, params };
  return list === null ? [error] : (list.push(error), list);
}
function append(list, more) { if (list === null) return more; for (const item of more) list.push(item); return list; }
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

const withoutDescriptions = (schema) =>
  JSON.parse(JSON.stringify(schema, (key, value) => (key === 'description' ? undefined : value)));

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
  // The schema has no unevaluatedProperties, for which ajv would keep track of every key.
  ajv.opts.unevaluated = false;
  const code = standaloneCode(ajv, ajv.compile(withoutDescriptions(schema)))
    // ajv copies the list of errors for each new one, which is quadratic when there are many.
    .replace(/vErrors === null \? \w+\.errors : vErrors\.concat\(/g, 'append(vErrors, ')
    // It records a blank error for each failed `if`, and then drops it.
    .replace(
      /const (err\d+) = \{\};if\(vErrors === null\)\{[^}]*\}else \{vErrors.push\(\1\);\}/g,
      '',
    )
    // It spells out each place that records an error, and every character is scanned at start-up.
    .replace(
      /const (err\d+) = \{instancePath(?::([^,]+))?,schemaPath:("[^"]*"),keyword:("[^"]*"),params:(\{[^}]*\})\};if\(vErrors === null\)\{[^}]*\}else \{vErrors.push\(\1\);\}/g,
      (_, _name, path = 'instancePath', ...rest) =>
        `vErrors = add(vErrors, ${[path, ...rest.slice(0, 3)]});`,
    )
    .replace(/"#(?:\/properties\/\w+)?\/\w+",/g, '"",')
    // It passes on what only features that the schema lacks would read.
    .replace(/\{instancePath="", parentData[^)]*\)/g, 'instancePath="")')
    // And it builds a path for every value. Only the second run, after a failure, needs them.
    .replace(
      /\{instancePath(?::([^,]+))?,parentData[^}]*\}/g,
      (_, path = 'instancePath') => `withPaths ? ${path} : ""`,
    );
  return code + HELPERS;
}
