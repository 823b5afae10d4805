import {
  type DocumentSymbol,
  type SymbolInformation,
  SymbolKind,
} from 'vscode-languageserver-types';
import type { Kind } from '../../semantics/elements.js';
import type { Statement } from '../../syntax/tree/statement.js';
import type { Document, Snapshot } from '../snapshot.js';

const MOST_FOUND = 1000;

const KINDS: Partial<Record<Kind, SymbolKind>> = {
  rapidModel: SymbolKind.Package,
  resourceAPI: SymbolKind.Module,
  dataModel: SymbolKind.Module,
  securitySchemesLibrary: SymbolKind.Module,
  objectResource: SymbolKind.Class,
  collectionResource: SymbolKind.Class,
  method: SymbolKind.Method,
  linkDescriptor: SymbolKind.Interface,
  structure: SymbolKind.Struct,
  simpleType: SymbolKind.TypeParameter,
  enum: SymbolKind.Enum,
  enumConstant: SymbolKind.EnumMember,
  primitiveProperty: SymbolKind.Property,
  referenceProperty: SymbolKind.Property,
  operation: SymbolKind.Function,
  securityScheme: SymbolKind.Key,
  scope: SymbolKind.Constant,
  mediaType: SymbolKind.Constant,
  linkRelation: SymbolKind.Constant,
};

export function outlineOf(document: Document): DocumentSymbol[] {
  const symbolsUnder = (parent: Statement | undefined): DocumentSymbol[] =>
    (parent?.children ?? []).flatMap((statement) => {
      const element = document.elementOf(statement);
      const kind = element && KINDS[element.kind];
      const name = statement.part('Name') ?? statement.part('Verb');
      if (!kind || !name) return symbolsUnder(statement);
      return {
        name: name.value.trim() || '""',
        detail:
          statement.child('Uri')?.optional('Value') ??
          statement.optional('Type') ??
          statement.optional('Verb'),
        kind,
        range: document.rangeOf(statement.extent),
        selectionRange: document.rangeOf(name.span),
        children: symbolsUnder(statement),
      };
    });
  return symbolsUnder(document.file.tree);
}

const listed = new WeakMap<Document, SymbolInformation[]>();

/** The outline as one list. */
export function symbolsOf(document: Document): SymbolInformation[] {
  const flatten = (
    symbols: readonly DocumentSymbol[],
    containerName?: string,
  ): SymbolInformation[] =>
    symbols.flatMap(({ name, kind, range, children = [] }) => [
      { name, kind, containerName, location: { uri: document.uri, range } },
      ...flatten(children, name),
    ]);
  const symbols = listed.get(document) ?? flatten(outlineOf(document));
  listed.set(document, symbols);
  return symbols;
}

/** The symbols whose names have the query's letters in order. */
export function findSymbols(snapshot: Snapshot, query: string): SymbolInformation[] {
  const letters = [...query.toLowerCase()];
  const isMatch = ({ name }: SymbolInformation): boolean => {
    let matched = 0;
    for (const letter of name.toLowerCase()) if (letter === letters[matched]) matched++;
    return matched === letters.length;
  };
  return snapshot.all
    .flatMap((document) => symbolsOf(document).filter(isMatch))
    .slice(0, MOST_FOUND);
}
