import type { ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { registerPreviews } from './preview.js';

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  client = new LanguageClient(
    'rapid-ml',
    'RAPID-ML',
    { module: context.asAbsolutePath('server.js'), transport: TransportKind.stdio },
    { documentSelector: ['file', 'untitled'].map((scheme) => ({ language: 'rapid', scheme })) },
  );
  context.subscriptions.push(...registerPreviews(client));
  await client.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
