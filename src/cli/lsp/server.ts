// Keeps the workspace in step with the editor, and publishes its diagnostics.
import {
  type ClientCapabilities,
  createConnection,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  TextDocuments,
} from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { reasonOf } from '../../files/reason.js';
import { version } from '../../generated/version.js';
import { diagnosticsOf } from '../../service/features/diagnostics.js';
import { type Settings, Workspace } from '../../service/workspace.js';
import { answerRequests, capabilitiesFor } from './requests.js';
import { diskStorage } from './storage.js';

const SECTION = 'rapid-ml';
// Diagnostics wait for a pause in the typing.
const PAUSE_MS = 120;

function settingsOf(given: Partial<Settings> | null | undefined): Settings {
  return { docTags: given?.docTags === true, lint: given?.lint !== false };
}

/** Serves on standard input and output, until the editor ends the process. */
export function serve(): void {
  const connection = createConnection(process.stdin, process.stdout);
  const documents = new TextDocuments(TextDocument);
  let client: ClientCapabilities = {};
  let folders: string[] = [];
  let timer: NodeJS.Timeout | undefined;
  const workspace = new Workspace(diskStorage(() => folders));
  const log = (error: unknown): void => connection.console.error(reasonOf(error));

  async function publish(): Promise<void> {
    for (const { uri, version } of documents.all()) {
      const document = await workspace.document(uri);
      if (!document || documents.get(uri)?.version !== version) continue;
      await connection.sendDiagnostics({ uri, version, diagnostics: diagnosticsOf(document) });
    }
  }

  function changed(): void {
    workspace.refresh();
    clearTimeout(timer);
    timer = setTimeout(() => publish().catch(log), PAUSE_MS);
  }

  async function configure(pushed?: Partial<Settings>): Promise<void> {
    const given =
      pushed ??
      (client.workspace?.configuration
        ? await connection.workspace.getConfiguration(SECTION)
        : undefined);
    if (given) workspace.configure(settingsOf(given));
    changed();
  }

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri, initializationOptions }) => {
    client = capabilities ?? {};
    folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    workspace.configure(settingsOf(initializationOptions?.[SECTION] ?? initializationOptions));
    return { capabilities: capabilitiesFor(client), serverInfo: { name: SECTION, version } };
  });
  connection.onInitialized(() => {
    if (client.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      connection.client
        .register(DidChangeWatchedFilesNotification.type, {
          watchers: [{ globPattern: '**/*.{rapid,zen}' }],
        })
        .catch(log);
    }
    if (client.workspace?.didChangeConfiguration?.dynamicRegistration) {
      connection.client
        .register(DidChangeConfigurationNotification.type, { section: SECTION })
        .catch(log);
    }
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
      const kept = folders.filter((folder) => !event.removed.some(({ uri }) => uri === folder));
      folders = [...kept, ...event.added.map(({ uri }) => uri)];
    });
    configure().catch(log);
  });
  connection.onDidChangeConfiguration(({ settings }) => configure(settings?.[SECTION]).catch(log));
  connection.onDidChangeWatchedFiles(changed);
  documents.onDidSave(changed);
  documents.onDidChangeContent(({ document }) => {
    workspace.update(document.uri, document.getText());
    changed();
  });
  documents.onDidClose(({ document: { uri } }) => {
    workspace.update(uri);
    connection.sendDiagnostics({ uri, diagnostics: [] }).catch(log);
    changed();
  });

  answerRequests(connection, workspace, () => client);
  documents.listen(connection);
  connection.listen();
}
