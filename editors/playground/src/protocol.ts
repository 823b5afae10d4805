// What the page asks of the worker, which runs the language service so that typing never waits.

import type {
  CodeAction,
  CompletionList,
  Diagnostic,
  Position,
  Range,
  TextEdit,
} from 'vscode-languageserver-types';
import type { Preview, PreviewKind } from '../../../src/service/features/preview.js';
import type { Model } from './model-json.js';

/** The `severity` of a diagnostic that is an error. */
export const ERROR = 1;

export interface Colour {
  readonly start: number;
  readonly end: number;
  readonly type: string;
}

export interface Analysis {
  readonly diagnostics: readonly Diagnostic[];
  readonly fixes: readonly CodeAction[];
  readonly colours: readonly Colour[];
}

/** Lines of the JSON, counting from 1. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
}

export interface Questions {
  analyse(model: Model): Promise<Analysis>;
  preview(model: Model, kind: PreviewKind): Promise<Preview>;
  locate(model: Model, offset: number): Promise<LineRange | undefined>;
  hover(model: Model, position: Position): Promise<{ range?: Range; html: string } | undefined>;
  complete(model: Model, position: Position, trigger?: string): Promise<CompletionList>;
  /** This and the next two fail, with the reason, unless the model itself declares the name. */
  define(model: Model, position: Position): Promise<Range>;
  nameAt(model: Model, position: Position): Promise<string>;
  rename(model: Model, position: Position, name: string): Promise<TextEdit[]>;
  /** Fails, with the reason, if the model cannot be formatted. */
  format(model: Model): Promise<TextEdit[]>;
}

export interface Request {
  readonly id: number;
  readonly question: keyof Questions;
  readonly args: readonly unknown[];
}

export interface Reply {
  readonly id: number;
  readonly answer?: unknown;
  readonly error?: string;
}
