// Words the errors of a validator that ajv compiled.
import { MOST_ERRORS } from '../generated/most-errors.js';
import { listOf, quote } from '../text/printable.js';

interface SchemaError {
  readonly instancePath: string;
  readonly schemaPath: string;
  readonly keyword: string;
  readonly params: Record<string, unknown>;
}

export interface Validator {
  (json: unknown): boolean;
  readonly errors?: readonly SchemaError[] | null;
}

/** One way in which some JSON breaks the schema. */
export interface ValidationError {
  /** A JSON Pointer to the value at fault, such as `/dataModels/0/name`. The root is `''`. */
  readonly path: string;
  /** What is wrong with it. */
  readonly message: string;
}

export function faultsOf(json: unknown, validator: Validator): ValidationError[] {
  try {
    if (validator(json)) return [];
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return [{ path: '', message: 'is nested too deeply to check' }];
  }
  const errors = validator.errors ?? [];
  const faults = onePerFault(errors);
  if (errors.length > MOST_ERRORS)
    faults.push({ path: '', message: 'has too many faults to look for more' });
  return faults;
}

function onePerFault(schemaErrors: readonly SchemaError[]): ValidationError[] {
  const faults = new Map<string, ValidationError>();
  for (const error of schemaErrors) {
    // These only repeat that a branch failed, or that a tag is wrong.
    if (error.keyword === 'if' || error.keyword === 'discriminator') continue;
    const path = pathOf(error);
    // A value is wrong once, but an object can lack several keys.
    const fault = `${path}\n${error.params.missingProperty ?? ''}`;
    if (!faults.has(fault)) faults.set(fault, { path, message: messageOf(error) });
  }
  return [...faults.values()];
}

function pathOf({ instancePath, params }: SchemaError): string {
  if (typeof params.additionalProperty !== 'string') return instancePath;
  return `${instancePath}/${params.additionalProperty.replaceAll('~', '~0').replaceAll('/', '~1')}`;
}

function messageOf({ keyword, params, schemaPath, instancePath }: SchemaError): string {
  if (/\/(?:documentation|text)$/.test(instancePath) && keyword !== 'type') {
    return 'must be normalized: not empty, no whitespace at either end, line breaks only in pairs';
  }
  switch (keyword) {
    case 'required':
      if (schemaPath.includes('/else/')) return "must have either 'type' or 'property'";
      return `must have the key ${quote(String(params.missingProperty))}`;
    case 'additionalProperties':
      return 'is not a key that the format has here';
    case 'type':
      if (instancePath.endsWith('/cardinality/max')) return 'must be a whole number or "unbounded"';
      return `must be of type ${params.type}${schemaPath.includes('/anyOf/') ? ' or string' : ''}`;
    case 'const':
      return `must be ${JSON.stringify(params.allowedValue)}`;
    case 'enum':
      return `must be ${listOf([params.allowedValues].flat().map(String).map(quote), 'or')}`;
    case 'minItems':
      return 'must be left out when it is empty';
    case 'minimum':
      return `must be at least ${params.limit}`;
    case 'pattern':
      return `must match ${params.pattern}`;
    default:
      return `has ${quote(schemaPath.split('/').at(-2) ?? '')} beside a key that excludes it`;
  }
}
