import type { Endpoint, EndpointParameter } from '../../semantics/endpoint.js';
import { Namer } from '../definitions.js';
import { isInherited, literal, member } from './syntax.js';

/** A model's parameter, as a key of a method's one argument. A fixed one has no key. */
export interface Argument extends EndpointParameter {
  readonly key: string | undefined;
  /** The code that gives its value. */
  readonly value: string;
}

export interface Arguments {
  readonly ofModel: readonly Argument[];
  /** The key for one of the client's own arguments, which gives way to the model's. */
  keyOf(name: 'body' | 'headers' | 'signal' | 'url'): string;
}

export function argumentsOf({ parameters }: Endpoint): Arguments {
  const namer = new Namer((name) => name);
  const firstChoices = parameters.map(({ name, fixed }) =>
    fixed === undefined ? namer.claim(name) : undefined,
  );

  const ofModel = parameters.map((parameter, index): Argument => {
    const { fixed } = parameter;
    if (fixed !== undefined) return { ...parameter, key: undefined, value: literal(fixed) };
    const key = firstChoices[index] ?? namer.qualify(parameter.name, parameter.in);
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

// The Fetch standard's forbidden request headers.
const BROWSERS_OWN =
  /^(?:accept-(?:charset|encoding)|access-control-request-.*|connection|content-length|(?:set-)?cookie2?|date|dnt|expect|host|keep-alive|origin|referer|te|trailer|transfer-encoding|upgrade|via|proxy-.*|sec-.*)$/i;

export function browserNote({ name, in: place }: EndpointParameter): string | undefined {
  const isDropped = place === 'header' && BROWSERS_OWN.test(name);
  return isDropped ? 'A browser does not let scripts set this header, and drops it.' : undefined;
}
