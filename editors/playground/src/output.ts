// The right pane: the model as JSON, a page, OpenAPI or TypeScript.
import { javascript } from '@codemirror/lang-javascript';
import { json } from '@codemirror/lang-json';
import { yaml } from '@codemirror/lang-yaml';
import { syntaxHighlighting } from '@codemirror/language';
import { Compartment, EditorState } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { PreviewKind } from '../../../src/service/features/preview.js';
import { decorations, setDecorations } from './decorations.js';
import { byId } from './dom.js';
import type { Model } from './model-json.js';
import { PageFrame } from './page-frame.js';
import { ask } from './service.js';

const KINDS = {
  json: { file: 'model.json', language: json() },
  html: { file: 'model.html', language: [] },
  openapi: { file: 'openapi.yaml', language: yaml() },
  typescript: { file: 'typescript.txt', language: javascript({ typescript: true }) },
};
const MOST_MARKED_LINES = 2000;
const MARKED = Decoration.line({ class: 'marked' });

export class Output {
  private kind: PreviewKind = 'json';
  private content = '';
  private isCurrent = false;
  /** For each kind of output, the last model that is known to give it. */
  private readonly lastGood = new Map<PreviewKind, Model>();
  private readonly language = new Compartment();
  private readonly frame = new PageFrame(byId<HTMLIFrameElement>('page'));
  private readonly view = new EditorView({
    parent: byId('code'),
    extensions: [
      this.language.of(KINDS.json.language),
      syntaxHighlighting(classHighlighter),
      decorations,
      EditorState.readOnly.of(true),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Output', inputmode: 'none' }),
    ],
  });

  choose(kind: PreviewKind): void {
    this.kind = kind;
    this.frame.hidden = kind !== 'html';
    byId('code').hidden = kind === 'html';
    this.view.dispatch({
      effects: [
        this.language.reconfigure(KINDS[kind].language),
        setDecorations.of(Decoration.none),
      ],
    });
    this.content = '';
    this.isCurrent = false;
    this.showCode('');
  }

  /** Another model has been loaded, so the output of the last one says nothing about it. */
  forget(): void {
    this.lastGood.clear();
  }

  /** While the model has errors, the last good output is shown, dimmed. */
  async update(model: Model, hasErrors: boolean): Promise<void> {
    const { kind, lastGood } = this;
    if (!hasErrors) for (const each of Object.keys(KINDS)) lastGood.set(each as PreviewKind, model);
    const preview = await ask('preview', model, kind);
    const isCurrent = 'content' in preview;
    if (isCurrent) lastGood.set(kind, model);
    const older = lastGood.get(kind);
    const shown = isCurrent || !older ? preview : await ask('preview', older, kind);
    if (kind !== this.kind) return;
    this.isCurrent = isCurrent;
    byId('output').classList.toggle('stale', !isCurrent);
    byId<HTMLButtonElement>('download').disabled = !isCurrent;
    byId('obstacle').textContent = 'problem' in preview ? preview.problem : '';
    this.show('content' in shown ? shown.content : '');
  }

  /** Marks the element that the cursor is in. */
  async follow(model: Model, offset: number): Promise<void> {
    if (this.kind !== 'json') return;
    const lines = this.isCurrent ? await ask('locate', model, offset) : undefined;
    const { doc } = this.view.state;
    // The whole model is not worth marking.
    const count =
      lines && lines.first > 1 && lines.last <= doc.lines && this.kind === 'json'
        ? lines.last - lines.first + 1
        : 0;
    const marks = Array.from({ length: Math.min(count, MOST_MARKED_LINES) }, (_, index) =>
      MARKED.range(doc.line((lines?.first ?? 1) + index).from),
    );
    const scroll = marks[0]
      ? [EditorView.scrollIntoView(marks[0].from, { y: 'start', yMargin: 80 })]
      : [];
    this.view.dispatch({ effects: [setDecorations.of(Decoration.set(marks)), ...scroll] });
  }

  /** The pane can be a moment behind, so the output is made afresh. */
  async download(model: Model): Promise<void> {
    const { kind } = this;
    const preview = await ask('preview', model, kind);
    if ('problem' in preview) throw new Error(`There is nothing to download. ${preview.problem}`);
    const href = URL.createObjectURL(
      new Blob([preview.content], { type: 'application/octet-stream' }),
    );
    Object.assign(document.createElement('a'), { href, download: KINDS[kind].file }).click();
    setTimeout(() => URL.revokeObjectURL(href), 10_000);
  }

  private show(content: string): void {
    if (content === this.content && content !== '') return;
    this.content = content;
    if (this.kind === 'html') this.frame.show(content);
    else this.showCode(content);
  }

  private showCode(content: string): void {
    // Keeping the common start keeps the reader's place.
    const old = this.view.state.doc.toString();
    let from = 0;
    while (from < old.length && old[from] === content[from]) from++;
    this.view.dispatch({ changes: { from, to: old.length, insert: content.slice(from) } });
  }
}
