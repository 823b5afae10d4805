import type { Hover, MarkupKind, Position } from 'vscode-languageserver-types';
import { replaceLinks } from '../../documentation/links.js';
import { codeSpan, fenced } from '../../documentation/markdown.js';
import { describe } from '../../emit/description.js';
import { ownTagsOf } from '../../emit/tags.js';
import type { Documented } from '../../model/documented.js';
import type {
  Constraint,
  DocTag,
  Message,
  Method,
  Parameter,
  Property,
} from '../../model/types.js';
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
import { escapeHTMLTags } from './angle-brackets.js';
import { keywordsIn } from './highlighting.js';

type Paragraphs = (string | false | undefined)[];

const LONGEST_HEADING = 200;

/** How each kind of text is written in a hover. */
interface Style {
  prose(node: Documented): string | undefined;
  label(text: string): string;
  code(text: string): string;
  block(text: string, language: string): string;
}

const MARKDOWN: Style = {
  prose: (node) => {
    const text = describe(node);
    return text && escapeHTMLTags(text);
  },
  label: (text) => `**${text}**`,
  code: codeSpan,
  block: fenced,
};
const PLAIN_TEXT: Style = {
  prose: ({ markdown, documentation }) =>
    markdown === undefined
      ? documentation
      : replaceLinks(markdown, (name, label) => (label ? `${label} (${name})` : name)),
  label: (text) => `${text}:`,
  code: (text) => text,
  block: (text) => text,
};

export function hoverAt(
  document: Document,
  position: Position,
  kind: MarkupKind,
): Hover | undefined {
  const { snapshot } = document;
  const style = kind === 'markdown' ? MARKDOWN : PLAIN_TEXT;
  const offset = document.offsetAt(position);
  const hover = (span: Span, paragraphs: Paragraphs): Hover => ({
    range: document.rangeOf(span),
    contents: { kind, value: paragraphs.filter(Boolean).join('\n\n') },
  });

  const mention = mentionAt(document, offset);
  if (mention) {
    const element = snapshot.analysis.elements.of(mention.target);
    return hover(mention, [headingOf(element, style), ...aboutElement(element, snapshot, style)]);
  }
  const statement = statementAt(document.file.tree, offset);
  const word =
    statement && keywordsIn(statement).find(({ start, end }) => start <= offset && offset <= end);
  if (!word) return undefined;
  // Messages have no name to point at, and a method need not.
  const element = ['Request', 'Response', 'Method'].includes(statement.rule)
    ? document.elementOf(statement)
    : undefined;
  return hover(word, [
    GLOSSARY[word.keyword],
    ...(element ? aboutElement(element, snapshot, style) : []),
  ]);
}

function statementAt(parent: Statement | undefined, offset: number): Statement | undefined {
  const child = parent?.children.findLast(({ span }) => span.start <= offset);
  return child && offset > child.span.end ? statementAt(child, offset) : child;
}

function headingOf({ file, node }: Element, style: Style): string {
  const { start, end } = file.sourceMap.spanOf(node);
  return style.block(file.text.slice(start, Math.min(end, start + LONGEST_HEADING)), 'rapid');
}

function aboutElement(element: Element, snapshot: Snapshot, style: Style): Paragraphs {
  const { project } = snapshot;
  const own = style.prose(element.node as Documented);
  const tags = ownTagsOf(element.node as Documented).map((tag) => aboutTag(tag, style));
  const sampleOf = (payload: Payload | undefined): string | undefined => {
    const sample = payload && sampleBodyOf(payload, element.kind === 'request', project);
    return payload && style.block(JSON.stringify(sample, null, 2), 'json');
  };
  switch (element.kind) {
    case 'primitiveProperty':
    case 'referenceProperty':
      return [...aboutProperty(element.node, snapshot, style), ...tags];
    case 'simpleType':
      return [own, constraintsLine(project.constraintsOf(element.node), style), ...tags];
    case 'structure':
      return [own, ...tags, sampleOf(project.payloadOf(element.node))];
    case 'objectResource':
    case 'collectionResource':
      return [own, ...tags, sampleOf(project.payloadOf(element.node))];
    case 'request':
    case 'response':
      return [
        own,
        ...tags,
        sampleOf(payloadOf(element.node, element.parent?.node as Method, snapshot)),
      ];
    case 'param':
    case 'templateParam':
    case 'matrixParam':
    case 'collectionParam':
      return [...aboutParameter(element.node, snapshot, style), ...tags];
    default:
      return [own, ...tags];
  }
}

function aboutTag({ tag, name, text, markdown }: DocTag, style: Style): string {
  const lead = [style.label(capitalize(tag)), name && style.code(name)].filter(Boolean).join(' ');
  const prose = style.prose({ documentation: text, markdown }) ?? '';
  // A list or a code block must start on a line of its own.
  return lead + (prose.includes('\n') ? '\n\n' : ' ') + prose;
}

function aboutProperty(
  property: Property,
  { project, analysis }: Snapshot,
  style: Style,
): Paragraphs {
  const effective = project.effectiveProperty(property);
  const base = analysis.properties.restrictedBy(property);
  const inherited = base
    ? `, inherited from ${style.code(analysis.properties.ownerOf(base).name)}`
    : '';
  return [
    style.prose(effective),
    `Type ${style.code(property.type)}, ${cardinalityText(effective.cardinality)}. Declared in ${style.code(effective.owner.name)}${inherited}.`,
    constraintsLine(project.constraintsOf(property), style),
  ];
}

function aboutParameter(node: Parameter, { project }: Snapshot, style: Style): Paragraphs {
  const siblings = project.parametersOf(project.parentOf(node) as Message);
  const parameter = siblings.find(({ declaration }) => declaration === node);
  if (!parameter) return [];
  const { required, type, constraints } = parameter;
  return [
    style.prose(parameter),
    `${required ? 'A required' : 'An optional'} ${parameter.in} parameter of type ${style.code(type?.name ?? '?')}.`,
    constraintsLine(constraints, style),
  ];
}

function constraintsLine(constraints: readonly Constraint[], style: Style): string | false {
  const texts = constraints.map((each) =>
    each.kind === 'regex' ? `matches ${style.code(each.pattern)}` : constraintText(each),
  );
  return texts.length > 0 && `Constraints: ${texts.join('; ')}.`;
}

function payloadOf(message: Message, method: Method, { project }: Snapshot): Payload | undefined {
  const { request, responses } = project.endpointOf(method);
  return [request, ...responses].find(({ declaration }) => declaration === message)?.payload;
}
