import { linesOf } from '../../documentation/margins.js';
import { isBlockLine } from '../../documentation/markdown.js';
import { SET_DOC_TAGS } from '../../documentation/slips.js';
import { readTagged } from '../../documentation/tags.js';
import { contentOf } from '../../syntax/nest/doc-comments.js';
import { startOfLine } from '../../text/lines.js';
import type { Span } from '../../text/span.js';
import { forEveryKind, type Rule } from '../rules/rule.js';

const USUAL_TAG = /^@(?:param|returns?|error|deprecated)\b/;
const SLASHES = /^[ \t]*\/\/\/(?!\/)/;

/** The run of `///` lines that ends just above `offset`, from its first slash. */
function slashesAbove(text: string, offset: number): Span | undefined {
  let run: Span | undefined;
  for (let next = startOfLine(text, offset); next > 0; ) {
    const end = next - (text.startsWith('\r\n', next - 2) ? 2 : 1);
    next = startOfLine(text, end);
    const lead = SLASHES.exec(text.slice(next, end))?.[0];
    if (!lead) break;
    run = { start: next + lead.length - '///'.length, end: run?.end ?? end };
  }
  return run;
}

export const slashesAreNoDocumentation: Rule = ({ elements, reportAt }) =>
  forEveryKind(elements, (node) => {
    const { file } = elements.of(node);
    const statement = file.sourceMap.statementOf(node);
    if (!statement?.template.takesDocumentation || statement.doc || 'documentation' in node) return;
    const run = slashesAbove(file.text, statement.span.start);
    const text =
      run &&
      file.text.slice(run.start + '///'.length, run.end).replace(/(?<=[\r\n][ \t]*)\/\/\//g, '   ');
    if (!run || !text?.trim()) return;
    reportAt(
      'slash-doc-comment',
      file,
      run,
      'A comment that starts with /// is a code comment, so the element below it has no documentation.',
      'To document it, write /** … */. For a code comment, write //.',
      text.includes('*/') ? undefined : { ...run, text: `/** ${text.trim()} */` },
    );
  });

export const markdownIsKept: Rule = ({ elements, reportAt }) =>
  forEveryKind(elements, (node) => {
    const { file } = elements.of(node);
    const doc = file.options.docTags ? undefined : file.sourceMap.statementOf(node)?.doc;
    if (!doc) return;
    const lines = linesOf(contentOf(doc, file.text)).map(({ text }) => text);
    const isJoined = lines.some((line, index) => {
      const previous = lines[index - 1] ?? '';
      const opensFence = /^\s*(?:```|~~~)/.test(line) && lines[index + 1]?.trim();
      return isBlockLine(line, previous) && (previous.trim() || opensFence);
    });
    if (!isJoined) return;
    reportAt(
      'flattened-markdown',
      file,
      doc,
      "Normalization joins this comment's lines, so its list, code block or table becomes one run-on line.",
      `Put a blank line between the items. Or, to keep the lines, ${SET_DOC_TAGS}.`,
    );
  });

export const tagsAreRead: Rule = ({ elements, reportAt }) =>
  forEveryKind(elements, (node) => {
    const { file } = elements.of(node);
    const doc = file.options.docTags ? undefined : file.sourceMap.statementOf(node)?.doc;
    const content = doc && contentOf(doc, file.text);
    if (!doc || !content?.includes('@')) return;
    for (const { start, end } of readTagged(content).tags) {
      const tag = USUAL_TAG.exec(content.slice(start, end))?.[0];
      if (!tag) continue;
      const offset = doc.start + '/**'.length + start;
      reportAt(
        'unread-tag',
        file,
        { start: offset, end: offset + tag.length },
        `Tags are not being read, so ${tag} is published as part of the text.`,
        `To read tags, ${SET_DOC_TAGS}.`,
      );
      return;
    }
  });
