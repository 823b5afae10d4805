// A resource's parameter is part of all its calls, and each method may have its own `@param` for it.
import type { Method, Resource } from '../../model/types.js';
import type { Elements } from '../elements.js';
import type { EndpointParameter } from '../endpoint.js';
import { hasOwnDescription, winningTagOf } from '../tag-sources.js';

/** Gives a parameter its text in a call, or outside any. If that is no change, the object is the same. */
export function withTagText(
  parameter: EndpointParameter,
  resource: Resource,
  method: Method | undefined,
  elements: Elements,
): EndpointParameter {
  const source = winningTagOf(parameter, resource, method, elements);
  const { declaration, property } = parameter;
  // In the plain model, a parameter has the text of the first tag for it, which may be another method's.
  const fallback = declaration && hasOwnDescription(declaration, elements) ? declaration : property;
  const { documentation, markdown } = source
    ? { documentation: source.tag.text, markdown: source.tag.markdown }
    : (fallback ?? {});
  const isSame = documentation === parameter.documentation && markdown === parameter.markdown;
  return isSame ? parameter : { ...parameter, documentation, markdown };
}
