import { validate as validator } from '../generated/model-validator.js';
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
  const errors = faultsOf(json, validator);
  return { valid: errors.length === 0, errors };
}
