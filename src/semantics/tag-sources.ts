// Which `@param`, `@return` or `@error` gives an element its text. Lint reports the others.
import type { Method, ModelNode, Resource, SecurityScheme } from '../model/types.js';
import type { TagSource } from '../syntax/construct/doc-tags.js';
import type { Elements } from './elements.js';

/** A parameter or a response. A variable of a URI may have a name and no declaration. */
interface Target {
  readonly declaration: ModelNode | undefined;
  readonly name?: string;
}

/** Whether an element's text is in its own comment, and not in a tag of another. */
export function hasOwnDescription(node: ModelNode, elements: Elements): boolean {
  const { docTags, sourceMap } = elements.of(node).file;
  const statement = sourceMap.statementOf(node);
  return Boolean(
    docTags && statement ? docTags.read(statement)?.description : statement?.doc?.documentation,
  );
}

/**
 * There is none if the target has a comment of its own. In a call, the method's own tag wins, and
 * then the resource's. Outside any call, no method's tag counts.
 */
export function winningTagOf(
  { declaration, name = '' }: Target,
  owner: Resource | SecurityScheme,
  method: Method | undefined,
  elements: Elements,
): TagSource | undefined {
  const { docTags, sourceMap } = elements.of(owner).file;
  const statement = docTags && sourceMap.statementOf(declaration ?? owner);
  if (!statement || (declaration && hasOwnDescription(declaration, elements))) return undefined;
  const sources = declaration
    ? docTags.sourcesOf(statement)
    : docTags.sourcesOfVariable(statement, name);
  const own = method && sourceMap.statementOf(method);
  return sources.find((each) => each.method === own) ?? sources.find((each) => !each.method);
}
