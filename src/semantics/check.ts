import { isIgnored } from '../diagnostics/codes.js';
import { createDiagnostic, type Diagnostic, inSourceOrder } from '../diagnostics/diagnostic.js';
import { limitHint } from '../syntax/options.js';
import type { Analysis } from './analysis.js';
import { memo } from './memo.js';
import type { Project } from './project.js';
import { constraintsFit, rangesHoldSomething, regexesAreSound } from './rules/constraints.js';
import { containmentEnds, inheritanceEnds, simpleTypesEnd } from './rules/cycles.js';
import {
  defaultsAreSingle,
  methodsDiffer,
  parametersDiffer,
  statusCodesDiffer,
} from './rules/duplicate-members.js';
import { namesDiffer } from './rules/duplicate-names.js';
import { enumValuesDiffer, enumValuesFit } from './rules/enums.js';
import { importsDiffer, importsLoad } from './rules/imports.js';
import { propertiesDiffer, supertypesAgree } from './rules/inheritance.js';
import { inversesAgree } from './rules/inverses.js';
import {
  clausesApply,
  clausesHaveBodies,
  examplesExist,
  responsesHaveNoQuery,
  thisStandsAlone,
} from './rules/messages.js';
import { overridesNarrow, restrictionsNarrow } from './rules/narrowing.js';
import { blocksAreCommentedOutWhole } from './rules/partly-commented.js';
import {
  exclusionsHold,
  linksHaveTargets,
  listsDoNotOverlap,
  ruleFilesAreIgnored,
  targetsFit,
  treatmentsDiffer,
} from './rules/payloads.js';
import { noneStandsAlone } from './rules/public-calls.js';
import { referencesResolve } from './rules/references.js';
import type { Rule, RuleContext } from './rules/rule.js';
import { schemesSayWhatToSend } from './rules/schemes.js';
import { typesAreNotShadowed } from './rules/shadowed-types.js';
import { urisDiffer, variablesMatch } from './rules/uris.js';
import { linkRelationsAreKnown, mediaTypesAreKnown } from './rules/vocabulary.js';
import { withheldPropertiesAreNotSent } from './rules/withheld.js';
import type { SourceFile } from './source-file.js';
import { syntaxDiagnosticsOf } from './syntax-diagnostics.js';

// Checking an inherited property costs far less than exporting it.
const STEPS_FOR_EACH_EXPANSION = 20;

const RULES: readonly Rule[] = [
  // Imports and names
  importsLoad,
  importsDiffer,
  referencesResolve,
  noneStandsAlone,
  namesDiffer,
  typesAreNotShadowed,
  mediaTypesAreKnown,
  linkRelationsAreKnown,
  // Data
  propertiesDiffer,
  supertypesAgree,
  restrictionsNarrow,
  inheritanceEnds,
  simpleTypesEnd,
  containmentEnds,
  inversesAgree,
  enumValuesFit,
  enumValuesDiffer,
  constraintsFit,
  regexesAreSound,
  rangesHoldSomething,
  // APIs
  overridesNarrow,
  listsDoNotOverlap,
  exclusionsHold,
  treatmentsDiffer,
  linksHaveTargets,
  targetsFit,
  ruleFilesAreIgnored,
  clausesHaveBodies,
  thisStandsAlone,
  clausesApply,
  responsesHaveNoQuery,
  examplesExist,
  variablesMatch,
  urisDiffer,
  methodsDiffer,
  statusCodesDiffer,
  parametersDiffer,
  defaultsAreSingle,
  withheldPropertiesAreNotSent,
  schemesSayWhatToSend,
  blocksAreCommentedOutWhole,
];

/** Every file's diagnostics, from parsing and from the rules, file by file in source order. */
export function check(
  files: readonly SourceFile[],
  analysis: Analysis,
  project: Project,
  extraRules: readonly Rule[],
): Diagnostic[] {
  const { elements } = analysis;
  const found = new Map(files.map((file) => [file, syntaxDiagnosticsOf(file, analysis.names)]));
  const context: RuleContext = {
    ...analysis,
    project,
    report(code, at, message, hint, edit) {
      const { file } = elements.of(at[0]);
      const span = file.sourceMap.spanOf(...at);
      const fix = typeof edit === 'string' ? { ...span, text: edit } : edit;
      context.reportAt(code, file, span, message, hint, fix);
    },
    reportAt(code, file, span, message, hint, edit) {
      if (isIgnored(code, file.options.ignore)) return;
      const place = { file: file.path, range: file.lines.rangeOf(span) };
      const fix = edit && { range: file.lines.rangeOf(edit), text: edit.text };
      found.get(file)?.push(createDiagnostic(code, place, message, hint, fix));
    },
    cite(at, from) {
      const { file, range } = elements.placeOf(...at);
      return `line ${range.start.line}${file === elements.of(from).file.path ? '' : ` of ${file}`}`;
    },
  };

  const checksByKind = new Map<string, ((node: never) => void)[]>();
  for (const rule of [...RULES, ...extraRules]) {
    for (const [kind, run] of Object.entries(rule(context)))
      memo(checksByKind, kind, () => []).push(run);
  }
  let current: object | undefined;
  const isWhole = analysis.types.withinSteps(
    STEPS_FOR_EACH_EXPANSION * project.limits.maxExpansion,
    () => {
      for (const { kind, node } of elements.all) {
        current = node;
        for (const run of checksByKind.get(kind) ?? []) run(node as never);
      }
    },
  );
  if (!isWhole && current) {
    const message = 'The checks stopped here, because the inheritance is too deep or too wide.';
    context.report('limit-exceeded', [current], message, limitHint('Flatten it', 'maxExpansion'));
  }
  return [...found.values()].flatMap((diagnostics) => diagnostics.sort(inSourceOrder));
}
