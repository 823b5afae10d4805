// The signs with which a line starts one of Markdown's blocks. Each pattern allows any indentation,
// so a reader that follows CommonMark must first rule out indented code.

/** Its one group is the fence, without the language after it. */
export const FENCE = /^[ \t]*(`{3,}(?=[^`]*$)|~{3,})/;
export const HEADING = /^[ \t]*#{1,6}(?:[ \t]|$)/;
/** Before `=` or a digit, the sign is a comparison. */
export const QUOTE = /^[ \t]*>(?! ?[=\d]) ?/;
/** Its groups are the marker with its indentation, the item's number, and the spaces after the marker. */
export const ITEM = /^([ \t]*(?:[-*+]|(\d{1,9})[.)]))([ \t]+|$)/;
export const RULE = /^ *(?:- *- *-[- ]*|\* *\* *\*[* ]*|_ *_ *_[_ ]*)$/;
/** It makes a heading of the text above it. */
export const UNDERLINE = /^ *(?:=+|-+) *$/;
/** It makes a table of the lines around it. */
export const TABLE_RULE = /^(?=.*\|)(?=.*-)[-:| \t]+$/;
