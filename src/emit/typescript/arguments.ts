import type { Resource } from '../../model/types.js';
import type { EffectiveMessage } from '../../semantics/views.js';
import { Namer } from '../definitions.js';
import {
  identityOf,
  resourceParametersOf,
  type WireParameter,
  wireParameterOf,
} from '../parameters.js';
import type { Catalog } from './catalog.js';
import { isInherited, literal, member } from './syntax.js';

/** A model's parameter, as a key of a method's one argument. A fixed one has no key. */
export interface Argument extends WireParameter {
  readonly key: string | undefined;
  /** The code that gives its value. */
  readonly value: string;
}

export interface Arguments {
  readonly ofModel: readonly Argument[];
  /** The key for one of the client's own arguments, which gives way to the model's. */
  keyOf(name: 'body' | 'headers' | 'signal' | 'url'): string;
}

export function argumentsOf(
  resource: Resource,
  request: EffectiveMessage,
  { project }: Catalog,
): Arguments {
  const all = [
    ...resourceParametersOf(resource, project),
    ...request.parameters.map((each) => wireParameterOf(each, project)),
  ];
  // A request's parameter replaces its resource's of the same name and place.
  const parameters = [
    ...new Map(all.map((parameter) => [identityOf(parameter), parameter])).values(),
  ];
  const namer = new Namer((name) => name);
  const firstChoices = parameters.map(({ name, declaration }) =>
    declaration?.fixed === undefined ? namer.claim(name) : undefined,
  );

  const ofModel = parameters.map((parameter, index): Argument => {
    const fixed = parameter.declaration?.fixed;
    if (fixed !== undefined) return { ...parameter, key: undefined, value: literal(fixed) };
    const key = firstChoices[index] ?? namer.qualify(parameter.name, parameter.place);
    return {
      ...parameter,
      key,
      value: isInherited(key) ? `runtime.own(args, ${literal(key)})` : member('args', key),
    };
  });
  const keyOf = (name: string): string =>
    ofModel.some(({ key }) => key === name) ? keyOf(`_${name}`) : name;
  return { ofModel, keyOf };
}
