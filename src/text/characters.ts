// The characters that the language gives a meaning, as the insides of a regex class.

export const NO_BREAK_SPACES = '\u00a0\u2007\u202f';

// The digits of the Indic and Thai scripts.
const OTHER_DIGITS = '०-९০-৯੦-੯૦-૯୦-୯௦-௯౦-౯೦-೯൦-൯෦-෯๐-๙';

/** What a name may go on with. It needs the `u` flag. */
export const NAME_PART = String.raw`\p{L}\p{M}\d_${OTHER_DIGITS}`;

const NAME = new RegExp(String.raw`^[\p{L}_][${NAME_PART}]*$`, 'u');

/** Whether a text is a name that needs no quotes. */
export function isPlainName(text: string): boolean {
  return NAME.test(text);
}
