import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { Reporter } from '../diagnostics/reporter.js';
import type { RapidModel } from '../model/types.js';
import { validate } from '../model/validate.js';
import { decode } from '../text/decode.js';
import { Lines } from '../text/lines.js';
import { Context } from './construct/context.js';
import { DocTags } from './construct/doc-tags.js';
import { buildEarly, buildModel } from './construct/model.js';
import { Matcher } from './match/matcher.js';
import { FlushReader } from './nest/flush-reader.js';
import { isMostlySpaces, type Style, styleOf } from './nest/indentation.js';
import { IndentedReader } from './nest/indented-reader.js';
import type { MatchLine, ReaderSetup } from './nest/reader.js';
import { limitHint, limitsOf, type ParseOptions } from './options.js';
import type { SourceMap } from './source-map.js';
import type { Statement } from './tree/statement.js';

export interface ReadOptions extends ParseOptions {
  readonly match?: MatchLine;
  /** Looks a name up in the file's imports, so that the fix of a syntax error can use their types. */
  readonly imported?: ReaderSetup['imported'];
  /** Filled in while the model is built. */
  readonly sourceMap?: SourceMap;
  /** Reads only the tree of statements, and builds no model. */
  readonly isTreeOnly?: boolean;
}

/** All that is known after reading one file. */
export interface Reading {
  readonly text: string;
  readonly lines: Lines;
  readonly model: RapidModel | undefined;
  /** The parent of the outermost statements. It is whole only with `sourceMap` or `isTreeOnly`. */
  readonly tree?: Statement;
  /** Under the option `docTags`, the tags of the statements in `tree`. */
  readonly docTags?: DocTags;
  readonly diagnostics: Diagnostic[];
}

const START = { start: 0, end: 0 };

/** Runs the stages in order: decode, scan, match and nest, construct, validate. */
export function read(source: string | Uint8Array, options: ReadOptions): Reading {
  if (typeof source !== 'string' && !ArrayBuffer.isView(source)) {
    throw new TypeError('The source must be a string or a Uint8Array.');
  }
  const reading = readAs(undefined, source, options);
  // A file with both kinds of indentation is read as tabs, but the rarer kind is the one to blame.
  const isMixed = reading.diagnostics.some(({ code }) => code === 'inconsistent-indentation');
  const { maxTokens, maxVariety } = limitsOf(options);
  return isMixed && isMostlySpaces(reading.text, maxTokens, new Matcher(maxVariety))
    ? readAs('spaces', source, options)
    : reading;
}

function readAs(
  known: Style | undefined,
  source: string | Uint8Array,
  options: ReadOptions,
): Reading {
  const limits = limitsOf(options);
  const isTooLarge = source.length > limits.maxBytes;
  const { text, problem } = decode(isTooLarge ? '' : source);
  const lines = new Lines(text);
  const reporter = new Reporter(lines, options.file, options.ignore);

  if (isTooLarge) {
    const message = `The file is larger than ${limits.maxBytes} bytes.`;
    reporter.report('limit-exceeded', START, message, limitHint('Split it', 'maxBytes'));
  }
  if (problem) {
    const { offset, message, hint } = problem;
    reporter.report('not-text', { start: offset, end: offset + 1 }, message, hint);
  }
  if (reporter.hasHardErrors)
    return { text, lines, model: undefined, diagnostics: reporter.finish() };

  const docTags = options.docTags ? new DocTags(text, reporter) : undefined;
  const context = new Context(lines, options, options.sourceMap, docTags);
  const keepsTree = options.sourceMap !== undefined || options.isTreeOnly === true;
  const setup: ReaderSetup = {
    keepsComments: keepsTree,
    text,
    reporter,
    limits,
    matcher: new Matcher(limits.maxVariety),
    match: options.match,
    imported: options.imported,
    allowsGutters: docTags !== undefined,
    onComplete(statement) {
      docTags?.apply(statement);
      if (!keepsTree) buildEarly(statement, context);
    },
  };
  const style = known ?? styleOf(text, limits.maxTokens, setup.matcher);
  const reader = style === 'flush' ? new FlushReader(setup) : new IndentedReader(setup, style);
  const tree = withinStack(() => reader.read(), reporter);
  const model =
    tree && !options.isTreeOnly
      ? withinStack(() => buildModel(tree, context), reporter)
      : undefined;
  for (const { path, message } of model ? validate(model).errors : []) {
    reporter.report('invalid-model', START, `The JSON breaks its schema: ${path} ${message}.`);
  }
  return { text, lines, model, tree, docTags, diagnostics: reporter.finish() };
}

// Only a `maxDepth` raised into the thousands lets a model outgrow the stack.
function withinStack<Result>(build: () => Result, reporter: Reporter): Result | undefined {
  try {
    return build();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    reporter.report('limit-exceeded', START, 'The model is nested too deeply to build.');
    return undefined;
  }
}
