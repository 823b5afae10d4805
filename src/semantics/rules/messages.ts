import type { Message, Resource } from '../../model/types.js';
import { quote } from '../../text/printable.js';
import { MESSAGES, RESOURCES } from '../elements.js';
import { forKinds, type Rule } from './rule.js';

const firstClauseOf = (message: Message): object | undefined =>
  message.propertySet ?? message.references?.[0];

export const clausesHaveBodies: Rule = ({ report }) =>
  forKinds(MESSAGES, (message) => {
    const clause = firstClauseOf(message);
    if (!clause || message.this || message.type !== undefined || message.resource !== undefined)
      return;
    const text = `This ${message.kind} has no body, so a property set, link or embed has nothing to apply to.`;
    report('realization-without-body', [clause], text, `Give it one: ${message.kind} type Name`);
  });

export const thisStandsAlone: Rule = ({ elements, references, report }) =>
  forKinds(MESSAGES, (message) => {
    if (!message.this) return;
    const own = elements.around(message, ...RESOURCES) as Resource;
    const named = references.resolve<Resource>(message, 'resource') ?? own;
    const means = `'this' means the resource ${quote(own.name)}`;
    if (message.type !== undefined) {
      report('this-misuse', [message, 'this'], `${means}, so it cannot be combined with 'type'.`);
    } else if (named !== own) {
      report('this-misuse', [message, 'resource'], `${means}, not ${quote(named.name)}.`);
    } else if (firstClauseOf(message)) {
      const hint =
        own.kind === 'objectResource'
          ? `Write 'type ${own.type}' in its place. The resource's own property set, links and embeds then no longer apply to it.`
          : `For a list, move these clauses up to ${quote(own.name)}, where they apply to all its methods. For one item, write 'type ${own.type}' in place of 'this'.`;
      report(
        'this-misuse',
        [message, 'this'],
        `${means} as it is, with no property set, link or embed.`,
        hint,
      );
    }
  });

export const responsesHaveNoQuery: Rule = ({ report }) => ({
  response({ parameters }) {
    for (const parameter of parameters.filter((each) => each.in === 'query')) {
      const message = `A response has no query, so ${quote(parameter.name)} cannot be in one.`;
      report('response-query-param', [parameter, 'in'], message, "Write 'in header'.");
    }
  },
});

export const examplesExist: Rule = ({ elements, report }) => ({
  example(example) {
    if (!('path' in example)) return;
    const failure = elements.of(example).file.unreadableExamples.get(example);
    if (failure)
      report(
        'example-unreadable',
        [example, 'path'],
        `Cannot open ${quote(example.path)}: ${failure.reason}.`,
      );
  },
});
