import type { Resource, ResourceAPI, Structure } from '../../model/types.js';
import { patternOf, variablesOf } from '../../model/uri.js';
import { asName } from '../../printing/spelling.js';
import { printable, quote } from '../../text/printable.js';
import { RESOURCES } from '../elements.js';
import { memo } from '../memo.js';
import type { Project } from '../project.js';
import { forKinds, type Rule } from '../rules/rule.js';

/** Each likely mistake in a path: how it looks, its hint, and the text that replaces it in a fix. */
const ODDITIES: readonly [written: RegExp, hint: string, correction?: string][] = [
  [
    /^(?:(?:GET|PUT|POST|PATCH|DELETE|HEAD|OPTIONS)\s*|(?:get|put|post|patch|delete)\s+)(?=\/)/,
    "A verb belongs on a 'method' line. For a segment of that name, start the path with a slash.",
    '',
  ],
  [/^=\s*/, 'URI takes no =. For a real one, write %3D.', ''],
  [
    /(?<=^["']?)[a-z]+:\/\/[^/"']*/i,
    "Write only the path here. The scheme and host belong in the API's baseURI.",
    '',
  ],
  [
    /(?<=^["']?)(?:(?:[\w-]+\.)+(?:[a-z]{2,}(?=[:/])|com|org|net|io)|localhost)(?::\d+)?(?=\/|["']?$)/i,
    "Write only the path here. The host belongs in the API's baseURI. For a segment of that name, start the path with a slash.",
    '',
  ],
  [
    /\?/,
    "A path has no query, so this ? is sent as %3F. Remove the query, and under each request write a line such as 'param q type string in query'.",
  ],
  [/#/, 'A fragment is never sent, so remove it. For a real #, write %23.'],
  [/[,;.:](?=["']?$)/, 'Remove the last character. To keep it, write %2C, %3B, %2E or %3A.', ''],
  [/[^\s/{]\s+\/?[^\s/}]/, 'Write one path, with no space in it. For a real space, write %20.'],
];

export const pathsArePlain: Rule = ({ elements, report }) =>
  forKinds(RESOURCES, (resource) => {
    if (resource.uri === undefined) return;
    const { file } = elements.of(resource);
    const { start, end } = file.sourceMap.spanOf(resource, 'uri');
    const written = file.text.slice(start, end);
    // What is inside a variable's braces is a name, and a comment is no part of the path.
    const bare = written.replace(/\{[^{}]*\}/g, '{}').replace(/\s*\/\*\s.*?\*\/\s*/gs, '');
    const [pattern, hint, correction] = ODDITIES.find(([each]) => each.test(bare)) ?? [];
    if (!pattern) return;
    const fix = correction === undefined ? undefined : written.replace(pattern, correction);
    report(
      'odd-uri',
      [resource, 'uri'],
      `This path is read as ${quote(resource.uri)}.`,
      hint,
      /[^"']/.test(fix ?? '') ? fix : undefined,
    );
  });

const COLON_VARIABLE = /(?<=^|\/):([\p{L}_][\p{L}\d_]*(?:-[\p{L}\d_]+)*)/gu;

/** Outside quotes, a name with a hyphen needs its own. */
function withBraces(written: string): string {
  return written.replace(COLON_VARIABLE, (_, name: string, offset: number) => {
    const isQuoted = written.slice(0, offset).split(/["']/).length % 2 === 0;
    return `{${isQuoted || !name.includes('-') ? name : asName(name)}}`;
  });
}

export const variablesHaveBraces: Rule = ({ elements, report }) =>
  forKinds(RESOURCES, (resource) => {
    const [segment, name = ''] = resource.uri?.matchAll(COLON_VARIABLE).next().value ?? [];
    if (!segment) return;
    const { file } = elements.of(resource);
    const { start, end } = file.sourceMap.spanOf(resource, 'uri');
    const written = file.text.slice(start, end);
    const fixed = withBraces(written);
    const variable = fixed.includes(`{${name}}`) ? name : asName(name);
    report(
      'colon-variable',
      [resource, 'uri'],
      `${quote(segment)} is a fixed part of this path, not a variable.`,
      `For a variable, write {${variable}}. For a real colon, write %3A.`,
      fixed === written ? undefined : fixed,
    );
  });

const withoutLastSlash = (uri: string): string => patternOf(uri).replace(/\/$/, '');

/** The structure that a variable identifies: that of the resource whose path ends with the variable. */
function ownerFinder(
  project: Project,
): (name: string, resource: Resource) => Structure | undefined {
  const tables = new Map<ResourceAPI, Map<string, Resource>>();
  return (name, resource) => {
    const { uri = '' } = resource;
    const end = uri.indexOf('/', uri.indexOf(`{${name}}`));
    const upToVariable = withoutLastSlash(end < 0 ? uri : uri.slice(0, end));
    if (upToVariable === withoutLastSlash(uri)) return project.resolve(resource, 'type');
    const api = project.parentOf(resource) as ResourceAPI;
    const byPath = memo(
      tables,
      api,
      () => new Map(api.resources.map((each) => [withoutLastSlash(each.uri ?? ''), each])),
    );
    const owner = byPath.get(upToVariable);
    return owner && project.resolve(owner, 'type');
  };
}

export const variablesHaveTypes: Rule = ({ project, suggester, report }) => {
  const ownerOf = ownerFinder(project);
  return forKinds(RESOURCES, (resource) => {
    const own = project.resolve(resource, 'type');
    for (const { name, declaration } of project.parametersOf(resource)) {
      if (declaration || !own) continue;
      const owner = ownerOf(name, resource);
      const structure = owner ?? own;
      const type = project.propertiesOf(structure).find((each) => each.name === name)?.type;
      if (!type || type.kind === 'structure') continue;
      const root = project.rootTypeOf(type);
      const isString =
        root?.kind === 'enum'
          ? root.baseType !== 'int'
          : !/number|boolean/.test(root?.family ?? '');
      if (isString) continue;
      const written = asName(name);
      // In /stations/{id}/sensors/{no}, {id} is the station's, so it must not be bound to the sensor's id.
      const source =
        owner === own ? `property ${written}` : `type ${suggester.spellingOfType(type, resource)}`;
      report(
        'untyped-variable',
        [resource, 'uri'],
        `The variable ${quote(name)} has no 'templateParam', so it is a string, though the property of that name in ${quote(structure.name)} is ${quote(type.name)}.`,
        printable(
          `Under the URI, write 'templateParam ${written} ${source}' for that type, or 'templateParam ${written} type string'.`,
        ),
      );
    }
  });
};

export const variablesAreBoundOnce: Rule = ({ project, suggester, report }) =>
  forKinds(RESOURCES, (resource) => {
    const order = variablesOf(resource.uri);
    // The last variable is the likeliest to identify the resource itself.
    const variables = project
      .parametersOf(resource)
      .filter((each) => each.in === 'path' && each.property)
      .sort((a, b) => order.indexOf(b.name) - order.indexOf(a.name));
    const lasts = new Map<string, string>();
    for (const { name, declaration, property, type } of variables) {
      if (!declaration || !property || !type) continue;
      const last = memo(lasts, property.name, () => name);
      if (last === name) continue;
      report(
        'odd-uri',
        [declaration, 'property'],
        `The variables ${quote(name)} and ${quote(last)} are both bound to the property ${quote(property.name)} of ${quote(property.owner.name)}, so they share its documentation and constraints.`,
        `If ${quote(name)} identifies something else, give it the type of that thing's key in place of the property, such as 'type ${printable(suggester.spellingOfType(type, declaration))}'.`,
      );
    }
  });
