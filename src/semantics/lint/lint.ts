import type { Rule } from '../rules/rule.js';
import { markdownIsKept, starsAreMeant, tagsAreRead } from './comments.js';
import {
  partsAreNotLinkedUnawares,
  referencesAreNotEmbeddedUnawares,
  requestsCanNameTheirLinks,
} from './links.js';
import { documentationKeepsItsElement, documentationOpensRight } from './lost-documentation.js';
import {
  parametersStateTheirPlace,
  patchesArePartial,
  requestsStateTheirBody,
  statusesExist,
  structuresAreSent,
} from './messages.js';
import { typesAreNotShadowed } from './names.js';
import { boundsAreKept, flagsAreKept, listsStayLists } from './narrowing.js';
import { blocksAreCommentedOutWhole } from './partly-commented.js';
import { alternativesDiffer, securityComesFirst } from './security.js';
import { settingsHaveEffect } from './settings.js';
import { stringsEndOnTheirLine } from './strings.js';
import { documentationComesFirst } from './trailing-comments.js';
import { pathsArePlain, variablesHaveBraces, variablesHaveTypes } from './uris.js';
import { defaultsFit, examplesFit } from './values.js';

/** Warnings about likely mistakes in valid models. */
export const LINT_RULES: readonly Rule[] = [
  // Text
  documentationOpensRight,
  documentationComesFirst,
  documentationKeepsItsElement,
  blocksAreCommentedOutWhole,
  starsAreMeant,
  markdownIsKept,
  tagsAreRead,
  stringsEndOnTheirLine,
  // Data
  typesAreNotShadowed,
  boundsAreKept,
  flagsAreKept,
  // APIs
  pathsArePlain,
  variablesHaveBraces,
  requestsStateTheirBody,
  structuresAreSent,
  parametersStateTheirPlace,
  listsStayLists,
  partsAreNotLinkedUnawares,
  referencesAreNotEmbeddedUnawares,
  requestsCanNameTheirLinks,
  patchesArePartial,
  variablesHaveTypes,
  statusesExist,
  defaultsFit,
  examplesFit,
  // Security
  securityComesFirst,
  alternativesDiffer,
  settingsHaveEffect,
];
