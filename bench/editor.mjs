// Drives the language server over stdio, as an editor does.
import { spawn } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import rpc from 'vscode-languageserver/node.js';

async function startServer(command, folder, file, text) {
  const server = spawn(process.execPath, [command, 'lsp', '--stdio']);
  const connection = rpc.createMessageConnection(
    new rpc.StreamMessageReader(server.stdout),
    new rpc.StreamMessageWriter(server.stdin),
  );
  connection.listen();
  const textDocument = { uri: pathToFileURL(file).href, languageId: 'rapid', version: 0 };
  const rootUri = folder && pathToFileURL(folder).href;
  await connection.sendRequest('initialize', { capabilities: {}, rootUri });
  await connection.sendNotification('textDocument/didOpen', {
    textDocument: { ...textDocument, text },
  });
  return { server, connection, textDocument };
}

/** Opens a model. `editAndHover` types one character, and waits for a hover on the model's name. */
export async function openInServer(command, file, text, { line, column }, folder) {
  const { server, connection, textDocument } = await startServer(command, folder, file, text);
  const search = (...token) => connection.sendRequest('workspace/symbol', { query: 'a' }, ...token);
  const position = { line: line - 1, character: column + 'rapidModel'.length };
  return {
    async editAndHover() {
      textDocument.version++;
      const contentChanges = [{ range: { start: position, end: position }, text: 'a' }];
      connection.sendNotification('textDocument/didChange', { textDocument, contentChanges });
      if (!(await connection.sendRequest('textDocument/hover', { textDocument, position })))
        throw new Error('There was no hover.');
    },
    search: () => search(),
    /** Starts a search and cancels it, as typing in an editor's search box does. */
    abandonSearch() {
      const source = new rpc.CancellationTokenSource();
      search(source.token).catch(() => {});
      source.cancel();
    },
    close: () => server.kill(),
  };
}
