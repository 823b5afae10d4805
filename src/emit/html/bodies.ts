// Each message's body, and a request to copy.
import type { Endpoint, EndpointMessage } from '../../semantics/endpoint.js';
import { curlFor } from './curl.js';
import { type Content, html } from './markup.js';
import { examples } from './parts.js';
import type { Showing } from './payloads.js';
import type { Site } from './site.js';

const LONGEST_OPEN_SAMPLE = 40;

/** The author's examples, or else a sample. */
export function bodyBlock(
  message: EndpointMessage,
  { isRequest, mayStartOpen }: Showing,
  site: Site,
): Content {
  const { payload, contents } = message;
  if (contents.length === 0) return undefined;
  const hasInline = message.examples.some((example) => 'body' in example);
  const hasFields = contents.some(({ encoding }) => encoding !== 'text' && encoding !== 'bytes');
  const sample = !hasInline && payload && hasFields ? site.sampleOf(payload, isRequest) : undefined;
  const text = JSON.stringify(sample, null, 2);
  const isOpen = mayStartOpen && text?.split('\n').length <= LONGEST_OPEN_SAMPLE;
  return [
    examples(message.examples, mayStartOpen),
    sample !== undefined &&
      html`<details class="sample"${isOpen && html` open`}><summary>Sample</summary><pre>${text}</pre></details>`,
  ];
}

export function curlBlock(endpoint: Endpoint, site: Site): Content {
  if (endpoint.resource.uri === undefined) return undefined;
  const command = curlFor(endpoint, (payload) => site.sampleOf(payload, true), site.project);
  return html`<div class="curl"><pre>${command}</pre></div>`;
}
