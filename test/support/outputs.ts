import { toHTML } from '../../src/html.js';
import { toOpenAPI } from '../../src/openapi.js';
import { toTypeScript } from '../../src/typescript.js';
import { soundProjectOf } from './projects.js';
import { resolvedOf } from './resolved.js';

const textOf = (html) =>
  html
    .replace(/<[^>]*>/g, ' ')
    .replaceAll('&#39;', "'")
    .replace(/\s+/g, ' ');

/** What each output says of a model's first method. The page is given as its text. */
export async function outputsOf(source, options?) {
  const project = await soundProjectOf(source, options);
  const [declared] = project.model.resourceAPIs[0].resources;
  const [resource] = resolvedOf(project).resourceAPIs[0].resources;
  const { document } = toOpenAPI(project);
  const [path] = Object.values(document.paths);
  const html = toHTML(project);
  const [, card] = html.split(/ id="(?:method|data)-/);
  return {
    endpoint: project.endpointOf(declared.methods[0]),
    resource,
    resolved: resource.methods[0],
    document,
    path,
    operation: path[declared.methods[0].httpMethod.toLowerCase()],
    page: textOf(card),
    wholePage: textOf(html),
    client: toTypeScript(project).find(({ path }) => path === 'client.ts').content,
  };
}
