// Tags whose text does not reach the reader as it was written.

import { hasIndentedCode, stretchesOf } from '../../documentation/code.js';
import { hasGutter } from '../../documentation/gutter.js';
import { commonMarginOf, isBlank } from '../../documentation/margins.js';
import { fenceFor } from '../../documentation/markdown.js';
import { SET_DOC_TAGS } from '../../documentation/mistakes.js';
import type { FoundTag } from '../../documentation/tags.js';
import type { Resource, SecurityScheme } from '../../model/types.js';
import { variablesOf } from '../../model/uri.js';
import type { TagSource } from '../../syntax/construct/doc-tags.js';
import { type Comment, spanInFile } from '../../syntax/scan/comments.js';
import { lineBreakOf } from '../../text/lines.js';
import type { Edit } from '../../text/span.js';
import { type Elements, RESOURCES } from '../elements.js';
import type { Project } from '../project.js';
import { forEveryDocComment, forKinds, type Rule, taggedOf } from '../rules/rule.js';
import type { SourceFile } from '../source-file.js';
import { winningTagOf } from '../tag-sources.js';

/** The tags that document a parameter or a response of a resource or a scheme. */
function sourcesIn(
  owner: Resource | SecurityScheme,
  { docTags, sourceMap }: SourceFile,
): Set<TagSource> {
  const statement = sourceMap.statementOf(owner);
  if (!docTags || !statement) return new Set();
  const variables = 'methods' in owner ? variablesOf(owner.uri) : [];
  const lists = variables.map((name) => docTags.sourcesOfVariable(statement, name));
  statement.forEachBelow((target) => lists.push(docTags.sourcesOf(target)));
  return new Set(lists.flat());
}

/** The tags whose text is shown, with a resource or a scheme itself or in any of its calls. */
function usedTagsIn(
  owner: Resource | SecurityScheme,
  project: Project,
  elements: Elements,
): Set<TagSource | undefined> {
  const inCalls = ('methods' in owner ? owner.methods : []).flatMap((method) => {
    const { parameters, request, responses } = project.endpointOf(method);
    const ofMessages = [request, ...responses].flatMap((message) => message.parameters);
    return [...parameters, ...ofMessages, ...responses].map((target) =>
      winningTagOf(target, owner, method, elements),
    );
  });
  const own = project
    .parametersOf(owner)
    .map((each) => winningTagOf(each, owner, undefined, elements));
  return new Set([...own, ...inCalls]);
}

export const tagsAreNotOverridden: Rule = ({ elements, project, reportAt }) =>
  forKinds([...RESOURCES, 'securityScheme'], (owner) => {
    const { file } = elements.of(owner);
    const sources = sourcesIn(owner, file);
    if (sources.size === 0) return;
    const used = usedTagsIn(owner, project, elements);
    for (const { tag, span } of [...sources].filter((source) => !used.has(source))) {
      reportAt(
        'duplicate-doc-tag',
        file,
        span,
        `This tag is not used, because the ${tag.tag === 'param' ? 'parameter' : 'response'} has a comment of its own, or a tag that is nearer to it.`,
        'Move its text there, or remove it.',
      );
    }
  });

/** Puts an example's lines between fences, which get the margin of those lines. */
function withFences(tag: FoundTag, doc: Comment, text: string, isGuttered: boolean): Edit {
  const { start, end: lineEnd } = spanInFile(doc, { start: tag.textStart, end: tag.textEnd });
  const end = start + text.slice(start, lineEnd).trimEnd().length;
  const [first = '', ...rest] = text.slice(start, end).split(/\r\n?|\n/);
  const lineBreak = lineBreakOf(text);
  const margin = marginOf(rest, isGuttered);
  const fence = margin + fenceFor(text.slice(start, end));
  const code = isBlank(first) ? rest : [margin + first.trimStart(), ...rest];
  return { start, end, text: ['', fence, ...code, fence].join(lineBreak) };
}

/** What stands before the text of all these lines: their indentation, and any gutter. */
function marginOf(lines: readonly string[], isGuttered: boolean): string {
  const gutter = isGuttered ? /^\s*\*(?!\*)/ : /^/;
  const written = lines.filter((line) => !isBlank(line.replace(gutter, '')));
  const star = written.map((line) => gutter.exec(line)?.[0]).find(Boolean) ?? '';
  return star + commonMarginOf(written.map((line) => line.replace(gutter, '')));
}

function isJoinedExample({ value, textStart, textEnd }: FoundTag, content: string): boolean {
  if (value.tag !== 'example') return false;
  const markdown = value.markdown ?? '';
  if (hasIndentedCode(markdown) || stretchesOf(markdown).some(({ kind }) => kind !== 'text'))
    return false;
  const lines = content.slice(textStart, textEnd).split(/\r\n?|\n/);
  const hasText = (line = ''): boolean => !['', '*'].includes(line.trim());
  return lines.some((line, index) => hasText(line) && hasText(lines[index + 1]));
}

export const examplesHaveFences: Rule = ({ elements, reportAt }) =>
  forEveryDocComment(elements, (comment) => {
    const { file, doc, content } = comment;
    if (!doc.documentation?.includes('@example')) return;
    const { docTags } = file.options;
    const isGuttered = hasGutter(content);
    for (const tag of taggedOf(comment).tags.filter((each) => isJoinedExample(each, content))) {
      reportAt(
        'flattened-markdown',
        file,
        spanInFile(doc, tag),
        'This example is not in a code block, so its lines are joined into one.',
        `Put a line of three backticks above and below it${docTags ? '' : `, and ${SET_DOC_TAGS}`}.`,
        docTags ? withFences(tag, doc, file.text, isGuttered) : undefined,
      );
    }
  });
