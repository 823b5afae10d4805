import type { Code } from '../../diagnostics/codes.js';
import type { Extension } from '../../model/types.js';
import { quote } from '../../text/printable.js';
import { RESOURCES } from '../elements.js';
import { forKinds, type Rule, reportRepeats } from './rule.js';

export const namesDiffer: Rule = (context) => {
  const check = (code: Code, items: readonly { name: string }[] | undefined, noun: string): void =>
    reportRepeats(context, items, {
      code,
      key: 'name',
      identityOf: ({ name }) => name,
      describe: ({ name }) => `There is already ${noun} named ${quote(name)}.`,
    });
  return {
    rapidModel({ resourceAPIs, dataModels }) {
      check('duplicate-name', resourceAPIs, 'an API');
      check('duplicate-name', dataModels, 'a data model');
    },
    resourceAPI: ({ resources }) => check('duplicate-name', resources, 'a resource'),
    dataModel: ({ types }) => check('duplicate-name', types, 'a type'),
    enum: ({ constants }) => check('duplicate-name', constants, 'a constant'),
    securitySchemesLibrary: ({ securitySchemes }) =>
      check('duplicate-scheme', securitySchemes, 'a scheme'),
    securityScheme: ({ settings }) => check('duplicate-name', settings, 'a setting'),
    extension(extension) {
      const { extensions } = context.project.parentOf(extension) as {
        extensions: readonly Extension[];
      };
      if (extension === extensions[0]) check('duplicate-name', extensions, 'an extension');
    },
    ...forKinds(RESOURCES, ({ linkDescriptors }) =>
      check('duplicate-descriptor', linkDescriptors, 'a link descriptor'),
    ),
  };
};
