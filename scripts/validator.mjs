// Compiles a schema with ajv's standalone mode. The code is used as ajv writes it.
import { _, Ajv } from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';

export const VALIDATOR_TYPES = `import type { Validator } from '../model/faults.js';
export const validate: Validator;
`;

// ajv copies its list of errors for each faulty item of an array, which is quadratic. So the
// validator leaves an array once it has more than this many.
export const MOST_ERRORS = 10_000;

const LEAVE_ARRAY = {
  keyword: 'leaveArrayAbove',
  trackErrors: true,
  code: ({ gen, errsCount, schema }) => gen.if(_`${errsCount} > ${schema}`, () => gen.break()),
};

/**
 * A union that picks its alternative before it validates, so that one mistake is one fault.
 * The published schemas cannot say this, since they keep to what every generator reads.
 */
function decided({ oneOf }, definitions) {
  const alternatives = oneOf.map(({ $ref }) => definitions[$ref.split('/').pop()]);
  const tag = ['kind', 'mode'].find((key) => alternatives[0].properties[key]);
  if (!tag) {
    // An example has no tag, and goes by the one key that each alternative has.
    const [key] = alternatives[1].required;
    const hasKey = { properties: { [key]: true }, required: [key] };
    // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword
    return { type: 'object', if: hasKey, then: oneOf[1], else: oneOf[0] };
  }
  return {
    type: 'object',
    properties: { [tag]: { enum: alternatives.map(({ properties }) => properties[tag].const) } },
    required: [tag],
    discriminator: { propertyName: tag },
    oneOf,
  };
}

function prepared(schema) {
  const change = (key, value) => {
    if (['description', '$schema'].includes(key) && typeof value === 'string') return undefined;
    if (value.dependentSchemas) {
      const { dependentSchemas: dependencies, ...others } = value;
      return { ...others, dependencies };
    }
    if (value.oneOf) return decided(value, schema.$defs);
    return key === 'items' && value.$ref ? { ...value, leaveArrayAbove: MOST_ERRORS } : value;
  };
  return JSON.parse(JSON.stringify(schema, change));
}

/** A module that exports `validate`, which finds every fault. */
export function validatorModule(schema) {
  // This class is for draft 7. That for 2020 tracks things which our schemas do not use, at a cost.
  const ajv = new Ajv({
    allErrors: true,
    discriminator: true,
    strict: true,
    keywords: [LEAVE_ARRAY],
    // Smaller code loads faster, and src/model/faults.ts has its own messages.
    inlineRefs: false,
    messages: false,
    // The patterns name ASCII only, and Unicode mode makes their loops use a stack.
    unicodeRegExp: false,
    code: { source: true, esm: true },
  });
  return standaloneCode(ajv, ajv.compile(prepared(schema)));
}
