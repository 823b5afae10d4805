// The model's pane: CodeMirror, with every language feature from the service.
import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { indentWithTab } from '@codemirror/commands';
import { indentUnit } from '@codemirror/language';
import { lintGutter, lintKeymap, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Text } from '@codemirror/state';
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
import type { Position, Range, TextEdit } from 'vscode-languageserver-types';
import { decorations, setDecorations } from './decorations.js';
import type { Analysis, Model } from './protocol.js';
import { ask } from './service.js';

// Colouring more would hold up typing.
const MOST_COLOURS = 100_000;
const ERROR = 1;

function positionOf(doc: Text, offset: number): Position {
  const { number, from } = doc.lineAt(offset);
  return { line: number - 1, character: offset - from };
}

function spanOf(doc: Text, { start, end }: Range): { from: number; to: number } {
  const offsetOf = ({ line, character }: Position): number =>
    Math.min(doc.line(line + 1).from + character, doc.length);
  return { from: offsetOf(start), to: offsetOf(end) };
}

export class ModelEditor {
  readonly view: EditorView;

  constructor(
    parent: HTMLElement,
    private readonly hasDocTags: () => boolean,
    onUpdate: (update: ViewUpdate) => void,
  ) {
    const extensions = [
      minimalSetup,
      lineNumbers(),
      lintGutter(),
      decorations,
      indentUnit.of('\t'),
      EditorState.languageData.of(() => [{ commentTokens: { line: '//' } }]),
      autocompletion({ override: [(context) => this.complete(context)], icons: false }),
      hoverTooltip((_, offset) => this.hover(offset)),
      keymap.of([{ key: 'Tab', run: acceptCompletion }, indentWithTab, ...lintKeymap]),
      EditorView.contentAttributes.of({ 'aria-label': 'Model', 'aria-describedby': 'keys' }),
      EditorView.updateListener.of(onUpdate),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  get model(): Model {
    return { text: this.view.state.doc.toString(), docTags: this.hasDocTags() };
  }

  /** Undo brings the old text back. */
  replaceText(text: string): void {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: text },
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
      message: String(diagnostic.message),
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

  private async complete(context: CompletionContext): Promise<CompletionResult | null> {
    const { state, pos, explicit } = context;
    if (!explicit && !context.matchBefore(/[\p{L}_./]$/u)) return null;
    const { items, isIncomplete } = await ask('complete', this.model, positionOf(state.doc, pos));
    const edits = items.map(({ textEdit }) => textEdit as TextEdit);
    if (!edits[0]) return null;
    return {
      from: spanOf(state.doc, edits[0].range).from,
      validFor: isIncomplete ? undefined : /^[\p{L}\d_.]*$/u,
      options: items.map(({ label, detail, documentation }, index) => ({
        label,
        detail,
        info: documentation as string | undefined,
        apply: edits[index]?.newText,
      })),
    };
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
