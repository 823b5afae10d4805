import { endOfLine } from '../../text/lines.js';
import type { Problem } from './problem.js';

const OPENINGS: readonly [format: string, opening: RegExp][] = [
  ['RTF', /^\{\\rtf/],
  ['JSON', /^[{[]/],
  ['XML or HTML', /^<[?!a-z]/i],
  ['YAML', /^(?:---|%YAML|#%RAML|(?!rapidModel|namespace|import)[\w"'-]+:\s)/],
];
const LONGEST_OPENING = 2000;

export const MODEL_HINT = 'A model starts with a line such as: rapidModel Shop';

/** Recognizes another format by the first statement, which starts at `start`. */
export function explainForeign(text: string, start: number): Problem | undefined {
  const opening = text.slice(start, start + LONGEST_OPENING).replace(/^(?:#(?!%).*\s+)+/, '');
  const format = OPENINGS.find(([, pattern]) => pattern.test(opening))?.[0];
  if (!format) return undefined;
  const isStoredModel = format === 'JSON' && opening.includes('"rapidModel"');
  return {
    span: { start, end: endOfLine(text, start) },
    message: `This looks like ${format}, not RAPID-ML.`,
    hint: isStoredModel ? 'To check a stored JSON model, use rapid-ml validate.' : MODEL_HINT,
  };
}
