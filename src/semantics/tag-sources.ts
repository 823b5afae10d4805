// Which `@param`, `@return` or `@error` gives an element its text. Lint reports the others.
import type { Method, ModelNode, Resource, SecurityScheme } from '../model/types.js';
import type { TagSource } from '../syntax/construct/doc-tags.js';
import type { Elements } from './elements.js';

/** A parameter or a response. A variable of a URI may have a name and no declaration. */
interface Target {
  readonly declaration: ModelNode | undefined;
  readonly name?: string;
}

/**
 * There is none if the target has a comment of its own. In a call, the method's own tag wins, and
 * then the resource's. Outside any call, the innermost tag wins.
 */
export function winningTagOf(
  { declaration, name = '' }: Target,
  owner: Resource | SecurityScheme,
  method: Method | undefined,
  elements: Elements,
): TagSource | undefined {
  const { docTags, sourceMap } = elements.of(owner).file;
  const statement = docTags && sourceMap.statementOf(declaration ?? owner);
  if (!statement || (declaration && docTags.read(statement)?.description)) return undefined;
  const sources = declaration
    ? docTags.sourcesOf(statement)
    : docTags.sourcesOfVariable(statement, name);
  if (!method) return sources[0];
  const own = sourceMap.statementOf(method);
  return sources.find((each) => each.method === own) ?? sources.find((each) => !each.method);
}
