import { credentialsOf } from '../../model/security.js';
import type {
  LinkRelation,
  MediaType,
  RapidModel,
  SecurityScheme,
  SecuritySchemesLibrary,
} from '../../model/types.js';
import { describeCredential } from '../security-text.js';
import { vocabularyOf } from '../vocabulary.js';
import { parameterTable } from './api.js';
import { type Content, html, joined, type Markup } from './markup.js';
import { code, extensionNotes, facts, notes, table } from './parts.js';
import { prose, webLink } from './prose.js';
import type { Site } from './site.js';

export function securitySection(library: SecuritySchemesLibrary, site: Site): Markup {
  return html`
    <section id="${site.anchorOf(library)}">
    <h2>${library.name} <small>security</small></h2>
    ${prose(library, site)}${library.securitySchemes.map((scheme) => schemeSection(scheme, site))}
    </section>`;
}

function schemeSection(scheme: SecurityScheme, site: Site): Markup {
  const { scopes = [], settings = [], errorResponses = [] } = scheme;
  const credentials = credentialsOf(scheme);
  const word =
    scheme.type === 'custom' && credentials.find(({ mechanism }) => mechanism === 'http')?.prefix;
  return html`
    <section class="card" id="${site.anchorOf(scheme)}">
    <h3>${site.link(scheme)} <small>${word ? `HTTP ${word}` : scheme.type}</small></h3>
    ${prose(scheme, site)}${facts({
      Send: joined(credentials.map(describeCredential).map(code), ' and '),
      Flow: scheme.flow,
      Extensions: notes(extensionNotes(scheme)),
    })}
    ${parameterTable(site.project.parametersOf(scheme), site)}
    ${table(
      ['Scope'],
      scopes.map((scope) => ({ name: code(scope.name), description: prose(scope, site) })),
    )}
    ${table(
      ['Setting'],
      settings.map((setting) => ({
        name: code(setting.name),
        description: [prose(setting, site), code(setting.value)],
      })),
    )}
    ${table(
      ['Error status'],
      errorResponses.map((error) => ({ name: error.statusCode, description: prose(error, site) })),
    )}
    </section>`;
}

/** The media types and link relations that a model defines. */
export function vocabularySection(model: RapidModel, site: Site): Content {
  const { mediaTypes, relations } = vocabularyOf(model, model.resourceAPIs);
  if (mediaTypes.length + relations.length === 0) return undefined;
  const rowOf = (definition: MediaType | LinkRelation) => ({
    name: code(definition.name),
    description: [
      prose(definition, site),
      notes(
        definition.specURL && webLink(definition.specURL),
        definition.kind === 'mediaType' &&
          definition.derivedFrom?.map((base) => `derived from ${base}`),
      ),
    ],
  });
  return html`
    <section id="vocabulary"><h2>Media types and link relations</h2>
    ${table(['Media type'], mediaTypes.map(rowOf))}${table(['Link relation'], relations.map(rowOf))}
    </section>`;
}
