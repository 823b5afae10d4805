import type { Rule } from '../rules/rule.js';
import { markdownIsKept, slashesAreNoDocumentation, tagsAreRead } from './comments.js';
import { partsAreNotLinkedUnawares, requestsCanNameTheirLinks } from './links.js';
import {
  deletesStateTheirBody,
  parametersStateTheirPlace,
  patchesArePartial,
  statusesExist,
  variablesHaveBraces,
  variablesHaveTypes,
} from './messages.js';
import { defaultsFit, examplesFit } from './values.js';

/** Warnings about legal models that are probably not what their author meant. */
export const LINT_RULES: readonly Rule[] = [
  slashesAreNoDocumentation,
  markdownIsKept,
  tagsAreRead,
  variablesHaveBraces,
  deletesStateTheirBody,
  parametersStateTheirPlace,
  partsAreNotLinkedUnawares,
  requestsCanNameTheirLinks,
  patchesArePartial,
  variablesHaveTypes,
  statusesExist,
  defaultsFit,
  examplesFit,
];
