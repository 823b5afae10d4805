import type { Location, Position } from 'vscode-languageserver-types';
import type { Property } from '../../model/types.js';
import { SourceFile } from '../../semantics/source-file.js';
import { type Mention, mentionAt, mentionsIn } from '../mentions.js';
import type { Document, Snapshot } from '../snapshot.js';

export function definitionAt(document: Document, position: Position): Location | undefined {
  const { snapshot, file } = document;
  const offset = document.offsetAt(position);
  const target = mentionAt(document, offset)?.target;
  if (target) {
    const home = snapshot.analysis.elements.of(target).file;
    return snapshot
      .documentOf(home)
      .locationOf(home.sourceMap.spanOf(target, 'alias' in target ? 'alias' : 'name'));
  }
  for (const [entry, imported] of file.imports) {
    const { start, end } = file.sourceMap.spanOf(entry, 'from');
    if (start > offset || offset > end || !(imported instanceof SourceFile)) continue;
    return snapshot.documentOf(imported).locationOf({ start: 0, end: 0 });
  }
  return undefined;
}

/** A property and those that restrict it must share their name, so they count as one. */
function unrestrictedOf(target: object, { analysis }: Snapshot): object {
  const chain = new Set([target]);
  for (const link of chain)
    if ('restrict' in link) chain.add(analysis.properties.restrictedBy(link as Property) ?? link);
  return [...chain].at(-1) ?? target;
}

/** Every mention of one element, by document. */
export function mentionsOf(target: object, snapshot: Snapshot): Map<Document, Mention[]> {
  const original = unrestrictedOf(target, snapshot);
  const entries = snapshot.all.map((document) => {
    const mentions = mentionsIn(document).filter(
      (each) => unrestrictedOf(each.target, snapshot) === original,
    );
    return [document, mentions] as const;
  });
  return new Map(entries.filter(([, mentions]) => mentions.length > 0));
}

export function referencesAt(
  document: Document,
  position: Position,
  includesDeclaration: boolean,
): Location[] {
  const target = mentionAt(document, document.offsetAt(position))?.target;
  if (!target) return [];
  return [...mentionsOf(target, document.snapshot)].flatMap(([home, mentions]) =>
    mentions
      .filter(({ role }) => includesDeclaration || role !== 'declaration')
      .map((mention) => home.locationOf(mention)),
  );
}
