import type { Hover, Position } from 'vscode-languageserver-types';
import { codeSpan, fenced } from '../../documentation/markdown.js';
import { describe } from '../../emit/description.js';
import { wireParameterOf } from '../../emit/parameters.js';
import { ownTagsOf } from '../../emit/tags.js';
import type { Documented } from '../../model/documented.js';
import type { Constraint, Message, Method, Property } from '../../model/types.js';
import { cardinalityText, constraintText } from '../../model/wording.js';
import type { Element } from '../../semantics/elements.js';
import { sampleBodyOf } from '../../semantics/samples/sample.js';
import type { Payload } from '../../semantics/views.js';
import type { Statement } from '../../syntax/tree/statement.js';
import { capitalize } from '../../text/printable.js';
import type { Span } from '../../text/span.js';
import { GLOSSARY } from '../glossary.js';
import { mentionAt } from '../mentions.js';
import type { Document, Snapshot } from '../snapshot.js';
import { keywordsIn } from './highlighting.js';

type Paragraphs = (string | false | undefined)[];

const LONGEST_HEADING = 200;

export function hoverAt(document: Document, position: Position): Hover | undefined {
  const { snapshot } = document;
  const offset = document.offsetAt(position);
  const hover = (span: Span, paragraphs: Paragraphs): Hover => ({
    range: document.rangeOf(span),
    contents: { kind: 'markdown', value: paragraphs.filter(Boolean).join('\n\n') },
  });

  const mention = mentionAt(document, offset);
  if (mention) {
    const element = snapshot.analysis.elements.of(mention.target);
    return hover(mention, [headingOf(element), ...aboutElement(element, snapshot)]);
  }
  const statement = statementAt(document.file.tree, offset);
  const word =
    statement && keywordsIn(statement).find(({ start, end }) => start <= offset && offset <= end);
  if (!word) return undefined;
  // Messages have no name to point at, and a method need not.
  const element = ['Request', 'Response', 'Method'].includes(statement.rule)
    ? document.elementOf(statement)
    : undefined;
  return hover(word, [GLOSSARY[word.keyword], ...(element ? aboutElement(element, snapshot) : [])]);
}

function statementAt(parent: Statement | undefined, offset: number): Statement | undefined {
  const child = parent?.children.findLast(({ span }) => span.start <= offset);
  return child && offset > child.span.end ? statementAt(child, offset) : child;
}

function headingOf({ file, node }: Element): string {
  const { start, end } = file.sourceMap.spanOf(node);
  return fenced(file.text.slice(start, Math.min(end, start + LONGEST_HEADING)), 'rapid');
}

function aboutElement(element: Element, snapshot: Snapshot): Paragraphs {
  const { project } = snapshot;
  const own = describe(element.node as Documented);
  const tags = ownTagsOf(element.node as Documented).map(
    ({ tag, text }) => `**${capitalize(tag)}** ${text}`,
  );
  switch (element.kind) {
    case 'primitiveProperty':
    case 'referenceProperty':
      return [...aboutProperty(element.node, snapshot), ...tags];
    case 'simpleType':
      return [own, constraintsLine(project.constraintsOf(element.node)), ...tags];
    case 'structure':
      return [own, ...tags, sampleBlock(project.payloadOf(element.node), false, snapshot)];
    case 'objectResource':
    case 'collectionResource':
      return [own, ...tags, sampleBlock(project.payloadOf(element.node), false, snapshot)];
    case 'request':
    case 'response':
      return [own, ...tags, messageSample(element.node, element.parent?.node as Method, snapshot)];
    case 'param':
    case 'templateParam':
    case 'matrixParam':
    case 'collectionParam': {
      const wire = wireParameterOf(element.node, project);
      const facts = `${wire.isRequired ? 'A required' : 'An optional'} ${wire.place} parameter of type ${codeSpan(wire.type?.name ?? '?')}.`;
      return [describe(wire), facts, constraintsLine(wire.constraints), ...tags];
    }
    default:
      return [own, ...tags];
  }
}

function aboutProperty(property: Property, { project, analysis }: Snapshot): Paragraphs {
  const effective = project.effectiveProperty(property);
  const base = analysis.properties.restrictedBy(property);
  const inherited = base
    ? `, inherited from ${codeSpan(analysis.properties.ownerOf(base).name)}`
    : '';
  return [
    describe(effective),
    `Type ${codeSpan(property.type)}, ${cardinalityText(effective.cardinality)}. Declared in ${codeSpan(effective.owner.name)}${inherited}.`,
    constraintsLine(project.constraintsOf(property)),
  ];
}

function constraintsLine(constraints: readonly Constraint[]): string | false {
  const texts = constraints.map((each) =>
    each.kind === 'regex' ? `matches ${codeSpan(each.pattern)}` : constraintText(each),
  );
  return texts.length > 0 && `Constraints: ${texts.join('; ')}.`;
}

function messageSample(message: Message, method: Method, snapshot: Snapshot): string | undefined {
  const { request, responses } = snapshot.project.effectiveMethod(method);
  const payload = [request, ...responses].find(
    ({ declaration }) => declaration === message,
  )?.payload;
  return sampleBlock(payload, message.kind === 'request', snapshot);
}

function sampleBlock(
  payload: Payload | undefined,
  isRequest: boolean,
  { project }: Snapshot,
): string | undefined {
  return (
    payload && fenced(JSON.stringify(sampleBodyOf(payload, isRequest, project), null, 2), 'json')
  );
}
