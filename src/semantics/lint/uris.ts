import { asName } from '../../printing/spelling.js';
import { printable, quote } from '../../text/printable.js';
import { RESOURCES } from '../elements.js';
import { forKinds, type Rule } from '../rules/rule.js';

/** What can be odd in a path as it is written, what to write for either meaning, and its correction. */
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
  [/[,;.](?=["']?$)/, 'Remove the last sign. For a real one, write %2C, %3B or %2E.', ''],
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
      fix || undefined,
    );
  });

const COLON_VARIABLE = /(?<=^|\/):([\p{L}_][\p{L}\d_]*)/gu;

export const variablesHaveBraces: Rule = ({ elements, report }) =>
  forKinds(RESOURCES, (resource) => {
    const [segment, name] = resource.uri?.matchAll(COLON_VARIABLE).next().value ?? [];
    if (!segment) return;
    const { file } = elements.of(resource);
    const { start, end } = file.sourceMap.spanOf(resource, 'uri');
    report(
      'colon-variable',
      [resource, 'uri'],
      `${quote(segment)} is a fixed part of this path, not a variable.`,
      `For a variable, write {${name}}. For a real colon, write %3A.`,
      file.text.slice(start, end).replace(COLON_VARIABLE, '{$1}'),
    );
  });

export const variablesHaveTypes: Rule = ({ project, report }) =>
  forKinds(RESOURCES, (resource) => {
    const structure = project.resolve(resource, 'type');
    for (const { name, declaration } of project.parametersOf(resource)) {
      if (declaration || !structure) continue;
      const type = project.propertiesOf(structure).find((each) => each.name === name)?.type;
      if (!type || type.kind === 'structure') continue;
      const root = project.rootTypeOf(type);
      const isString =
        root?.kind === 'enum'
          ? root.baseType !== 'int'
          : !/number|boolean/.test(root?.family ?? '');
      if (isString) continue;
      const written = printable(asName(name));
      report(
        'untyped-variable',
        [resource, 'uri'],
        `The variable ${quote(name)} has no 'templateParam', so it is a string, though that property of ${quote(structure.name)} is ${quote(type.name)}.`,
        `Under the URI, write 'templateParam ${written} property ${written}' for the property's type, or 'templateParam ${written} type string'.`,
      );
    }
  });
