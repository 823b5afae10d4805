// Small mistakes that leave a call more open than it looks.
import type { Method, Resource, ResourceAPI, SecuredBy } from '../../model/types.js';
import { listOf, quote } from '../../text/printable.js';
import { RESOURCES } from '../elements.js';
import { memo } from '../memo.js';
import { meansPublic } from '../rules/public-calls.js';
import { forKinds, type Rule } from '../rules/rule.js';

// Alternatives of one scheme are compared in pairs, and no real model has this many.
const MOST_COMPARED = 100;

const labelOf = (member: Method | Resource): string =>
  quote(member.kind === 'method' ? `method ${member.httpMethod}` : member.name);

export const securityComesFirst: Rule = (context) =>
  forKinds(['resourceAPI', ...RESOURCES], (owner: ResourceAPI | Resource) => {
    const { file } = context.elements.of(owner);
    const secured = file.sourceMap.statementOf(owner)?.child('Secured');
    const [use] = owner.securedBy ?? [];
    if (!secured || !use) return;
    const isAPI = owner.kind === 'resourceAPI';
    const members: readonly (Method | Resource)[] = isAPI ? owner.resources : owner.methods;
    const previous = members.findLast(
      (member) => file.sourceMap.spanOf(member).start < secured.span.start,
    );
    if (!previous) return;
    const member = isAPI ? 'resource' : 'method';
    const effect = meansPublic(use, context) ? 'anyone may call' : 'it applies to';
    const forOne = previous.securedBy
      ? `merge it with that ${member}'s own 'secured by'`
      : `move it to just under that line, one level deeper`;
    context.reportAt(
      'late-security',
      file,
      secured.span,
      `This 'secured by' comes after ${labelOf(previous)}, but it belongs to ${quote(owner.name)}. So ${effect} every ${member} there that has no 'secured by' of its own.`,
      `If it is only for ${labelOf(previous)}, ${forOne}. If it is for all of them, move it above the first ${member}.`,
    );
  });

function describeScopes({ scopes = [] }: SecuredBy): string {
  return scopes.length > 0 ? `only ${listOf(scopes.map(quote), 'and')}` : 'no scope';
}

export const alternativesDiffer: Rule = ({ project, report, cite }) =>
  forKinds(['resourceAPI', ...RESOURCES, 'method'], ({ securedBy = [] }) => {
    const usesByScheme = new Map<object, SecuredBy[]>();
    for (const use of securedBy.slice(0, MOST_COMPARED)) {
      const scheme = project.resolve(use, 'scheme');
      if (scheme) memo(usesByScheme, scheme, () => []).push(use);
    }
    const needsNoMore = ({ scopes = [] }: SecuredBy, other: SecuredBy): boolean => {
      const others = new Set(other.scopes);
      return scopes.every((scope) => others.has(scope));
    };
    for (const uses of usesByScheme.values()) {
      for (const [index, use] of uses.entries()) {
        // Of two equal alternatives, the second is the one to remove.
        const easier = uses.find(
          (other, otherIndex) =>
            needsNoMore(other, use) && (otherIndex < index || !needsNoMore(use, other)),
        );
        if (!easier) continue;
        const place = cite([easier, 'scheme'], use);
        report(
          'ignored-security',
          [use, 'scheme'],
          `This alternative has no effect. Any one alternative lets a caller in, and ${quote(easier.scheme)} on ${place} needs ${describeScopes(easier)}.`,
          needsNoMore(use, easier)
            ? 'Remove this one.'
            : `To require these scopes, remove the alternative on ${place}. Otherwise, remove this one.`,
        );
      }
    }
  });
