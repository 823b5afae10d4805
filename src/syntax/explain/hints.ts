import type { Mismatch } from '../match/template.js';
import { piecesOf } from '../outline/shape.js';
import type { Attempt } from './attempt.js';

/** Advice for habits that people bring from other languages. */
export function hintFor({ line, parent }: Attempt, mismatch: Mismatch): string | undefined {
  const { shape } = line;
  // Without a space before it, the piece touches the token that came before.
  const piece = piecesOf(shape)[mismatch.token] ?? '';
  const found = piece.trim();

  if (shape.startsWith('URI ')) return "Quote an unusual path. A query is declared with 'param'.";
  if (found === '{') return 'Blocks have no braces: indent what is inside them.';
  if (found === ';' || found === ',') return 'A statement ends with its line.';
  if (found === '=') return "Write ':' in place of '='.";
  if (piece === '-') return 'A name with a hyphen needs quotes.';
  if (found !== '' && mismatch.descriptions.includes('a quoted string')) return 'Put it in quotes.';
  if (parent === 'DataModel' && shape === 'enum x')
    return 'The base type comes first: enum string Colour';
  if (shape.startsWith('response') && (found === '1' || shape.includes('statusCode'))) {
    return 'A status is written last, as in: response this statusCode 200';
  }
  return undefined;
}
