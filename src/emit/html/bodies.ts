// What goes over the wire: each message's body, and a request to copy.
import type { Method, Resource } from '../../model/types.js';
import { isJSON, mediaTypesOf, structuredPayloadOf } from '../../semantics/api/media.js';
import type { EffectiveMessage } from '../../semantics/views.js';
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
  const payload = structuredPayloadOf(message, method, site.project);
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
  const command = curlFor(
    method,
    resource,
    (payload) => site.sampleOf(payload, true),
    site.project,
  );
  return html`<div class="curl"><pre>${command}</pre></div>`;
}
