import type { Method, Resource, ResourceAPI } from '../../model/types.js';
import { isBodiless, mediaTypesOf, structuredPayloadOf } from '../../semantics/api/media.js';
import {
  resourceParametersOf,
  type WireParameter,
  wireParameterOf,
} from '../../semantics/api/parameters.js';
import type { EffectiveMessage, SecurityRequirement } from '../../semantics/views.js';
import { bodyBlock, curlBlock } from './bodies.js';
import { type Content, html, joined, type Markup } from './markup.js';
import { code, constraintNotes, examples, extensionNotes, facts, notes, table } from './parts.js';
import { payloadFields, payloadName } from './payloads.js';
import { prose } from './prose.js';
import type { Site } from './site.js';

export function apiSection(api: ResourceAPI, site: Site): Markup {
  return html`
    <section id="${site.anchorOf(api)}">
    <h2>${api.title ?? api.name} <small>API</small></h2>
    ${prose(api, site)}
    ${facts({ 'Base URI': api.baseURI && code(api.baseURI), Version: api.version, Extensions: notes(extensionNotes(api)) })}
    ${api.resources.map((resource) => resourceSection(resource, site))}
    </section>`;
}

export function verb({ httpMethod }: Method): Markup {
  return html`<span class="verb ${httpMethod.toLowerCase()}">${httpMethod}</span>`;
}

export function parameterTable(parameters: readonly WireParameter[], site: Site): Content {
  const rows = parameters.map(
    ({ name, place, isRequired, type, declaration, documentation, markdown, constraints }) => ({
      name: code(name),
      type: [type ? site.link(type) : 'string', notes(place, isRequired && html`<b>required</b>`)],
      description: [
        prose(declaration, site, { documentation, markdown }),
        notes(
          declaration?.default !== undefined && html`default ${code(declaration.default)}`,
          declaration?.fixed !== undefined && html`always ${code(declaration.fixed)}`,
          constraintNotes(constraints),
          extensionNotes(declaration ?? {}),
        ),
      ],
    }),
  );
  return table(['Parameter', 'Type'], rows);
}

function resourceSection(resource: Resource, site: Site): Markup {
  const { project } = site;
  const payload = project.payloadOf(resource);
  return html`
    <section class="resource" id="${site.anchorOf(resource)}">
    <h3>${site.link(resource)} <small>${resource.kind === 'objectResource' ? 'resource' : 'collection'}</small></h3>
    ${prose(resource, site)}
    ${facts({
      URI: resource.uri && code(resource.uri),
      Type: site.link(project.resolve(resource, 'type')),
      Payload: payload && payloadName(payload, site),
      Extensions: notes(extensionNotes(resource)),
    })}
    ${parameterTable(resourceParametersOf(resource, project), site)}${examples(resource.examples)}
    ${resource.methods.map((method) => methodSection(method, resource, site))}
    </section>`;
}

function methodSection(method: Method, resource: Resource, site: Site): Markup {
  const { request, responses, security } = site.project.effectiveMethod(method);
  const hasRequest =
    request.payload ||
    request.documentation ||
    request.parameters.length + request.examples.length > 0;
  return html`
    <section class="card" id="${site.anchorOf(method)}">
    <h4>${verb(method)} ${site.link(method, code(resource.uri ?? resource.name))} <small>${method.name}</small></h4>
    ${prose(method, site)}
    ${facts({
      Security: joined(
        security.map((each) => requirement(each, site)),
        ' or ',
      ),
      Extensions: notes(extensionNotes(method)),
    })}
    ${curlBlock(method, resource, site)}${parameterTable(resourceParametersOf(resource, site.project), site)}
    ${hasRequest && messageBlock(request, true, method, site)}
    ${responses.map((response) => messageBlock(response, false, method, site))}
    </section>`;
}

function requirement({ scheme, scopes }: SecurityRequirement, site: Site): Content {
  return [site.link(scheme), scopes.length > 0 && html` with ${joined(scopes.map(code), ', ')}`];
}

function responseHeading({ statusCode = 200 }: EffectiveMessage): Markup {
  return html`Response <span class="${statusCode < 400 ? 'status' : 'status failure'}">${statusCode}</span>`;
}

function messageBlock(
  message: EffectiveMessage,
  isRequest: boolean,
  method: Method,
  site: Site,
): Markup {
  const { declaration } = message;
  const hasBody = isRequest || !isBodiless(message, method);
  const payload = structuredPayloadOf(message, method, site.project);
  const parameters = message.parameters.map((parameter) =>
    wireParameterOf(parameter, site.project),
  );
  const body = hasBody &&
    message.payload && [
      payload ? payloadName(payload, site) : 'bytes',
      ' ',
      notes(mediaTypesOf(message, method, site.project)),
    ];
  return html`
    <div class="message"><h5>${isRequest ? 'Request' : responseHeading(message)}</h5>
    ${prose(declaration, site, message, method)}${parameterTable(parameters, site)}
    ${facts({ Body: body, Extensions: notes(extensionNotes(declaration ?? {})) })}
    ${payload && payloadFields(payload, isRequest, site)}${hasBody && bodyBlock(message, isRequest, method, site)}
    </div>`;
}
