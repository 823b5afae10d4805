import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import { KEYS } from '../generated/settings-keys.js';
import { validate } from '../generated/settings-validator.js';
import { faultsOf } from '../model/faults.js';
import { closest } from '../text/closest.js';
import { decode } from '../text/decode.js';
import { Lines } from '../text/lines.js';
import { listOf, printable, quote } from '../text/printable.js';
import type { Span } from '../text/span.js';
import { refusalToIgnore } from './ignore.js';
import type { Settings } from './settings.js';

/** A file with a fault has no settings. */
export interface SettingsReading {
  readonly settings: Settings;
  readonly fault?: Diagnostic;
}

const START: Span = { start: 0, end: 0 };

/** Reads the bytes of a settings file, or the error that kept them from being read. */
export function parseSettings(content: Uint8Array | Error, file: string): SettingsReading {
  const { text, problem } = decode(content instanceof Error ? '' : content);
  const refusal = (span: Span, message: string, hint?: string): SettingsReading => {
    const place = { file, range: new Lines(text).rangeOf(span) };
    return {
      settings: {},
      fault: createDiagnostic('invalid-settings', place, printable(message), hint),
    };
  };
  if (content instanceof Error) return refusal(START, `Cannot read the file: ${content.message}.`);
  if (problem)
    return refusal({ start: problem.offset, end: problem.offset }, problem.message, problem.hint);

  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    const reason = (error as SyntaxError).message;
    // Where the engine's message has no position, the file's start stands in.
    const start = Number(/ at position (\d+)/.exec(reason)?.[1] ?? 0);
    return refusal(
      { start, end: start },
      `This is not JSON: ${reason.replace(/\s+/g, ' ')}.`,
      'Write an object such as { "docTags": true }, with no comments or trailing commas.',
    );
  }

  const [fault] = faultsOf(json, validate);
  if (!fault) {
    const settings = json as Settings;
    for (const code of settings.ignore ?? []) {
      const reason = refusalToIgnore(code);
      if (reason) return refusal(spanOfString(code, text), reason);
    }
    return { settings };
  }
  const [, escapedKey, index] = fault.path.split('/');
  if (escapedKey === undefined)
    return refusal(START, 'The settings must be an object, such as { "docTags": true }.');
  const key = escapedKey.replaceAll('~1', '/').replaceAll('~0', '~');
  const span = spanOfString(key, text);
  if (!KEYS.includes(key)) return refusal(span, `There is no setting ${quote(key)}.`, hintFor(key));
  const subject = index === undefined ? quote(key) : `Each item of ${quote(key)}`;
  return refusal(span, `${subject} ${fault.message}.`);
}

function spanOfString(value: string, text: string): Span {
  const written = JSON.stringify(value);
  const start = text.indexOf(written);
  return start < 0 ? START : { start, end: start + written.length };
}

function hintFor(key: string): string {
  const [meant] = closest(key, KEYS);
  const known = KEYS.filter((each) => each !== '$schema').map(quote);
  return meant ? `Did you mean ${quote(meant)}?` : `The settings are ${listOf(known, 'and')}.`;
}
