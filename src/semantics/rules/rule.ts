import type { Code } from '../../diagnostics/codes.js';
import { readTagged, type Tagged } from '../../documentation/tags.js';
import { type Comment, contentOf } from '../../syntax/scan/comments.js';
import type { Statement } from '../../syntax/tree/statement.js';
import type { Edit, Span } from '../../text/span.js';
import type { Analysis } from '../analysis.js';
import type { Elements, Kind, Nodes } from '../elements.js';
import type { Project } from '../project.js';
import type { SourceFile } from '../source-file.js';

/** An object of a model, the key whose value is at fault, and the item if that is a list. */
export type At = readonly [node: object, key?: string, index?: number];

export interface RuleContext extends Analysis {
  /** Its diagnostics are not there yet. */
  readonly project: Project;
  /** A `fix` that is a string replaces the text at fault. */
  report(code: Code, at: At, message: string, hint?: string, fix?: string | Edit): void;
  /** Reports text that is no element, such as a comment. */
  reportAt(
    code: Code,
    file: SourceFile,
    span: Span,
    message: string,
    hint?: string,
    fix?: Edit,
  ): void;
  /** "line 7", with the file's name if that is not the file of `from`. */
  cite(at: At, from: object): string;
}

export type Checks = { readonly [Of in Kind]?: (node: Nodes[Of]) => void };

/** A rule says what to check for each kind of element. One walk serves them all. */
export type Rule = (context: RuleContext) => Checks;

/** The same check for several kinds. */
export function forKinds<Of extends Kind>(
  kinds: readonly Of[],
  check: (node: Nodes[Of]) => void,
): Checks {
  return Object.fromEntries(kinds.map((kind) => [kind, check]));
}

export function forEveryKind({ kinds }: Elements, check: (node: Nodes[Kind]) => void): Checks {
  return forKinds([...kinds], check);
}

/** An element's documentation comment, and the text between its markers as it is written. */
interface DocComment {
  readonly node: Nodes[Kind];
  readonly file: SourceFile;
  readonly statement: Statement;
  readonly doc: Comment;
  readonly content: string;
}

export function forEveryDocComment(
  elements: Elements,
  check: (comment: DocComment) => void,
): Checks {
  return forEveryKind(elements, (node) => {
    const { file } = elements.of(node);
    const statement = file.sourceMap.statementOf(node);
    const doc = statement?.doc;
    if (doc) check({ node, file, statement, doc, content: contentOf(doc, file.text) });
  });
}

export const PROPERTIES = ['primitiveProperty', 'referenceProperty'] as const;

export interface Repeat<Item> {
  readonly code: Code;
  /** The key of the model that both places are cited by. */
  readonly key: string;
  /** Items that give `undefined` are left out. */
  readonly identityOf: (item: Item) => unknown;
  readonly describe: (item: Item) => string;
}

/** Reports each item that repeats an earlier one, and cites that. */
export function reportRepeats<Item extends object>(
  context: RuleContext,
  items: readonly Item[] | undefined,
  { code, key, identityOf, describe }: Repeat<Item>,
): void {
  if (!items || items.length < 2) return;
  const firsts = new Map<unknown, Item>();
  for (const item of items) {
    const identity = identityOf(item);
    const first = firsts.get(identity);
    if (first)
      context.report(
        code,
        [item, key],
        `${describe(item)} The first is on ${context.cite([first, key], item)}.`,
      );
    else if (identity !== undefined) firsts.set(identity, item);
  }
}

/** What a comment says with tags. The parser has read that already, unless tags are off. */
export function taggedOf({ statement, content }: DocComment): Tagged {
  return statement.tagged ?? readTagged(content);
}
