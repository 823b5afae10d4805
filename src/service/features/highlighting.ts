import type { SemanticTokens } from 'vscode-languageserver-types';
import { type Keyword, keywords, type PartName } from '../../generated/grammar.js';
import type { Statement } from '../../syntax/tree/statement.js';
import type { Span } from '../../text/span.js';
import type { Document } from '../snapshot.js';

export const TOKEN_TYPES = [
  'keyword',
  'namespace',
  'type',
  'class',
  'property',
  'parameter',
  'method',
  'enumMember',
  'string',
] as const;

type TokenType = (typeof TOKEN_TYPES)[number];

export interface Highlight extends Span {
  readonly type: TokenType;
}

const KEYWORDS = new Set<PartName>(keywords);

// What the name in each statement, or each other part, stands for.
const TYPES: readonly (readonly [TokenType, readonly PartName[]])[] = [
  [
    'namespace',
    ['Namespace', 'Import', 'Alias', 'Model', 'ResourceAPI', 'DataModel', 'SecuritySchemesLibrary'],
  ],
  ['type', ['Type', 'Structure', 'SimpleType', 'Enum', 'PrimitiveType']],
  [
    'class',
    [
      'Resource',
      'Descriptor',
      'ObjectResource',
      'CollectionResource',
      'LinkDescriptor',
      'SecurityScheme',
      'SchemeUse',
    ],
  ],
  [
    'property',
    [
      'Property',
      'Inverse',
      'Excluded',
      'Use',
      'PrimitiveProperty',
      'ReferenceProperty',
      'Setting',
      'Extension',
    ],
  ],
  ['parameter', ['Param', 'TemplateParam', 'MatrixParam', 'CollectionParam']],
  ['method', ['Method', 'Operation']],
  ['enumMember', ['EnumConstant', 'Scope', 'ScopeUse']],
  ['string', ['path', 'media', 'relation']],
];
const TYPE_OF = new Map(
  TYPES.flatMap(([type, names]) => names.map((name) => [name, type] as const)),
);

export function keywordsIn(statement: Statement): (Span & { readonly keyword: Keyword })[] {
  const present = [...statement.template.parts.keys()].filter((name): name is Keyword =>
    KEYWORDS.has(name),
  );
  return present.flatMap((keyword) =>
    statement.parts(keyword).map(({ span }) => ({ ...span, keyword })),
  );
}

/** What each word is, which only the grammar can tell: `type` may be a keyword or a property. */
export function highlightsOf({ file }: Document): Highlight[] {
  const highlights = new Map<number, Highlight>();
  file.tree?.forEachBelow((statement) => {
    for (const { start, end } of keywordsIn(statement))
      highlights.set(start, { start, end, type: 'keyword' });
    for (const part of statement.template.parts.keys()) {
      const type = TYPE_OF.get(part === 'Name' ? statement.rule : part);
      if (!type) continue;
      const clauses = part === 'Name' ? statement.parts(part).slice(0, 1) : statement.parts(part);
      for (const clause of clauses) {
        const { span } = clause.part('Name') ?? clause;
        if (!/[\r\n]/.test(file.text.slice(span.start, span.end)))
          highlights.set(span.start, { ...span, type });
      }
    }
  });
  return [...highlights.values()].sort((a, b) => a.start - b.start);
}

export function semanticTokensOf(document: Document): SemanticTokens {
  let previous = { line: 0, character: 0 };
  const data = highlightsOf(document).flatMap(({ start, end, type }) => {
    const position = document.positionAt(start);
    const lines = position.line - previous.line;
    const column = position.character - (lines === 0 ? previous.character : 0);
    previous = position;
    return [lines, column, end - start, TOKEN_TYPES.indexOf(type), 0];
  });
  return { data };
}
