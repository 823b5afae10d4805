// Colours a model until the server's semantic tokens arrive, and wherever they do not reach.
import { keywords } from '../../scripts/grammar.mjs';

const between = (name, begin, end, patterns) => ({ name: `${name}.rapid`, begin, end, patterns });
const ESCAPES = [{ name: 'constant.character.escape.rapid', match: String.raw`\\.` }];

export const textmateGrammar = {
  name: 'RAPID-ML',
  scopeName: 'source.rapid',
  patterns: [
    // The star of image/* opens no comment.
    { match: String.raw`(?:(?<=\S)|(?<=\bURI)\s+)/\*(?=[/.;]|\s*(?:[,)]|/[/*]|$))` },
    { name: 'comment.block.rapid', match: String.raw`/\*\*/` },
    between('comment.block.documentation', String.raw`/\*\*`, String.raw`\*/`),
    between('comment.block', String.raw`/\*`, String.raw`\*/`),
    { name: 'comment.line.double-slash.rapid', match: '//.*' },
    between('string.quoted.triple', "'''", "'''"),
    between('string.regexp', String.raw`\br(["'])`, String.raw`\1`),
    between('string.quoted.double', '"', '"', ESCAPES),
    between('string.quoted.single', "'", "'", ESCAPES),
    // No keyword is reserved, so one before a colon or inside a longer name is a name.
    {
      name: 'keyword.other.rapid',
      match: String.raw`(?<![\w^/.{-])(?:${keywords.join('|')})(?![\w/.-]|\s*:)`,
    },
    { name: 'constant.numeric.rapid', match: String.raw`(?<![\w/-])-?\d+(?:\.\d+)?\b` },
  ],
};
