// A resource's parameter is part of all its calls, and each method may have its own `@param` for it.
import type { Method, Resource } from '../../model/types.js';
import type { Elements } from '../elements.js';
import type { EndpointParameter } from '../endpoint.js';
import { winningTagOf } from '../tag-sources.js';

/** Gives a parameter its text in a call, or outside any. If that is no change, the object is the same. */
export function withTagText(
  parameter: EndpointParameter,
  resource: Resource,
  method: Method | undefined,
  elements: Elements,
): EndpointParameter {
  const source = winningTagOf(parameter, resource, method, elements);
  if (!source) return parameter;
  const { text: documentation, markdown } = source.tag;
  const isSame = documentation === parameter.documentation && markdown === parameter.markdown;
  return isSame ? parameter : { ...parameter, documentation, markdown };
}
