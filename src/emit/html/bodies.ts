// What goes over the wire: each message's body, and a request to copy.
import type { Method, Resource } from '../../model/types.js';
import type { EffectiveMessage } from '../../semantics/views.js';
import { isJSON, mediaTypesOf } from '../media.js';
import { curlFor } from './curl.js';
import { type Content, html } from './markup.js';
import { examples } from './parts.js';
import type { Site } from './site.js';

const LONGEST_OPEN_SAMPLE = 40;

/** The author's examples, or else a sample. */
export function bodyBlock(
  message: EffectiveMessage,
  isRequest: boolean,
  method: Method,
  site: Site,
): Content {
  const { payload } = message;
  const hasInline = message.examples.some((example) => 'body' in example);
  const hasFields = mediaTypesOf(message, method, site.project).some(
    (type) => isJSON(type) || /form/i.test(type),
  );
  const sample = !hasInline && payload && hasFields ? site.sampleOf(payload, isRequest) : undefined;
  const text = JSON.stringify(sample, null, 2);
  const isOpen = text?.split('\n').length <= LONGEST_OPEN_SAMPLE;
  return [
    examples(message.examples, true),
    sample !== undefined &&
      html`<details class="sample"${isOpen && html` open`}><summary>Sample</summary><pre>${text}</pre></details>`,
  ];
}

export function curlBlock(method: Method, resource: Resource, site: Site): Content {
  if (resource.uri === undefined) return undefined;
  const { payload, declaration } = site.project.effectiveMethod(method).request;
  const own = declaration?.examples?.flatMap((example) =>
    'body' in example ? jsonIn(example.body) : [],
  );
  const body = payload && (own?.[0] ?? site.sampleOf(payload, true) ?? {});
  return html`<div class="curl"><pre>${curlFor(method, resource, body, site.project)}</pre></div>`;
}

function jsonIn(text: string): unknown[] {
  try {
    // Writing it again proves that it is not too deep for that.
    return [JSON.parse(JSON.stringify(JSON.parse(text)))];
  } catch {
    return [];
  }
}
