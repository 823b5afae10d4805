import { canBeIgnored, SEVERITIES } from '../diagnostics/codes.js';
import { closest } from '../text/closest.js';
import { quote } from '../text/printable.js';

/** Why a code cannot be ignored, if it cannot. */
export function refusalToIgnore(code: string): string | undefined {
  if (canBeIgnored(code)) return undefined;
  if (Object.hasOwn(SEVERITIES, code)) return `${quote(code)} is an error that cannot be ignored.`;
  const [meant] = closest(code, Object.keys(SEVERITIES).filter(canBeIgnored));
  return `There is no code ${quote(code)}.${meant ? ` Did you mean ${quote(meant)}?` : ''}`;
}
