import { SEVERITIES } from '../../src/diagnostics/codes.js';

const CODES = Object.keys(SEVERITIES);

/** A run of the table of codes, with both ends. */
export const codesBetween = (first, last) =>
  CODES.slice(CODES.indexOf(first), CODES.indexOf(last) + 1);
