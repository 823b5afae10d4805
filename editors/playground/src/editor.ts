// The model's pane: CodeMirror, with every language feature from the service.
import { indentWithTab, isolateHistory } from '@codemirror/commands';
import { indentUnit } from '@codemirror/language';
import { lintGutter, lintKeymap, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension, Prec, type Text } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  hoverTooltip,
  keymap,
  lineNumbers,
  type Tooltip,
  type ViewUpdate,
} from '@codemirror/view';
import { minimalSetup } from 'codemirror';
import type { TextEdit } from 'vscode-languageserver-types';
import { indentStepOf } from '../../../src/syntax/scan/margin.js';
import { completion } from './completion.js';
import { decorations, setDecorations } from './decorations.js';
import type { Model } from './model-json.js';
import { newLine } from './new-line.js';
import { positionOf, spanOf } from './positions.js';
import { type Analysis, ERROR } from './protocol.js';
import { ask } from './service.js';

// Colouring more would hold up typing.
const MOST_COLOURS = 100_000;

export class ModelEditor {
  readonly view: EditorView;
  private readonly extensions: Extension;

  constructor(
    parent: HTMLElement,
    private readonly hasDocTags: () => boolean,
    onUpdate: (update: ViewUpdate) => void,
    tell: (message: string) => void,
  ) {
    const command = (action: (offset: number) => Promise<void>, offset?: number): boolean => {
      tell('');
      action(offset ?? this.view.state.selection.main.head).catch(({ message }: Error) =>
        tell(message),
      );
      return true;
    };
    const goToDefinition = (offset: number) => this.goToDefinition(offset);
    this.extensions = [
      minimalSetup,
      lineNumbers(),
      lintGutter(),
      decorations,
      indentUnit.compute(['doc'], ({ doc }) => indentStepOf(doc.toString())),
      EditorState.languageData.of(() => [{ commentTokens: { line: '//' } }]),
      completion(() => this.model),
      hoverTooltip((_, offset) => this.hover(offset)),
      Prec.high(keymap.of([{ key: 'Enter', run: newLine }])),
      keymap.of([
        { key: 'F12', run: () => command(goToDefinition) },
        { key: 'F2', run: () => command((offset) => this.rename(offset)) },
        indentWithTab,
        ...lintKeymap,
      ]),
      EditorView.domEventHandlers({
        mousedown: (event, view) =>
          (event.ctrlKey || event.metaKey) &&
          command(goToDefinition, view.posAtCoords(event, false)),
      }),
      EditorView.contentAttributes.of({ 'aria-label': 'Model', 'aria-describedby': 'keys' }),
      EditorView.updateListener.of(onUpdate),
    ];
    this.view = new EditorView({ parent, extensions: this.extensions });
  }

  get model(): Model {
    return { text: this.view.state.doc.toString(), docTags: this.hasDocTags() };
  }

  /** Starts again with this text. That is not an edit, and there is nothing to undo. */
  load(text: string, keepsPlace: boolean): void {
    const { view, extensions } = this;
    const { head } = view.state.selection.main;
    const scroll = keepsPlace ? view.scrollSnapshot() : EditorView.scrollIntoView(0);
    view.setState(EditorState.create({ doc: text, extensions }));
    const anchor = keepsPlace ? Math.min(head, view.state.doc.length) : 0;
    view.dispatch({ selection: { anchor }, effects: scroll });
  }

  /** Undo brings the old text back. */
  replaceText(text: string): void {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: text },
      annotations: isolateHistory.of('full'),
      selection: { anchor: 0 },
      scrollIntoView: true,
    });
  }

  async format(): Promise<void> {
    const { doc } = this.view.state;
    this.apply(await ask('format', this.model), doc);
  }

  /** Shows colours and problems, unless the text changed meanwhile. */
  async analyse(): Promise<Analysis | undefined> {
    const { doc } = this.view.state;
    const analysis = await ask('analyse', this.model);
    if (doc !== this.view.state.doc) return undefined;
    const marks = analysis.colours
      .slice(0, MOST_COLOURS)
      .map(({ start, end, type }) => Decoration.mark({ class: `is-${type}` }).range(start, end));
    const problems = analysis.diagnostics.map((diagnostic) => ({
      ...spanOf(doc, diagnostic.range),
      severity: diagnostic.severity === ERROR ? ('error' as const) : ('warning' as const),
      message: `Line ${diagnostic.range.start.line + 1}: ${diagnostic.message}`,
      actions: analysis.fixes
        .filter(
          ({ diagnostics = [] }) =>
            diagnostics[0]?.message === diagnostic.message &&
            diagnostics[0].range.start.line === diagnostic.range.start.line,
        )
        .map(({ title, edit }) => ({
          name: title,
          apply: () => this.apply(Object.values(edit?.changes ?? {}).flat(), doc),
        })),
    }));
    this.view.dispatch(setDiagnostics(this.view.state, problems), {
      effects: setDecorations.of(Decoration.set(marks, true)),
    });
    return analysis;
  }

  private apply(edits: readonly TextEdit[], doc: Text): void {
    if (doc !== this.view.state.doc) return;
    this.view.dispatch({
      changes: edits.map(({ range, newText }) => ({ ...spanOf(doc, range), insert: newText })),
    });
  }

  private async goToDefinition(offset: number): Promise<void> {
    const { doc } = this.view.state;
    const range = await ask('define', this.model, positionOf(doc, offset));
    if (doc !== this.view.state.doc) return;
    const { from, to } = spanOf(doc, range);
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.view.focus();
  }

  private async rename(offset: number): Promise<void> {
    const { doc } = this.view.state;
    const [model, position] = [this.model, positionOf(doc, offset)];
    const name = await ask('nameAt', model, position);
    const typed = prompt(`Rename ${name} to`, name);
    if (typed !== null) this.apply(await ask('rename', model, position, typed), doc);
  }

  private async hover(offset: number): Promise<Tooltip | null> {
    const { doc } = this.view.state;
    const hover = await ask('hover', this.model, positionOf(doc, offset));
    if (!hover?.range) return null;
    const { from, to } = spanOf(doc, hover.range);
    // The worker rendered it with raw HTML, links and images off.
    const dom = Object.assign(document.createElement('div'), {
      className: 'hover',
      innerHTML: hover.html,
    });
    return { pos: from, end: to, create: () => ({ dom }) };
  }
}
