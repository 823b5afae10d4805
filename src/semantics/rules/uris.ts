import type { Resource } from '../../model/types.js';
import { patternOf, variablesOf } from '../../model/uri.js';
import { closest } from '../../text/closest.js';
import { quote } from '../../text/printable.js';
import { RESOURCES } from '../elements.js';
import { didYouMean } from './references.js';
import { forKinds, type Rule, reportRepeats } from './rule.js';

export const variablesMatch: Rule = ({ report }) =>
  forKinds(RESOURCES, (resource) => {
    const variables = new Set<string>();
    for (const name of variablesOf(resource.uri)) {
      if (variables.has(name))
        report(
          'duplicate-uri-variable',
          [resource, 'uri'],
          `This URI has the variable ${quote(name)} twice.`,
        );
      variables.add(name);
    }
    for (const parameter of resource.parameters) {
      const { kind, name } = parameter;
      if (kind !== 'templateParam' || variables.has(name)) continue;
      const message = `This URI has no variable named ${quote(name)}.${didYouMean(closest(name, variables)[0])}`;
      report('unresolved-reference', [parameter, 'name'], message);
    }
  });

export const urisDiffer: Rule = (context) => ({
  resourceAPI: ({ resources }) =>
    reportRepeats<Resource>(context, resources, {
      code: 'duplicate-uri',
      key: 'uri',
      identityOf: ({ uri }) => uri && patternOf(uri),
      describe: ({ uri = '' }) => `Two resources have the path ${quote(uri)}.`,
    }),
});
