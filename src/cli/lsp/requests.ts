// Hands each request to its feature of the language service.
import {
  type ClientCapabilities,
  type Connection,
  LSPErrorCodes,
  type MarkupContent,
  ResponseError,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { completionsAt } from '../../service/features/completion.js';
import { quickFixesIn } from '../../service/features/diagnostics.js';
import { foldsOf } from '../../service/features/folding.js';
import { formattingOf } from '../../service/features/formatting.js';
import { semanticTokensOf, TOKEN_TYPES } from '../../service/features/highlighting.js';
import { hoverAt } from '../../service/features/hover.js';
import { definitionAt, referencesAt } from '../../service/features/navigation.js';
import { type PreviewKind, previewOf } from '../../service/features/preview.js';
import { prepareRename, RenameError, rename } from '../../service/features/rename.js';
import { findSymbols, outlineOf, symbolsOf } from '../../service/features/symbols.js';
import type { Document } from '../../service/snapshot.js';
import { documentIn, type Workspace } from '../../service/workspace.js';

export function capabilitiesFor({ textDocument }: ClientCapabilities): ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    hoverProvider: true,
    completionProvider: { triggerCharacters: ['.', '/'] },
    definitionProvider: true,
    referencesProvider: true,
    renameProvider: textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    documentSymbolProvider: true,
    workspaceSymbolProvider: true,
    foldingRangeProvider: true,
    documentFormattingProvider: true,
    codeActionProvider: true,
    semanticTokensProvider: {
      full: true,
      legend: { tokenTypes: [...TOKEN_TYPES], tokenModifiers: [] },
    },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}

interface AboutDocument {
  readonly textDocument: { readonly uri: string };
}

export function answerRequests(
  connection: Connection,
  workspace: Workspace,
  client: () => ClientCapabilities,
): void {
  const using =
    (find: (uri: string) => Promise<Document | undefined>) =>
    <Params extends AboutDocument, Result>(
      answer: (document: Document, params: Params) => Result | undefined | Promise<Result>,
    ) =>
    async (params: Params): Promise<Result | null> => {
      const document = await find(params.textDocument.uri);
      return (document && (await answer(document, params))) ?? null;
    };
  const inDocument = using((uri) => workspace.document(uri));
  const inWorkspace = using(async (uri) => documentIn(await workspace.everything(), uri));
  const asEntry = using((uri) => workspace.entry(uri));

  connection.onHover(
    inDocument((document, { position }) => {
      const hover = hoverAt(document, position);
      if (!hover || client().textDocument?.hover?.contentFormat?.includes('markdown')) return hover;
      return {
        ...hover,
        contents: { ...(hover.contents as MarkupContent), kind: 'plaintext' as const },
      };
    }),
  );
  connection.onCompletion(
    inDocument((document, { position }) =>
      completionsAt(document, position, () => workspace.everything()),
    ),
  );
  connection.onDefinition(inDocument((document, { position }) => definitionAt(document, position)));
  connection.onReferences(
    inWorkspace((document, { position, context }) =>
      referencesAt(document, position, context?.includeDeclaration ?? true),
    ),
  );
  connection.onPrepareRename(
    inDocument((document, { position }) => prepareRename(document, position)),
  );
  connection.onRenameRequest(
    inWorkspace((document, { position, newName }) =>
      rename(document, position, newName, workspace).catch((error: unknown) => {
        throw error instanceof RenameError
          ? new ResponseError(LSPErrorCodes.RequestFailed, error.message)
          : error;
      }),
    ),
  );
  connection.onDocumentSymbol(
    inDocument((document) =>
      client().textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
        ? outlineOf(document)
        : symbolsOf(document),
    ),
  );
  connection.onWorkspaceSymbol(async ({ query }) =>
    findSymbols(await workspace.everything(), query),
  );
  connection.onFoldingRanges(inDocument(foldsOf));
  connection.onDocumentFormatting(inDocument(formattingOf));
  connection.onCodeAction(inDocument((document, { range }) => quickFixesIn(document, range)));
  connection.onRequest('textDocument/semanticTokens/full', inDocument(semanticTokensOf));
  connection.onRequest(
    'rapid-ml/preview',
    asEntry((document, { kind }: AboutDocument & { kind: PreviewKind }) =>
      previewOf(document, kind),
    ),
  );
}
