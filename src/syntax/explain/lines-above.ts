// For a statement that is far from its place: the lines that would have to be written above it.
import { blocks, type StatementRule } from '../../generated/grammar.js';
import { listOf } from '../../text/printable.js';

/** A line for each statement that can have children. Where several would do, the first is used. */
const SAMPLE_LINES: readonly [StatementRule, string][] = [
  ['Model', 'rapidModel Shop'],
  ['DataModel', 'dataModel ShopData'],
  ['Structure', 'structure Product'],
  ['PrimitiveProperty', 'name : string'],
  ['Enum', 'enum string Size'],
  ['ResourceAPI', 'resourceAPI ShopAPI'],
  ['ObjectResource', 'objectResource ProductObject type Product'],
  ['CollectionResource', 'collectionResource Products type Product'],
  ['Uri', 'URI /products/{id}'],
  ['Method', 'method POST'],
  ['Request', 'request'],
  ['Param', 'param limit type int'],
  ['ReferenceLink', 'referenceLink > maker'],
  ['Secured', 'secured by'],
  ['SchemeUse', 'Login'],
  ['SecuritySchemesLibrary', 'securitySchemesLibrary Schemes'],
  ['SecurityScheme', 'securityScheme Login'],
  ['MethodInvocation', 'methodInvocation'],
  ['MediaTypesLibrary', 'mediaTypesLibrary'],
  ['MediaType', 'mediaType application/vnd.shop'],
  ['PrimitiveTypesLibrary', 'primitiveTypesLibrary Types'],
];

/** Names the fewest lines that lead from `parent` to a statement for which `accepts` is true. */
export function adviceOnLinesAbove(
  parent: StatementRule,
  accepts: (rule: StatementRule) => boolean,
): string | undefined {
  // A breadth-first search: the loop also visits the entries that it adds.
  const linesTo = new Map<StatementRule, string[]>([[parent, []]]);
  for (const [rule, lines] of linesTo) {
    if (lines.length > 0 && accepts(rule)) return adviceOn(lines);
    for (const [child, line] of SAMPLE_LINES) {
      if (blocks.get(rule)?.includes(child) && !linesTo.has(child))
        linesTo.set(child, [...lines, `'${line}'`]);
    }
  }
  return undefined;
}

function adviceOn(lines: readonly string[]): string {
  return lines.length === 1
    ? `Write a line such as ${lines[0]} above it, and indent it under that line.`
    : `Write lines such as ${listOf(lines, 'and')} above it. Indent each line, and then this one, further than the line before.`;
}
