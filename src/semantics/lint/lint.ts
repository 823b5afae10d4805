import { type Elements, RESOURCES } from '../elements.js';
import type { Rule } from '../rules/rule.js';
import type { Judge } from '../samples/fit.js';
import { markdownIsKept, starsAreMeant, tagsAreRead } from './comments.js';
import {
  partsAreNotLinkedUnawares,
  referencesAreNotEmbeddedUnawares,
  requestsCanNameTheirLinks,
} from './links.js';
import { listsStayLists, parametersAreNotLists } from './lists.js';
import { documentationKeepsItsElement, documentationOpensRight } from './lost-documentation.js';
import {
  formsAreNotLists,
  parametersStateTheirPlace,
  patchesArePartial,
  requestsStateTheirBody,
  statusesExist,
  structuresAreSent,
} from './messages.js';
import { boundsAreKept, flagsAreKept } from './narrowing.js';
import { messagesUseTheirClauses, resourcesUseTheirClauses } from './no-effect.js';
import { regexesHaveNoSlashes } from './regexes.js';
import { alternativesDiffer, securityComesFirst } from './security.js';
import { settingsHaveEffect } from './settings.js';
import { examplesHaveFences, tagsAreNotOverridden } from './tags.js';
import { documentationComesFirst } from './trailing-comments.js';
import {
  pathsArePlain,
  variablesAreBoundOnce,
  variablesHaveBraces,
  variablesHaveTypes,
} from './uris.js';
import { defaultsFit, examplesFit } from './values.js';

/** A line with a syntax error is not read, so a rule that looks for a missing line would be misled. */
function unlessUnread(rule: Rule, scope: 'element' | 'project'): Rule {
  return (context) => {
    const { elements, gaps } = context;
    if (!elements.files.some(({ firstError }) => firstError)) return rule(context);
    const checks = Object.entries(rule(context)).map(([kind, check]) => [
      kind,
      (node: never): void => {
        const { file } = elements.of(node);
        const around = elements.around(node, ...RESOURCES) ?? node;
        const isUnsure =
          scope === 'project' ? gaps.hasErrors(file) : gaps.hasErrorUnder(around, file);
        if (!isUnsure) check(node);
      },
    ]);
    return Object.fromEntries(checks);
  };
}

/** Whether `defaultsFit` or `examplesFit` may have to match a value against a regex. */
export function needsRegexEngine({ all, kinds }: Elements): boolean {
  return (
    kinds.has('regex') &&
    all.some(
      ({ kind, node }) =>
        kind === 'example' || 'fixed' in node || ('default' in node && node.default !== true),
    )
  );
}

/** Warnings about likely mistakes in valid models. */
export const lintRules = (matches: Judge['matches']): Rule[] => [
  // These look only at what is written.
  documentationOpensRight,
  documentationComesFirst,
  documentationKeepsItsElement,
  starsAreMeant,
  markdownIsKept,
  tagsAreRead,
  examplesHaveFences,
  regexesHaveNoSlashes,
  flagsAreKept,
  pathsArePlain,
  variablesHaveBraces,
  variablesAreBoundOnce,
  parametersStateTheirPlace,
  parametersAreNotLists,
  statusesExist,
  defaultsFit(matches),
  securityComesFirst,
  // These depend on what is missing under one element, or under the resource around it.
  ...[
    boundsAreKept,
    requestsStateTheirBody,
    structuresAreSent,
    formsAreNotLists,
    patchesArePartial,
    variablesHaveTypes,
    alternativesDiffer,
    settingsHaveEffect,
    tagsAreNotOverridden,
    messagesUseTheirClauses,
  ].map((rule) => unlessUnread(rule, 'element')),
  // These depend on payloads, which a line anywhere can change.
  ...[
    listsStayLists,
    partsAreNotLinkedUnawares,
    referencesAreNotEmbeddedUnawares,
    requestsCanNameTheirLinks,
    examplesFit(matches),
    resourcesUseTheirClauses,
  ].map((rule) => unlessUnread(rule, 'project')),
];
