import { script, scriptHash, style } from '../../generated/page.js';
import type { Project } from '../../semantics/project.js';
import { withoutControls } from '../../text/printable.js';
import { type NamingOptions, standInsOf } from '../short-names.js';
import { modelsOf, soundModelOf } from '../sound-model.js';
import { apiSection } from './api.js';
import { dataModelSection } from './data.js';
import { securitySection, vocabularySection } from './libraries.js';
import { html, Markup } from './markup.js';
import { navigation } from './navigation.js';
import { code, extensionNotes, facts, notes } from './parts.js';
import { payloadsSection } from './payloads.js';
import { prose, withoutDeadLinks } from './prose.js';
import { Site } from './site.js';
import { usersOf } from './usage.js';

/** Options for {@link toHTML}. */
export interface HTMLOptions extends NamingOptions {
  /** The page's title. The default is the model's title or name. */
  readonly title?: string;
}

// Escaping keeps a model's text inert. This also stops the page from loading or running anything else.
const POLICY = `default-src 'none'; style-src 'unsafe-inline'; script-src '${scriptHash}'; img-src data:; base-uri 'none'`;

/**
 * Renders a project as one self-contained reference page.
 *
 * @throws {RapidError} If the project has errors.
 */
export function toHTML(project: Project, options: HTMLOptions = {}): string {
  const model = soundModelOf(project);
  const site = new Site(project, model, standInsOf(project, options));
  const models = modelsOf(project);
  const users = usersOf(site);
  const title = options.title ?? model.title ?? model.name;
  const vocabulary = vocabularySection(model, site);

  const page = html`<!doctype html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${POLICY}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>
    <link rel="icon" href="data:,">
    <style>${new Markup(style)}</style>
    </head>
    <body>
    <a class="skip" href="#content">Skip to the content</a>
    ${navigation(site, vocabulary !== undefined)}
    <main id="content">
    <header><h1>${title}</h1>${prose(model, site)}
    ${facts({ Namespace: model.namespace && code(model.namespace), Extensions: notes(extensionNotes(model)) })}</header>
    ${model.resourceAPIs.map((api) => apiSection(api, site))}
    ${models.flatMap(({ dataModels }) => dataModels).map((dataModel) => dataModelSection(dataModel, users, site))}
    ${payloadsSection(site)}
    ${models.map(({ securitySchemesLibrary: library }) => library && securitySection(library, site))}
    ${vocabulary}
    </main>
    <script type="module">${new Markup(script)}</script>
    </body>
    </html>
    `;
  return withoutControls(withoutDeadLinks(page.text));
}
