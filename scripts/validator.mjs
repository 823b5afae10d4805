// Compiles a schema with ajv's standalone mode. The code is used as ajv writes it.
import { _, Ajv2020 } from 'ajv/dist/2020.js';
import standaloneCode from 'ajv/dist/standalone/index.js';

export const VALIDATOR_TYPES = `import type { Validator } from '../model/faults.js';
export const validate: Validator;
`;

// ajv copies its list of errors for each faulty item of an array, which is quadratic. So the
// validator for all errors leaves an array once it has more than this many.
export const MOST_ERRORS = 10_000;

const LEAVE_ARRAY = {
  keyword: 'leaveArrayAbove',
  trackErrors: true,
  code: ({ gen, errsCount, schema }) => gen.if(_`${errsCount} > ${schema}`, () => gen.break()),
};

function prepared(schema, allErrors) {
  const change = (key, value) => {
    // The settings name draft 7, which every editor knows, and use nothing that differs in 2020.
    if (['description', '$schema'].includes(key) && typeof value === 'string') return undefined;
    const isItems = key === 'items' && value.$ref;
    return isItems && allErrors ? { ...value, leaveArrayAbove: MOST_ERRORS } : value;
  };
  return JSON.parse(JSON.stringify(schema, change));
}

/** A module that exports `validate`. Without `allErrors`, that stops at the first. */
export function validatorModule(schema, { allErrors = false } = {}) {
  const ajv = new Ajv2020({
    allErrors,
    strict: true,
    keywords: [LEAVE_ARRAY],
    // Smaller code loads faster, and src/model/faults.ts has its own messages.
    inlineRefs: false,
    messages: false,
    // The patterns name ASCII only, and Unicode mode makes their loops use a stack.
    unicodeRegExp: false,
    code: { source: true, esm: true },
  });
  return standaloneCode(ajv, ajv.compile(prepared(schema, allErrors)));
}
