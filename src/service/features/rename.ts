import { basename } from 'pathe';
import type { Position, Range, WorkspaceEdit } from 'vscode-languageserver-types';
import { URI } from 'vscode-uri';
import { isError } from '../../diagnostics/diagnostic.js';
import { NO_SCHEME } from '../../model/security.js';
import { asId, asMedia, asName, asRelation } from '../../printing/spelling.js';
import { asScope } from '../../printing/statements/libraries.js';
import { applyEdits } from '../../text/apply-edits.js';
import { quote } from '../../text/printable.js';
import type { Edit } from '../../text/span.js';
import { mentionAt, mentionsIn } from '../mentions.js';
import type { Document, Snapshot } from '../snapshot.js';
import type { Workspace } from '../workspace.js';
import { mentionsOf } from './navigation.js';
import { findSkippedUse } from './skipped-lines.js';
import { findUnresolvedUse } from './unresolved-uses.js';

/** Why a rename would do harm. */
export class RenameError extends Error {}

const SPELLINGS = new Map([
  ['mediaType', asMedia],
  ['linkRelation', asRelation],
  ['scope', asScope],
]);

export function prepareRename(
  document: Document,
  position: Position,
): { range: Range; placeholder: string } | undefined {
  const mention = mentionAt(document, document.offsetAt(position));
  if (!mention) return undefined;
  return { range: document.rangeOf(mention), placeholder: nameOf(mention.target) };
}

function nameOf({ alias, name = '' }: { alias?: string; name?: string }): string {
  return alias ?? name;
}

/**
 * `document` must be of a snapshot of the whole workspace.
 *
 * @throws {RenameError} If the name is taken or cannot be written, or if a use of the old one might be missed.
 */
export async function rename(
  document: Document,
  position: Position,
  typed: string,
  workspace: Workspace,
): Promise<WorkspaceEdit> {
  const { snapshot } = document;
  const target = mentionAt(document, document.offsetAt(position))?.target;
  if (!target) throw new RenameError('There is nothing here that can be renamed.');
  refuseSkippedUses(target, document);
  const name = typed.replace(/^\^|^"(.*)"$/, '$1');
  const spell = SPELLINGS.get(snapshot.analysis.elements.of(target).kind) ?? asName;
  const edits = new Map<Document, Edit[]>();
  for (const [home, mentions] of mentionsOf(target, snapshot)) {
    edits.set(
      home,
      mentions.map(({ start, end, role }) => ({
        start,
        end,
        text: role === 'text' ? name : spell(name),
      })),
    );
  }

  // Trying it finds every kind of clash, including a name that would capture another's references.
  const trial = await workspace.trial(snapshot, (file) =>
    applyEdits(file.text, edits.get(snapshot.documentOf(file)) ?? []),
  );
  const syntaxErrorsOf = ({ files }: Snapshot): number =>
    files.flatMap((file) => file.syntaxDiagnostics.filter(isError)).length;
  const isMeaningKept = isKeptIn(meaningOf(snapshot), meaningOf(trial));
  const isTaken =
    clashesOf(trial) > clashesOf(snapshot) || publicMarksOf(trial) < publicMarksOf(snapshot);
  if (
    name.trim() === '' ||
    syntaxErrorsOf(trial) > syntaxErrorsOf(snapshot) ||
    (!isMeaningKept && !isTaken && !asId(name))
  ) {
    throw new RenameError(
      `${quote(name)} cannot be written everywhere that this name stands. Use letters, digits and underscores.`,
    );
  }
  if (isTaken || !isMeaningKept) throw new RenameError(`The name ${quote(name)} is taken.`);

  const changes = [...edits].map(([home, list]) => [
    home.uri,
    list.map((edit) => ({ range: home.rangeOf(edit), newText: edit.text })),
  ]);
  return { changes: Object.fromEntries(changes) };
}

function refuseSkippedUses(target: object, { snapshot, file: current }: Document): void {
  const { elements, gaps } = snapshot.analysis;
  const name = nameOf(target);
  const element = elements.of(target);
  for (const file of snapshot.files) {
    const use =
      findSkippedUse(name, file) ?? findUnresolvedUse(element, name, snapshot.documentOf(file));
    // In a file that cannot see the element, the word means something else.
    if (!use || !(file.reachedFiles().has(element.file) || gaps.lacksImport(file))) continue;
    const where = file === current ? '' : ` of ${basename(URI.parse(file.path).path)}`;
    throw new RenameError(
      `Fix line ${use.lineOfError}${where} before renaming. Its ${use.cause} hides ${quote(name)} on line ${use.line}, which would keep the old name.`,
    );
  }
}

function clashesOf({ project }: Snapshot): number {
  return project.diagnostics.filter(({ code }) => /^duplicate-|^ambiguous-|-conflict$/.test(code))
    .length;
}

/** A scheme that is renamed to `none` would capture these. */
function publicMarksOf({ analysis: { elements, references } }: Snapshot): number {
  return elements
    .ofKind('securedBy')
    .filter((use) => use.scheme === NO_SCHEME && !references.resolve(use, 'scheme')).length;
}

/** Which element each mention means, in terms that do not depend on names. */
function meaningOf(snapshot: Snapshot): unknown[] {
  const numbers = new Map<object, number>(
    snapshot.analysis.elements.all.map(({ node }, index) => [node, index]),
  );
  return snapshot.all.flatMap((document) =>
    mentionsIn(document).map(({ target }) => numbers.get(target)),
  );
}

// There may be more mentions afterwards, if the new name is one that did not resolve.
function isKeptIn(before: readonly unknown[], after: readonly unknown[]): boolean {
  let kept = 0;
  for (const each of after) if (kept < before.length && each === before[kept]) kept++;
  return kept === before.length;
}
