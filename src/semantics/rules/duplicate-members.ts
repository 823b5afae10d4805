import { statusOf } from '../../model/status.js';
import type { LinkDescriptor, Message, Method, Parameter, Resource } from '../../model/types.js';
import { quote } from '../../text/printable.js';
import { MESSAGES, RESOURCES } from '../elements.js';
import { forKinds, type Rule, reportRepeats } from './rule.js';

export const methodsDiffer: Rule = (context) =>
  forKinds(RESOURCES, ({ name, methods }) =>
    reportRepeats<Method>(context, methods, {
      code: 'duplicate-method',
      key: 'httpMethod',
      identityOf: ({ httpMethod }) => httpMethod,
      describe: ({ httpMethod }) => `${quote(name)} has more than one ${httpMethod} method.`,
    }),
  );

export const statusCodesDiffer: Rule = (context) => {
  const check = (responses: readonly Pick<Message, 'statusCode'>[] | undefined): void =>
    reportRepeats(context, responses, {
      code: 'duplicate-status-code',
      key: 'statusCode',
      identityOf: statusOf,
      describe: (response) => `There is already a response for status ${statusOf(response)}.`,
    });
  return {
    method: ({ responses }) => check(responses),
    securityScheme: ({ errorResponses }) => check(errorResponses),
  };
};

export const parametersDiffer: Rule = (context) =>
  forKinds([...RESOURCES, ...MESSAGES, 'securityScheme'], ({ parameters }) =>
    reportRepeats<Parameter>(context, parameters, {
      code: 'duplicate-parameter',
      key: 'name',
      identityOf: ({ kind, name, in: place = 'header' }) =>
        kind === 'param' && place === 'header' ? `header ${name.toLowerCase()}` : `${kind} ${name}`,
      describe: ({ name }) => `There is already a parameter named ${quote(name)}.`,
    }),
  );

export const defaultsAreSingle: Rule = (context) => ({
  resourceAPI({ resources }) {
    for (const kind of RESOURCES) {
      reportRepeats<Resource>(context, resources, {
        code: 'duplicate-default',
        key: 'default',
        identityOf: (resource) =>
          resource.default && resource.kind === kind ? context.types.boundTo(resource) : undefined,
        describe: ({ type }) =>
          `${quote(type)} has more than one default ${kind}, so none is used as the default.`,
      });
    }
  },
  ...forKinds(RESOURCES, ({ name, linkDescriptors }) =>
    reportRepeats<LinkDescriptor>(context, linkDescriptors, {
      code: 'duplicate-default',
      key: 'default',
      identityOf: (descriptor) => descriptor.default,
      describe: () =>
        `${quote(name)} has more than one default link descriptor, so none is used as the default.`,
    }),
  ),
});
