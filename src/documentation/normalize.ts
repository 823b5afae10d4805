import { matchedRuns } from '../generated/matched-runs.js';
import { type CommentMatcher, readByShape } from './comment-shapes.js';

// There are only a few dozen shapes with one run of whitespace, and Ohm matches them all at build
// time. So a program that imports only this function does not have to bundle Ohm.
const RUN_BY_RUN: CommentMatcher = { match: (shape) => matchedRuns[shape] ?? null, mostRuns: 1 };

/**
 * Normalizes the text between the markers of a documentation comment. A run of whitespace with one
 * line break becomes a space, and one with more becomes a blank line. Other runs are kept, except
 * at the ends. Whitespace means space, tab, LF and CR.
 */
export function normalizeDocumentation(text: string): string {
  return readByShape('/**', text, '*/', RUN_BY_RUN) ?? '';
}
