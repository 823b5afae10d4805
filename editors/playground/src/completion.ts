import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
  completionKeymap,
  completionStatus,
  insertCompletionText,
  selectedCompletion,
} from '@codemirror/autocomplete';
import { type EditorState, type Extension, Prec } from '@codemirror/state';
import { EditorView, type KeyBinding, keymap } from '@codemirror/view';
import { CompletionItemKind, type InsertReplaceEdit } from 'vscode-languageserver-types';
import type { Model } from './model-json.js';
import { positionOf, spanOf } from './positions.js';
import { ask } from './service.js';

async function complete(
  context: CompletionContext,
  model: Model,
): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  const last = context.matchBefore(/[\p{L}_./ ]$/u)?.text;
  if (!explicit && !last) return null;
  const position = positionOf(state.doc, pos);
  const { items, isIncomplete } = await ask(
    'complete',
    model,
    position,
    explicit ? undefined : last,
  );
  const edits = items.map(({ textEdit }) => textEdit as InsertReplaceEdit);
  if (!edits[0]) return null;
  const { from, to } = spanOf(state.doc, edits[0].replace);
  const typed = state.sliceDoc(from, pos);
  return {
    from,
    // A dot or a caret changes what is offered.
    validFor: (text) =>
      !isIncomplete && text.startsWith(typed) && /^[\p{L}\d_]*$/u.test(text.slice(typed.length)),
    options: items.map(({ label, kind, filterText, detail, documentation }, index) => ({
      label: filterText ?? label,
      displayLabel: filterText === label ? undefined : label,
      type: kind === CompletionItemKind.Keyword ? 'keyword' : 'name',
      detail,
      info: documentation as string | undefined,
      // The rest of the word goes too.
      apply: (view, _, start, cursor) =>
        view.dispatch(
          insertCompletionText(view.state, edits[index]?.newText ?? '', start, cursor + to - pos),
        ),
    })),
  };
}

/** A name is never finished unasked, because the word may be a name that is not declared yet. */
function finishesKeyword(state: EditorState): boolean {
  const { head } = state.selection.main;
  const { label = '', type } = selectedCompletion(state) ?? {};
  const typed = /[\p{L}\d_^./+-]*$/u.exec(state.sliceDoc(Math.max(0, head - 200), head))?.[0] ?? '';
  // Keywords are case-sensitive, so Status is a name, and not the start of statusCode.
  return type === 'keyword' && label !== typed && label.startsWith(typed);
}

export function completion(modelOf: () => Model): Extension {
  let isChosen = false;
  const choosing = ({ key, run }: KeyBinding): KeyBinding => ({
    key,
    run(view) {
      isChosen = run?.(view) ?? false;
      return isChosen;
    },
  });
  const keys: KeyBinding[] = [
    // Otherwise Enter ends the line.
    {
      key: 'Enter',
      run: (view) => (isChosen || finishesKeyword(view.state)) && acceptCompletion(view),
    },
    { key: 'Tab', run: acceptCompletion },
    ...completionKeymap
      .filter(({ key }) => key !== 'Enter')
      .map((binding) => (/^(?:Arrow|Page)/.test(binding.key ?? '') ? choosing(binding) : binding)),
  ];
  return [
    autocompletion({
      override: [(context) => complete(context, modelOf())],
      icons: false,
      defaultKeymap: false,
    }),
    Prec.highest(keymap.of(keys)),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged || completionStatus(state) !== 'active') isChosen = false;
    }),
  ];
}
