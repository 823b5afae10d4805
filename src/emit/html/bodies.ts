// Each message's body, and a request to copy.

import type { Endpoint, EndpointMessage } from '../../semantics/endpoint.js';
import { sampleRequestOf } from '../../semantics/samples/request.js';
import { curlFor } from './curl.js';
import { type Content, html } from './markup.js';
import { examples } from './parts.js';
import type { Showing } from './payloads.js';
import type { Site } from './site.js';

const LONGEST_OPEN_SAMPLE = 40;

/** The author's examples, or else a sample if the body can be JSON. */
export function bodyBlock(
  message: EndpointMessage,
  { isRequest, mayStartOpen }: Showing,
  site: Site,
): Content {
  const { payload, contents } = message;
  if (contents.length === 0) return undefined;
  const hasInline = message.examples.some((example) => 'body' in example);
  const isJSON = contents.some(({ encoding }) => encoding === 'json');
  const sample = !hasInline && payload && isJSON ? site.sampleOf(payload, isRequest) : undefined;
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
  const request = sampleRequestOf(
    endpoint,
    (payload) => site.sampleOf(payload, true),
    site.project,
  );
  return request
    ? html`<div class="curl"><pre>${curlFor(request)}</pre></div>`
    : html`<p class="quiet">This request cannot be sent: its body is a list, and a form cannot hold a list.</p>`;
}
