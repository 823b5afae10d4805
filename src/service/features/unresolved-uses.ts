// A name inside an element whose type is misspelled resolves to nothing, so a rename cannot know that it is a use.
import { type Diagnostic, isError } from '../../diagnostics/diagnostic.js';
import type { Parameter, Property } from '../../model/types.js';
import type { Element } from '../../semantics/elements.js';
import { REFERENCE_KEYS } from '../../semantics/names/references.js';
import type { Span } from '../../text/span.js';
import { typeOfParameter } from '../mentions.js';
import type { Document } from '../snapshot.js';
import type { SkippedUse } from './skipped-lines.js';

const NAMING_A_PROPERTY = ['property', 'inverse', 'name', 'excluding'];

/** The places in an element that may mean the target, although nothing can be found there. */
function placesIn(
  { kind, node, file }: Element,
  target: Element,
  name: string,
  { snapshot }: Document,
): Span[] {
  const { references, properties } = snapshot.analysis;
  if (target.kind === 'enumConstant') {
    if (!('default' in node || 'fixed' in node) || !kind.toLowerCase().endsWith('param')) return [];
    if (typeOfParameter(node as Parameter, snapshot.project)) return [];
    const strings = (file.sourceMap.statementOf(node)?.children ?? []).flatMap((child) => [
      child.part('Default'),
      child.part('Fixed'),
    ]);
    return strings.flatMap((string) => (string?.required('string') === name ? string.span : []));
  }
  const isProperty = target.kind.endsWith('Property');
  if (
    isProperty &&
    'restrict' in node &&
    node.name === name &&
    !properties.restrictedBy(node as Property)
  )
    return node === target.node ? [] : [file.sourceMap.spanOf(node, 'name')];
  const keys = (REFERENCE_KEYS[kind] ?? []).filter(
    (key) => NAMING_A_PROPERTY.includes(key) === isProperty,
  );
  return keys.flatMap((key) =>
    [Reflect.get(node, key) ?? []].flat().flatMap((written: string, index) => {
      const isNamed = written === name || written.endsWith(`.${name}`);
      return isNamed && !references.resolve(node, key, index)
        ? file.sourceMap.spanOf(node, key, index)
        : [];
    }),
  );
}

/** The unknown name that is nearest around an element, or else the file's first. */
function causeAround(element: Element, errors: readonly Diagnostic[]): Diagnostic | undefined {
  for (let at: Element | undefined = element; at; at = at.parent) {
    const span = at.file.sourceMap.statementOf(at.node)?.span;
    const found = errors.find(
      ({ range: { start } }) => span && span.start <= start.offset && start.offset < span.end,
    );
    if (found) return found;
  }
  return errors[0];
}

/** The first use of a name that an unknown name elsewhere in the document hides. */
export function findUnresolvedUse(
  target: Element,
  name: string,
  document: Document,
): SkippedUse | undefined {
  const { file, snapshot } = document;
  const errors = snapshot.project.diagnostics.filter(
    (each) => each.file === file.path && isError(each),
  );
  const unknown = errors.filter(({ code }) => code === 'unresolved-reference');
  const reported = new Set(errors.map(({ range }) => range.start.offset));
  for (const element of unknown.length > 0 ? document.elements : []) {
    // A place with an error of its own is known not to mean the target.
    const place = placesIn(element, target, name, document).find(
      ({ start }) => !reported.has(start),
    );
    const cause = place && causeAround(element, unknown);
    if (!place || !cause) continue;
    const { line } = file.lines.positionAt(place.start);
    return { line, lineOfError: cause.range.start.line, cause: 'unknown name' };
  }
  return undefined;
}
