// Keeps the workspace in step with the editor.
import {
  type ClientCapabilities,
  type Connection,
  createConnection,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  DidChangeWorkspaceFoldersNotification,
  TextDocuments,
  WatchKind,
} from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { reasonOf } from '../../files/reason.js';
import { version } from '../../generated/version.js';
import { Workspace } from '../../service/workspace.js';
import { preferring, SETTINGS_FILE, type Settings } from '../../settings/settings.js';
import { capabilitiesFor } from './capabilities.js';
import { Lifecycle } from './lifecycle.js';
import { isModel, Publisher } from './publisher.js';
import { answerRequests } from './requests.js';
import { diskStorage } from './storage.js';

const SECTION = 'rapid-ml';
// Diagnostics wait for a pause in the typing.
const PAUSE_MS = 120;

const WATCHERS = [
  { globPattern: '**/*.{rapid,zen}' },
  { globPattern: `**/${SETTINGS_FILE}` },
  // When a folder is renamed or deleted, editors tell of the folder alone.
  { globPattern: '**/*', kind: WatchKind.Create | WatchKind.Delete },
];

function editorSettingsOf(given: Record<string, unknown> | null | undefined): Settings {
  const flagOf = (value: unknown) => (typeof value === 'boolean' ? value : undefined);
  return { docTags: flagOf(given?.docTags), lint: flagOf(given?.lint) };
}

/** Serves until the editor ends the process. */
export function serve(
  connection: Connection = createConnection(process.stdin, process.stdout),
): void {
  const documents = new TextDocuments(TextDocument);
  const lifecycle = new Lifecycle();
  let folders: string[] = [];
  let initialSettings: Settings = {};
  let timer: NodeJS.Timeout | undefined;
  const storage = diskStorage(() => folders);
  const workspace = new Workspace(storage);
  const publisher = new Publisher(connection, documents, workspace, storage);
  const log = (error: unknown): void => connection.console.error(reasonOf(error));

  function changed(): void {
    workspace.refresh();
    publisher.interrupt();
    clearTimeout(timer);
    if (lifecycle.isRunning) timer = setTimeout(() => publisher.publish().catch(log), PAUSE_MS);
  }

  async function configure(pushed?: Record<string, unknown>): Promise<void> {
    const canAsk = lifecycle.client().workspace?.configuration;
    const given = pushed ?? (canAsk ? await connection.workspace.getConfiguration(SECTION) : null);
    if (given) workspace.configure(preferring(editorSettingsOf(given), initialSettings));
    changed();
  }

  async function register({ workspace: client }: ClientCapabilities): Promise<unknown> {
    return Promise.all([
      client?.didChangeWatchedFiles?.dynamicRegistration &&
        connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: WATCHERS }),
      client?.didChangeConfiguration?.dynamicRegistration &&
        connection.client.register(DidChangeConfigurationNotification.type, { section: SECTION }),
    ]);
  }

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri, initializationOptions }) => {
    lifecycle.start(capabilities ?? {});
    folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    initialSettings = editorSettingsOf(initializationOptions?.[SECTION] ?? initializationOptions);
    workspace.configure(initialSettings);
    // The protocol has a server drop the notifications that come before this.
    documents.listen(connection);
    return {
      capabilities: capabilitiesFor(lifecycle.client()),
      serverInfo: { name: SECTION, version },
    };
  });
  connection.onInitialized(() => {
    if (!lifecycle.isRunning) return;
    register(lifecycle.client()).catch(log);
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
      const kept = folders.filter((folder) => !event.removed.some(({ uri }) => uri === folder));
      folders = [...kept, ...event.added.map(({ uri }) => uri)];
    });
    configure().catch(log);
  });
  connection.onShutdown(() => {
    lifecycle.stop();
    changed();
  });
  connection.onDidChangeConfiguration(({ settings }) => {
    if (lifecycle.isRunning) configure(settings?.[SECTION]).catch(log);
  });
  connection.onDidChangeWatchedFiles(changed);
  documents.onDidSave(changed);
  documents.onDidChangeContent(({ document }) => {
    if (isModel(document)) workspace.update(document.uri, document.getText());
    changed();
  });
  documents.onDidClose(({ document: { uri } }) => {
    workspace.close(uri);
    connection.sendDiagnostics({ uri, diagnostics: [] }).catch(log);
    changed();
  });

  answerRequests(connection, workspace, () => lifecycle.client());
  connection.listen();
}
