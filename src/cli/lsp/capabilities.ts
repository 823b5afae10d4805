// What the server offers, and how its answers are fitted to what the client declared.
import {
  type ClientCapabilities,
  type CodeAction,
  type Command,
  type CompletionItem,
  CompletionItemKind,
  type DocumentSymbol,
  type InsertReplaceEdit,
  type ServerCapabilities,
  SymbolKind,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { TOKEN_TYPES } from '../../service/features/highlighting.js';

export const APPLY_FIX = 'rapid-ml.applyFix';

const takesActions = ({ textDocument }: ClientCapabilities): boolean =>
  textDocument?.codeAction?.codeActionLiteralSupport !== undefined;

export function capabilitiesFor(client: ClientCapabilities): ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    hoverProvider: true,
    completionProvider: { triggerCharacters: ['.', '/', ' '] },
    definitionProvider: true,
    referencesProvider: true,
    renameProvider: client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    documentSymbolProvider: true,
    workspaceSymbolProvider: true,
    foldingRangeProvider: true,
    documentFormattingProvider: true,
    documentOnTypeFormattingProvider: { firstTriggerCharacter: '\n' },
    codeActionProvider: true,
    executeCommandProvider: takesActions(client) ? undefined : { commands: [APPLY_FIX] },
    semanticTokensProvider: {
      full: true,
      legend: { tokenTypes: [...TOKEN_TYPES], tokenModifiers: [] },
    },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}

/** A client without code actions gets commands, if it lets the server edit. */
export function fitFixes(
  fixes: CodeAction[],
  client: ClientCapabilities,
): (CodeAction | Command)[] {
  if (takesActions(client)) {
    const canPrefer = client.textDocument?.codeAction?.isPreferredSupport;
    return canPrefer ? fixes : fixes.map((fix) => ({ ...fix, isPreferred: undefined }));
  }
  if (!client.workspace?.applyEdit) return [];
  return fixes.map(({ title, edit }) => ({ title, command: APPLY_FIX, arguments: [edit] }));
}

export function fitCompletion(item: CompletionItem, client: ClientCapabilities): CompletionItem {
  const declared = client.textDocument?.completion;
  const { newText, replace } = item.textEdit as InsertReplaceEdit;
  // Every client knows the kinds up to Reference, and one that lists its own copes with the rest.
  const isKnown =
    declared?.completionItemKind?.valueSet || item.kind !== CompletionItemKind.Constant;
  return {
    ...item,
    kind: isKnown ? item.kind : CompletionItemKind.Value,
    textEdit: declared?.completionItem?.insertReplaceSupport
      ? item.textEdit
      : { newText, range: replace },
  };
}

/** Stand-ins for the kinds that came after the protocol's first version. */
const OLDER_KINDS = new Map<SymbolKind, SymbolKind>([
  [SymbolKind.Struct, SymbolKind.Class],
  [SymbolKind.TypeParameter, SymbolKind.Class],
  [SymbolKind.EnumMember, SymbolKind.Constant],
  [SymbolKind.Key, SymbolKind.Constant],
]);

export function fitSymbols<Each extends Pick<DocumentSymbol, 'kind' | 'children'>>(
  symbols: readonly Each[],
  known: readonly SymbolKind[] = [],
): Each[] {
  return symbols.map((symbol) => ({
    ...symbol,
    kind: known.includes(symbol.kind) ? symbol.kind : (OLDER_KINDS.get(symbol.kind) ?? symbol.kind),
    children: symbol.children && fitSymbols(symbol.children, known),
  }));
}
