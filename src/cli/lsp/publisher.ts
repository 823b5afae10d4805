import type { Connection, TextDocuments } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { diagnosticsOf, faultForEditor } from '../../service/features/diagnostics.js';
import type { Storage } from '../../service/storage.js';
import type { Workspace } from '../../service/workspace.js';
import { SETTINGS_FILE } from '../../settings/settings.js';

/** An editor may also show the server a settings file. */
export const isModel = ({ uri }: TextDocument): boolean => !uri.endsWith(`/${SETTINGS_FILE}`);

/** Sends the diagnostics of the open models, and of their settings files. */
export class Publisher {
  private brokenSettings = new Set<string>();
  private latestRound = 0;

  constructor(
    private readonly connection: Connection,
    private readonly documents: TextDocuments<TextDocument>,
    private readonly workspace: Workspace,
    private readonly storage: Storage,
  ) {}

  /** Gives up any round that is under way, whose findings may be out of date. */
  interrupt(): void {
    this.latestRound++;
  }

  async publish(): Promise<void> {
    const round = this.latestRound;
    const models = this.documents.all().filter(isModel);
    const readings = await this.storage.settingsOf(models.map(({ uri }) => uri));
    if (round !== this.latestRound) return;
    const faults = new Map(
      [...readings.values()].flatMap(({ fault }) =>
        fault?.file ? [[URI.file(fault.file).toString(), [faultForEditor(fault)]] as const] : [],
      ),
    );
    const affected = new Set([...this.brokenSettings, ...faults.keys()]);
    this.brokenSettings = new Set(faults.keys());
    for (const uri of affected)
      await this.connection.sendDiagnostics({ uri, diagnostics: [...(faults.get(uri) ?? [])] });

    for (const { uri, version } of models) {
      const document = await this.workspace.document(uri);
      if (round !== this.latestRound) return;
      const diagnostics = document ? diagnosticsOf(document) : [];
      await this.connection.sendDiagnostics({ uri, version, diagnostics });
    }
  }
}
