// Colours a model until the server's semantic tokens arrive, and wherever they do not reach.
import { keywords, mediaListEnds } from '../../scripts/grammar.mjs';

const { raw } = String;
const between = (name, begin, end, patterns) => ({ name: `${name}.rapid`, begin, end, patterns });
const ESCAPES = [{ name: 'constant.character.escape.rapid', match: raw`\\.` }];

const TOKENS = [
  { name: 'comment.block.rapid', match: raw`/\*\*/` },
  between('comment.block.documentation', raw`/\*\*`, raw`\*/`),
  between('comment.block', raw`/\*`, raw`\*/`),
  { name: 'comment.line.double-slash.rapid', match: '//.*' },
  between('string.quoted.triple', "'''", "'''"),
  between('string.regexp', raw`\br(["'])`, raw`\1`),
  between('string.quoted.double', '"', '"', ESCAPES),
  between('string.quoted.single', "'", "'", ESCAPES),
  // No keyword is reserved, so one before a colon or inside a longer name is a name.
  {
    name: 'keyword.other.rapid',
    match: raw`(?<![\w^/.{-])(?:${keywords.join('|')})(?![\w.-]|/(?![/*])|\s*:)`,
  },
  { name: 'constant.numeric.rapid', match: raw`(?<![\w/-])-?\d+(?:\.\d+)?\b` },
];

// These follow src/syntax/scan/wildcards.ts, and a test compares the two.
const WILDCARD = raw`/\*(?!\*|[ \t]+(?![ \t,;)]|/[/*]|$)|\w.*?\*/)`;
const LINE_START = raw`(?:^|(?<=\*/))\s*`;
const IN_MEDIA = { match: raw`(?!\G)(?<=[\w*])${WILDCARD}` };
const IN_PATH = { match: raw`(?:(?<=\S)(?<!\*/)|\G\s+)${WILDCARD}` };

/** The text from a keyword that starts a statement, up to `end`. */
const region = (words, lookahead, end, wildcards) => ({
  begin: raw`${LINE_START}(${words})\b${lookahead}`,
  beginCaptures: { 1: { name: 'keyword.other.rapid' } },
  end,
  patterns: [...wildcards, { include: '#tokens' }],
});
const before = (words) => raw`^(?=\s*(?:/\*.*?\*/\s*)*(?:${words}))`;

export const textmateGrammar = {
  name: 'RAPID-ML',
  scopeName: 'source.rapid',
  repository: { tokens: { patterns: TOKENS } },
  patterns: [
    region(
      'dataModel|securitySchemesLibrary',
      raw`(?=\s+[\w^])`,
      before(raw`(?:resourceAPI|mediaTypesLibrary)\b`),
      [],
    ),
    region('URI', raw`(?!\s+:\s)`, '$', [IN_PATH]),
    region(
      'mediaTypes',
      raw`(?!\s*:)`,
      before(raw`(?:${mediaListEnds.join('|')})\b(?![-+.]|/(?![/*]))|URI\b`),
      [IN_MEDIA],
    ),
    region('mediaType|derivedFrom', raw`(?!\s*:)`, '$', [IN_MEDIA]),
    { include: '#tokens' },
  ],
};
