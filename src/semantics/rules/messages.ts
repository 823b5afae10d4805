import type { Resource } from '../../model/types.js';
import { printable, quote } from '../../text/printable.js';
import { MESSAGES, RESOURCES } from '../elements.js';
import { firstClauseOf, isCustomised } from '../payloads/selection.js';
import { forKinds, type Rule } from './rule.js';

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

/** Other statements with no effect are for lint, but an `excluding` that is not applied exposes data. */
export const clausesApply: Rule = ({ elements, references, types, suggester, report }) =>
  forKinds(MESSAGES, (message) => {
    const clause = firstClauseOf(message);
    const named = clause && !message.this && references.resolve<Resource>(message, 'resource');
    const structure = named && types.boundTo(named);
    if (!clause || !named || !structure) return;
    const name = quote(named.name);
    const type = `type ${suggester.spellingOfType(structure, message)}`;
    const isList = named.kind === 'collectionResource';
    const ownClauses = isCustomised(named)
      ? ` The property set, links and embeds of ${name} then no longer apply, so repeat those that should.`
      : '';
    const { sourceMap } = elements.of(message).file;
    const body = sourceMap.statementOf(message)?.part('Body')?.span;
    report(
      'unapplied-clauses',
      [clause],
      `This ${message.kind} names the resource ${name}, so it is sent as that resource is. The property set, links and embeds under the ${message.kind} do not change its body.`,
      isList
        ? `For a list, move them under ${name}, where they apply to all its uses, or under a collectionResource of their own. For one item, write '${printable(type)}' in place of ${name}.`
        : `Write '${printable(type)}' in place of ${name}.${ownClauses}`,
      body && !isList && !ownClauses ? { ...body, text: type } : undefined,
    );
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
