import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';

export const setDecorations = StateEffect.define<DecorationSet>();

/** Decorations that come from the worker, and move with the text until it sends new ones. */
export const decorations = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (value, { effects, changes }) =>
    effects.find((effect) => effect.is(setDecorations))?.value ?? value.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});
