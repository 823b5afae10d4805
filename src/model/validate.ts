import { validate as findAllErrors } from '../generated/model-all-errors.js';
import { validate as findFirstError } from '../generated/model-first-error.js';
import { faultsOf, type ValidationError } from './faults.js';

/** The result of {@link validate}. */
export interface ValidationResult {
  /** Whether the JSON is a model. */
  readonly valid: boolean;
  /** One entry for each fault. */
  readonly errors: ValidationError[];
}

/** Checks a parsed JSON value, such as a stored model, against the schema. */
export function validate(json: unknown): ValidationResult {
  const valid = faultsOf(json, findFirstError).length === 0;
  return { valid, errors: valid ? [] : faultsOf(json, findAllErrors) };
}
