import { spawn } from 'node:child_process';
import { PassThrough } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, vi } from 'vitest';
import {
  createConnection,
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { serve } from '../../src/cli/lsp/server.js';
import { COMMAND, ENV, folderWith } from './folders.js';

/** The text without its `|`, and the position where that stood. */
export function marked(source) {
  const text = source.replace('|', '');
  return { text, position: TextDocument.create('', '', 0, text).positionAt(source.indexOf('|')) };
}

export const edited = (text, edits) =>
  TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits);

/** What an editor of today declares. */
const CAPABILITIES = {
  textDocument: {
    hover: { contentFormat: ['markdown', 'plaintext'] },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
  },
};

/** Starts the built command's server, in a folder with these files. */
export async function editorOverStdio(files = {}, { nodeFlags = [], ...options } = {}) {
  const server = spawn(process.execPath, [...nodeFlags, COMMAND, 'lsp', '--stdio'], { env: ENV });
  const connection = createMessageConnection(...channelOf(server.stdout, server.stdin));
  onTestFinished(() => {
    connection.dispose();
    server.kill();
  });
  return Object.assign(await editorOn(connection, files, options), { server });
}

/** Starts the same server in this process, which is much quicker. */
export function editorWith(files = {}, options = {}) {
  const [toServer, toEditor] = [new PassThrough(), new PassThrough()];
  serve(createConnection(...channelOf(toServer, toEditor)));
  const connection = createMessageConnection(...channelOf(toEditor, toServer));
  onTestFinished(async () => {
    await connection.sendRequest('shutdown');
    connection.dispose();
  });
  return editorOn(connection, files, options);
}

const channelOf = (input, output) => [
  new StreamMessageReader(input),
  new StreamMessageWriter(output),
];

async function editorOn(
  connection,
  files,
  { capabilities = CAPABILITIES, settings = {}, root = '.', starts = true },
) {
  const folder = folderWith(files);
  const published = new Map();
  const versions = new Map();
  connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) => {
    published.set(uri, diagnostics);
  });
  connection.listen();
  const uriOf = (name) => (name.includes(':') ? name : pathToFileURL(folder.path(name)).href);

  const editor = {
    ...{ folder, connection, uriOf, published },
    async start() {
      const initialized = await connection.sendRequest('initialize', {
        rootUri: uriOf(root),
        capabilities,
        initializationOptions: settings,
      });
      editor.capabilities = initialized.capabilities;
      await connection.sendNotification('initialized', {});
    },
    /** Tells the server that a file or a folder changed on the disk. */
    touch: (name) =>
      connection.sendNotification('workspace/didChangeWatchedFiles', {
        changes: [{ uri: uriOf(name), type: 2 }],
      }),
    /** Opens or changes a document. */
    type(name, text) {
      const textDocument = { uri: uriOf(name), version: (versions.get(name) ?? 0) + 1 };
      versions.set(name, textDocument.version);
      return textDocument.version === 1
        ? connection.sendNotification('textDocument/didOpen', {
            textDocument: { ...textDocument, languageId: 'rapid', text },
          })
        : connection.sendNotification('textDocument/didChange', {
            textDocument,
            contentChanges: [{ text }],
          });
    },
    close(name) {
      versions.delete(name);
      return connection.sendNotification('textDocument/didClose', {
        textDocument: { uri: uriOf(name) },
      });
    },
    ask: (method, name, params = {}) =>
      connection.sendRequest(`textDocument/${method}`, {
        textDocument: { uri: uriOf(name) },
        ...params,
      }),
    /** Types a source into main.rapid, and asks about the place of its `|`. */
    async askAt(method, source, params = {}) {
      const { text, position } = marked(source);
      await editor.type('main.rapid', text);
      return editor.ask(method, 'main.rapid', { position, ...params });
    },
    expectCodes: (name, codes) =>
      vi.waitFor(() => expect(published.get(uriOf(name))?.map(({ code }) => code)).toEqual(codes), {
        timeout: 20_000,
        interval: 10,
      }),
  };
  if (starts) await editor.start();
  return editor;
}
