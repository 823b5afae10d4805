// Reads a file with the published grammar and Ohm's semantics, and with none of our own code.
import { readFileSync } from 'node:fs';
import { grammar } from 'ohm-js';

const RAPID_ML = grammar(readFileSync('grammar/rapid-ml.ohm', 'utf8'));

const found = (kind, node) => ({ kind, start: node.source.startIdx, text: node.sourceString });
const foundAs = (kind) =>
  function (_) {
    return [found(kind, this)];
  };

const semantics = RAPID_ML.createSemantics()
  .addOperation('parts()', {
    line(content) {
      return [{ kind: 'line', start: this.source.startIdx }, ...content.parts()];
    },
    docComment(documentation) {
      return [{ ...found('doc', this), documentation: documentation.normalized() }];
    },
    codeComment: foundAs('comment'),
    string: foundAs('string'),
    raw: foundAs('string'),
    text: foundAs('string'),
    _nonterminal: (...children) => children.flatMap((child) => child.parts()),
    _iter: (...children) => children.flatMap((child) => child.parts()),
    _terminal: () => [],
  })
  .addOperation('normalized()', {
    documentation: (_opener, pieces, _closer) =>
      pieces.children.map((piece) => piece.normalized()).join(''),
    oneBreak: (_) => ' ',
    twoBreaks: (_first, _others) => '\n\n',
    noBreak(_) {
      return this.sourceString;
    },
    _terminal() {
      return this.sourceString;
    },
  });

/** The start of each line, and each string and comment. Undefined if one is never closed. */
export function partsByGrammar(source) {
  const match = RAPID_ML.match(source, 'file');
  if (match.failed()) return undefined;
  // Ohm groups the children of a repetition by their place in it.
  return semantics(match)
    .parts()
    .sort((a, b) => a.start - b.start);
}
