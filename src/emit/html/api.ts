import type { Method, Resource, ResourceAPI } from '../../model/types.js';
import type {
  Endpoint,
  EndpointMessage,
  EndpointParameter,
  EndpointResponse,
} from '../../semantics/endpoint.js';
import type { SecurityRequirement } from '../../semantics/views.js';
import { deprecationOf } from '../tags.js';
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

export function parameterTable(parameters: readonly EndpointParameter[], site: Site): Content {
  const rows = parameters.map((parameter) => ({
    name: code(parameter.name),
    type: [
      site.link(parameter.type),
      notes(parameter.in, parameter.required && html`<b>required</b>`),
    ],
    description: [
      prose(parameter.declaration, site, parameter),
      notes(
        parameter.default !== undefined && html`default ${code(parameter.default)}`,
        parameter.fixed !== undefined && html`always ${code(parameter.fixed)}`,
        constraintNotes(parameter.constraints),
        extensionNotes(parameter.declaration),
      ),
    ],
  }));
  return table(['Parameter', 'Type'], rows);
}

function resourceSection(resource: Resource, site: Site): Markup {
  const { project } = site;
  const payload = site.calls.carry(resource) ? project.payloadOf(resource) : undefined;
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
    ${parameterTable(project.parametersOf(resource), site)}${examples(resource.examples)}
    ${resource.methods.map((method) => methodSection(project.endpointOf(method), site))}
    </section>`;
}

function methodSection(endpoint: Endpoint, site: Site): Markup {
  const { method, resource, api, request, responses } = endpoint;
  // A link can lead straight here, past the notice on the resource.
  const outer = deprecationOf(method) ? undefined : deprecationOf(resource, api);
  const described = outer ? { ...method, docTags: [...(method.docTags ?? []), outer] } : method;
  const own = new Set(request.parameters);
  const inherited = endpoint.parameters.filter((parameter) => !own.has(parameter));
  const { documentation, docTags, extensions } = request.declaration ?? {};
  const hasRequest =
    request.hasBody || own.size > 0 || Boolean(documentation ?? docTags ?? extensions);
  return html`
    <section class="card" id="${site.anchorOf(method)}">
    <h4>${verb(method)} ${site.link(method, code(resource.uri ?? resource.name))} <small>${method.name}</small></h4>
    ${prose(method, site, described)}
    ${facts({
      Security: securityOf(endpoint, site),
      Extensions: notes(extensionNotes(method)),
    })}
    ${curlBlock(endpoint, site)}${parameterTable(inherited, site)}
    ${hasRequest && messageBlock('Request', request, endpoint, site)}
    ${responses.map((response) => messageBlock(responseHeading(response, site), response, endpoint, site))}
    </section>`;
}

/** A public call is marked as such only if its API has secured calls too. */
function securityOf({ security, api }: Endpoint, site: Site): Content {
  if (security.length === 0) return site.calls.areSecuredIn(api) && 'None: anyone may call';
  const alternatives = security.map((each) => requirement(each, site));
  return joined(alternatives, ' or ');
}

function requirement({ scheme, scopes }: SecurityRequirement, site: Site): Content {
  return [site.link(scheme), scopes.length > 0 && html` with ${joined(scopes.map(code), ', ')}`];
}

function responseHeading({ statusCode, scheme }: EndpointResponse, site: Site): Markup {
  const origin = scheme && html` <small>from ${site.link(scheme)}</small>`;
  return html`Response <span class="${statusCode < 400 ? 'status' : 'status failure'}">${statusCode}</span>${origin}`;
}

function messageBlock(
  heading: Content,
  message: EndpointMessage,
  { method, request }: Endpoint,
  site: Site,
): Markup {
  const { declaration, hasBody, payload, mediaTypes, parameters } = message;
  const showing = {
    isRequest: message === request,
    mayStartOpen: !site.calls.isSharedError(message),
  };
  const unnamed = message.shape ? 'bytes' : 'as in the example';
  const body = hasBody && [payload ? payloadName(payload, site) : unnamed, ' ', notes(mediaTypes)];
  return html`
    <div class="message"><h5>${heading}</h5>
    ${prose(declaration, site, message, method)}${parameterTable(parameters, site)}
    ${facts({ Body: body, Extensions: notes(extensionNotes(declaration)) })}
    ${payload && payloadFields(payload, showing, site)}${bodyBlock(message, showing, site)}
    </div>`;
}
