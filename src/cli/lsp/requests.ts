// Hands each request to its feature of the language service.

import {
  type CancellationToken,
  type ClientCapabilities,
  CodeActionKind,
  type Connection,
  ErrorCodes,
  LSPErrorCodes,
  ResponseError,
} from 'vscode-languageserver';
import { completionsAt } from '../../service/features/completion.js';
import { quickFixesIn } from '../../service/features/diagnostics.js';
import { foldsOf } from '../../service/features/folding.js';
import { formattingOf } from '../../service/features/formatting.js';
import { semanticTokensOf } from '../../service/features/highlighting.js';
import { hoverAt } from '../../service/features/hover.js';
import { definitionAt, referencesAt } from '../../service/features/navigation.js';
import { indentationAfterEnter } from '../../service/features/new-line.js';
import { type PreviewKind, previewOf } from '../../service/features/preview.js';
import { prepareRename, RenameError, rename } from '../../service/features/rename.js';
import { findSymbols, outlineOf, symbolsOf } from '../../service/features/symbols.js';
import type { Document } from '../../service/snapshot.js';
import { keyOf } from '../../service/storage.js';
import type { Workspace } from '../../service/workspace.js';
import { APPLY_FIX, fitCompletion, fitFixes, fitSymbols } from './capabilities.js';

interface AboutDocument {
  readonly textDocument: { readonly uri: string };
}

interface Request {
  readonly client: ClientCapabilities;
  /** Throws if the client has cancelled the request. */
  readonly checkpoint: () => void;
}

/** `clientOf` throws the refusal, if the server is not running. */
export function answerRequests(
  connection: Connection,
  workspace: Workspace,
  clientOf: () => ClientCapabilities,
): void {
  const begin = (token: CancellationToken): Request => ({
    client: clientOf(),
    checkpoint() {
      if (token.isCancellationRequested)
        throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
    },
  });
  const using =
    (find: (uri: string, request: Request) => Promise<Document | undefined>) =>
    <Params extends AboutDocument, Result>(
      answer: (
        document: Document,
        params: Params,
        request: Request,
      ) => Result | undefined | Promise<Result>,
    ) =>
    async (params: Params, token: CancellationToken): Promise<Result | null> => {
      const request = begin(token);
      const document = await find(params.textDocument.uri, request);
      request.checkpoint();
      return (document && (await answer(document, params, request))) ?? null;
    };
  const inDocument = using((uri) => workspace.document(uri));
  const inExport = using((uri) => workspace.toExport(uri));
  const inConversion = using((uri) => workspace.toConvert(uri));
  const inWorkspace = using(async (uri, { checkpoint }) =>
    (await workspace.everything(checkpoint, uri)).documentAt(keyOf(uri)),
  );

  connection.onHover(
    inDocument((document, { position }, { client }) => {
      const [format = 'plaintext'] = client.textDocument?.hover?.contentFormat ?? [];
      return hoverAt(document, position, format);
    }),
  );
  connection.onCompletion(
    inDocument(async (document, { position, context }, { client, checkpoint }) => {
      const everything = () => workspace.everything(checkpoint);
      const list = await completionsAt(document, position, everything, context?.triggerCharacter);
      return { ...list, items: list.items.map((item) => fitCompletion(item, client)) };
    }),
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
    inDocument((document, _, { client }) => {
      const declared = client.textDocument?.documentSymbol;
      const kinds = declared?.symbolKind?.valueSet;
      return declared?.hierarchicalDocumentSymbolSupport
        ? fitSymbols(outlineOf(document), kinds)
        : fitSymbols(symbolsOf(document), kinds);
    }),
  );
  connection.onWorkspaceSymbol(async ({ query }, token) => {
    const { client, checkpoint } = begin(token);
    const found = findSymbols(await workspace.everything(checkpoint), query);
    return fitSymbols(found, client.workspace?.symbol?.symbolKind?.valueSet);
  });
  connection.onFoldingRanges(inDocument(foldsOf));
  connection.onDocumentFormatting(inDocument(formattingOf));
  connection.onDocumentOnTypeFormatting(
    inDocument((document, { position }) => indentationAfterEnter(document, position)),
  );
  connection.onCodeAction(
    inDocument((document, { range, context }, { client }) => {
      const isWanted = context?.only?.includes(CodeActionKind.QuickFix) ?? true;
      return isWanted ? fitFixes(quickFixesIn(document, range), client) : [];
    }),
  );
  connection.onExecuteCommand(async ({ command, arguments: [edit] = [] }, token) => {
    begin(token);
    if (command !== APPLY_FIX || !edit)
      throw new ResponseError(
        ErrorCodes.InvalidParams,
        'This is not a fix that the server offered.',
      );
    await connection.workspace.applyEdit({ edit });
  });
  connection.onRequest('textDocument/semanticTokens/full', inDocument(semanticTokensOf));
  connection.onRequest(
    'rapid-ml/preview',
    (params: AboutDocument & { kind: PreviewKind }, token: CancellationToken) => {
      const inOutput = params.kind === 'json' ? inConversion : inExport;
      return inOutput((document) => previewOf(document, params.kind))(params, token);
    },
  );
}
