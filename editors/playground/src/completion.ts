import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
  completionKeymap,
  completionStatus,
  insertCompletionText,
} from '@codemirror/autocomplete';
import { type Extension, Prec } from '@codemirror/state';
import { EditorView, type KeyBinding, keymap } from '@codemirror/view';
import type { InsertReplaceEdit } from 'vscode-languageserver-types';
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
    options: items.map(({ label, filterText, detail, documentation }, index) => ({
      label: filterText ?? label,
      displayLabel: filterText === label ? undefined : label,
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
    // The word may be a new name that only starts like an item, so otherwise Enter ends the line.
    { key: 'Enter', run: (view) => isChosen && acceptCompletion(view) },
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
