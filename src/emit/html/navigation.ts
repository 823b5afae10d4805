import type { Documented } from '../../model/documented.js';
import type { DataType, Resource, ResourceAPI } from '../../model/types.js';
import { modelsOf } from '../sound-model.js';
import { deprecationOf } from '../tags.js';
import { verb } from './api.js';
import { type Content, html, type Markup } from './markup.js';
import type { Site } from './site.js';

/** `words` are further terms that the filter finds an entry by. */
function entry(link: Content, children: readonly Content[] = [], words?: string): Markup {
  return html`
    <li${words && html` data-words="${words}"`}>${link}${children.length > 0 && html`<ul>${children}</ul>`}</li>`;
}

const LONGEST_UNSORTED_LIST = 20;

/** A short list keeps its author's order. In a long one, readers look for a name. */
function inReadingOrder(types: readonly DataType[]): readonly DataType[] {
  if (types.length <= LONGEST_UNSORTED_LIST) return types;
  return types.toSorted((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1));
}

/** A label, marked if its element is deprecated, or one around it. */
function marked(label: Content, ...nodes: Documented[]): Content {
  return deprecationOf(...nodes) ? html`<s>${label}</s> <small>deprecated</small>` : label;
}

function resourceEntry(resource: Resource, api: ResourceAPI, site: Site): Markup {
  const methods = resource.methods.map((method) =>
    entry(
      site.link(
        method,
        html`${verb(method)} ${marked(method.name ?? resource.uri, method, resource, api)}`,
      ),
    ),
  );
  return entry(site.link(resource, marked(resource.name, resource, api)), methods, resource.uri);
}

export function navigation(site: Site, hasVocabulary: boolean): Markup {
  const models = modelsOf(site.project);
  const apis = site.model.resourceAPIs.map((api) =>
    entry(
      site.link(api, html`${marked(api.title ?? api.name, api)} <small>API</small>`),
      api.resources.map((resource) => resourceEntry(resource, api, site)),
    ),
  );
  const data = models
    .flatMap(({ dataModels }) => dataModels)
    .map((dataModel) =>
      entry(
        site.link(dataModel, html`${dataModel.title ?? dataModel.name} <small>data</small>`),
        inReadingOrder(dataModel.types).map((type) =>
          entry(site.link(type, marked(type.name, type))),
        ),
      ),
    );
  // The other payloads have generated names, or those of a type or resource that is listed already.
  const descriptors = new Set(
    site.model.resourceAPIs.flatMap(({ resources }) =>
      resources.flatMap(({ linkDescriptors = [] }) => linkDescriptors.map(({ name }) => name)),
    ),
  );
  const payloads = [...site.payloads.keys()]
    .filter(({ name, role }) => role === 'custom' && descriptors.delete(name))
    .map((payload) => entry(site.payloadLink(payload)));
  const security = models
    .flatMap((model) => model.securitySchemesLibrary ?? [])
    .map((library) =>
      entry(
        site.link(library),
        library.securitySchemes.map((scheme) =>
          entry(site.link(scheme, marked(scheme.name, scheme))),
        ),
      ),
    );
  return html`
    <nav aria-label="Contents"><details id="contents" open><summary>Contents</summary>
    <input id="filter" type="search" placeholder="Filter (press /)" aria-label="Filter the contents" autocomplete="off" hidden>
    <p id="no-match" class="quiet" role="status"></p>
    <ul>${apis}${data}${payloads.length > 0 && entry(html`<a href="#payloads">Payloads</a>`, payloads)}${security}
    ${hasVocabulary && entry(html`<a href="#vocabulary">Media types and link relations</a>`)}</ul>
    </details></nav>`;
}
