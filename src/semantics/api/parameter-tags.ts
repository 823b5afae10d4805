// A resource's parameter is part of all its calls, and each method may have its own `@param` for it.
import type { Method, Resource } from '../../model/types.js';
import type { TagSource } from '../../syntax/construct/doc-tags.js';
import type { Elements } from '../elements.js';
import type { EndpointParameter } from '../endpoint.js';

function sourcesOf(
  { declaration, name }: EndpointParameter,
  resource: Resource,
  elements: Elements,
): readonly TagSource[] {
  const { docTags, sourceMap } = elements.of(resource).file;
  const statement = sourceMap.statementOf(declaration ?? resource);
  if (!docTags || !statement) return [];
  if (!declaration) return docTags.sourcesOfVariable(statement, name);
  return docTags.read(statement)?.description ? [] : docTags.sourcesOf(statement);
}

function withTextOf(
  source: TagSource | undefined,
  parameter: EndpointParameter,
): EndpointParameter {
  if (!source) return parameter;
  const { text: documentation, markdown } = source.tag;
  const isSame = documentation === parameter.documentation && markdown === parameter.markdown;
  return isSame ? parameter : { ...parameter, documentation, markdown };
}

/** Outside any call, the innermost tag wins. */
export function documentedInResource(
  parameter: EndpointParameter,
  resource: Resource,
  elements: Elements,
): EndpointParameter {
  return withTextOf(sourcesOf(parameter, resource, elements)[0], parameter);
}

/** In a call, the method's own tag wins, and then the resource's. If neither differs, the object is the same. */
export function documentedInCall(
  parameter: EndpointParameter,
  method: Method,
  elements: Elements,
): EndpointParameter {
  const { parent, file } = elements.of(method);
  const own = file.sourceMap.statementOf(method);
  const sources = sourcesOf(parameter, parent?.node as Resource, elements);
  const nearest =
    sources.find((each) => each.method === own) ?? sources.find((each) => !each.method);
  return withTextOf(nearest, parameter);
}
