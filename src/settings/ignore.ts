import { SEVERITIES, warningCodes } from '../diagnostics/codes.js';
import { closest } from '../text/closest.js';
import { quote } from '../text/printable.js';

/** Why a code cannot be ignored. A warning's code has no such reason. */
export function refusalToIgnore(code: string): string | undefined {
  if (warningCodes().includes(code)) return undefined;
  if (Object.hasOwn(SEVERITIES, code))
    return `${quote(code)} is an error, and only warnings can be ignored.`;
  const [meant] = closest(code, warningCodes());
  return `No warning has the code ${quote(code)}.${meant ? ` Did you mean ${quote(meant)}?` : ''}`;
}
