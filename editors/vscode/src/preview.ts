// Shows a model's reference page or JSON beside it, and keeps that up to date.
import {
  commands,
  type Disposable,
  EventEmitter,
  languages,
  Uri,
  ViewColumn,
  type WebviewPanel,
  window,
  workspace,
} from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { html } from '../../../src/emit/html/markup.js';
import type { Preview, PreviewKind } from '../../../src/service/features/preview.js';

const JSON_SCHEME = 'rapid-ml-json';
const PAUSE_MS = 300;
const BESIDE = { viewColumn: ViewColumn.Beside, preserveFocus: true };

const nameOf = (model: Uri): string => model.path.split('/').at(-1) ?? '';

function pageOf(content: string | undefined, problem: string | undefined): string {
  const style =
    'position:fixed;inset:auto 0 0;z-index:3;max-width:none;margin:0;padding:.5rem 1rem;background:#b3261e;color:#fff';
  const banner = problem ? html`<p role="alert" style="${style}">${problem}</p>`.text : '';
  // With scripts off, the page cannot fold its contents itself.
  const page =
    content?.replace('id="contents" open', 'id="contents"') ?? '<!doctype html><body></body>';
  return page.replace(
    '</body>',
    () =>
      `<style>body{padding:0}code{color:inherit;background:none;padding:0}</style>${banner}</body>`,
  );
}

export function registerPreviews(client: LanguageClient): Disposable[] {
  const panels = new Map<string, WebviewPanel>();
  const lastGood = new Map<string, string>();
  const jsonChanged = new EventEmitter<Uri>();
  let timer: NodeJS.Timeout | undefined;

  /** While a model has errors, its last good output stays. */
  async function ask(
    uri: string,
    kind: PreviewKind,
  ): Promise<{ content?: string; problem?: string }> {
    const preview = await client.sendRequest<Preview | null>('rapid-ml/preview', {
      textDocument: { uri },
      kind,
    });
    if (preview && 'content' in preview) lastGood.set(kind + uri, preview.content);
    return {
      content: lastGood.get(kind + uri),
      ...(preview ?? { problem: 'The model cannot be read.' }),
    };
  }

  async function updatePage(uri: string, panel: WebviewPanel): Promise<void> {
    const { content, problem } = await ask(uri, 'html');
    if (panels.has(uri)) panel.webview.html = pageOf(content, problem);
  }

  function updateSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      for (const [uri, panel] of panels) void updatePage(uri, panel);
      for (const { uri } of workspace.textDocuments)
        if (uri.scheme === JSON_SCHEME) jsonChanged.fire(uri);
    }, PAUSE_MS);
  }

  async function showPage(model = window.activeTextEditor?.document.uri): Promise<void> {
    if (!model) return;
    const uri = model.toString();
    const panel =
      panels.get(uri) ??
      window.createWebviewPanel('rapid-ml.page', `Preview ${nameOf(model)}`, BESIDE, {
        enableScripts: false,
        localResourceRoots: [],
      });
    if (panels.has(uri)) panel.reveal(undefined, true);
    panels.set(uri, panel);
    panel.onDidDispose(() => panels.delete(uri));
    await updatePage(uri, panel);
  }

  async function showJSON(model = window.activeTextEditor?.document.uri): Promise<void> {
    if (!model) return;
    const uri = Uri.from({
      scheme: JSON_SCHEME,
      path: `/${nameOf(model)}.json`,
      query: model.toString(),
    });
    // The language allows the comment that tells of an error.
    await window.showTextDocument(
      await languages.setTextDocumentLanguage(await workspace.openTextDocument(uri), 'jsonc'),
      BESIDE,
    );
  }

  return [
    commands.registerCommand('rapid-ml.previewPage', showPage),
    commands.registerCommand('rapid-ml.previewJSON', showJSON),
    workspace.registerTextDocumentContentProvider(JSON_SCHEME, {
      onDidChange: jsonChanged.event,
      async provideTextDocumentContent({ query }) {
        const { content = '', problem } = await ask(query, 'json');
        return problem ? `// ${problem}\n${content}` : content;
      },
    }),
    workspace.onDidChangeTextDocument(
      ({ document }) => document.languageId === 'rapid' && updateSoon(),
    ),
    workspace.onDidChangeConfiguration(updateSoon),
  ];
}
