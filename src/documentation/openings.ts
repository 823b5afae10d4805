// How a line starts a tag, in Javadoc's form or in Swift's.
import { columnsOfMargin } from '../text/columns.js';
import { indentOf } from './margins.js';

export interface Opening {
  readonly tag: string;
  /** Up to the tag's name or text, with the line's indentation. */
  readonly length: number;
  /** Set for a tag in Swift's form, after which more lines start tags. */
  readonly swift?: SwiftList;
}

/** The Markdown list that Swift's tags are items of. */
interface SwiftList {
  /** The indentation of its tags, in columns. An item that is deeper belongs to the tag above it. */
  readonly depth: number;
  /** Whether `- name:` is a parameter here. */
  readonly hasParameters: boolean;
  /** Up to this depth any `- Word:` is a tag. Beyond it, a parameter or a nested item is as likely. */
  readonly certainDepth: number;
}

export const PARAMETER_LIST = '- parameters';

// Each matches how a tag opens. A `param` or `error` leaves its name at the start of its text.
const AT_TAG = /^@(\p{L}[\p{L}\d_-]*)(?::|(?=[ \t])|$)/u;
// Doxygen writes a direction: @param[in] q
const DIRECTED_PARAM = /^@(param)[ \t]*\[(?:in|out|in, ?out|out, ?in|inout)\](?=[ \t]+[^\s:-])/;
const SWIFT_TAGS: readonly [tag: string, opening: RegExp][] = [
  [PARAMETER_LIST, /^-[ \t]*parameters[ \t]*:/i],
  ['param', /^-[ \t]*parameter[ \t]+(?=[^\s:]+[ \t]*:)/i],
  ['return', /^-[ \t]*returns[ \t]*:/i],
  ['error', /^-[ \t]*error[ \t]+(?=[^\s:]+[ \t]*:)/i],
];
const CALLOUT = /^-[ \t]*(\p{L}[\p{L}\d_-]*)[ \t]*:(?!\/\/)/u;
const COMMON_CALLOUT = /^(?:Throws|Note|Warning|Important|Remark|SeeAlso|P(?:re|ost)condition)$/;
const LIST_ITEM = /^-[ \t]*(?=[^\s:]+[ \t]*:)/;

/**
 * `previous` opened the tag above this line. `isDepthKnown` is false for the line on which a
 * comment without a gutter opens, since nothing says how deep that is.
 */
export function openingOf(
  line: string,
  previous: Opening | undefined,
  isDepthKnown = true,
): Opening | undefined {
  const indent = indentOf(line);
  const text = line.slice(indent.length);
  const [at, word] = DIRECTED_PARAM.exec(text) ?? AT_TAG.exec(text) ?? [];
  if (at && word)
    return { tag: word === 'returns' ? 'return' : word, length: indent.length + at.length };
  if (!text.startsWith('-')) return undefined;

  const depth = isDepthKnown ? columnsOfMargin(indent) : Number.POSITIVE_INFINITY;
  const opened = (tag: string, lead: string, list?: SwiftList): Opening => {
    const hasParameters = tag === PARAMETER_LIST;
    const certainDepth = isDepthKnown && !hasParameters ? depth : -1;
    const swift = list ?? { depth, hasParameters, certainDepth };
    return { tag, length: indent.length + lead.length, swift };
  };
  for (const [tag, opening] of SWIFT_TAGS) {
    const lead = opening.exec(text)?.[0];
    if (lead) return opened(tag, lead);
  }
  if (!previous?.swift) return undefined;
  const list = previous.swift;
  const [callout, name = ''] = CALLOUT.exec(text) ?? [];
  const deepest = COMMON_CALLOUT.test(name) ? list.depth : list.certainDepth;
  if (callout && depth <= deepest) return opened(name.toLowerCase(), callout);
  const item = list.hasParameters ? LIST_ITEM.exec(text)?.[0] : undefined;
  if (!item) return undefined;
  if (previous.tag !== PARAMETER_LIST) return opened('param', item, list);
  // Some authors write the parameters level with their heading.
  return opened('param', item, { ...list, certainDepth: Math.min(list.depth, depth - 1) });
}
