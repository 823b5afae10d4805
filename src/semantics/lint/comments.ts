import { linesOf } from '../../documentation/margins.js';
import { isBlockLine } from '../../documentation/markdown.js';
import { SET_DOC_TAGS } from '../../documentation/slips.js';
import { readTagged } from '../../documentation/tags.js';
import { contentOf } from '../../syntax/nest/doc-comments.js';
import { forEveryKind, type Rule } from '../rules/rule.js';

const USUAL_TAG = /^@(?:param|returns?|error|deprecated)\b/;
const OPENING_EMPHASIS = /^(\*{1,3})[^\s*](?:[^*]*[^\s*])?\1(?!\*)/;
const CLOSING_EMPHASIS = /(?<![*\w])(\*{1,3})[^\s*](?:[^*]*[^\s*])?\1$/;

export const starsAreMeant: Rule = ({ elements, reportAt }) =>
  forEveryKind(elements, (node) => {
    const { file } = elements.of(node);
    const doc = file.options.docTags ? undefined : file.sourceMap.statementOf(node)?.doc;
    if (!doc) return;
    const content = contentOf(doc, file.text);
    const opens = content.startsWith('*') && !OPENING_EMPHASIS.test(content);
    const closes = content.endsWith('*') && !CLOSING_EMPHASIS.test(content);
    if (opens) {
      reportAt(
        'stray-stars',
        file,
        doc,
        'This is a documentation comment, and the stars after its /** are part of the text.',
        'For documentation, open it with /** and close it with */. For a banner, put a space after /*.',
      );
    } else if (closes) {
      const end = doc.end - '*/'.length;
      let start = end;
      while (file.text.charAt(start - 1) === '*') start--;
      reportAt(
        'stray-stars',
        file,
        { start, end },
        'Only */ closes a comment, so the documentation ends in a star.',
        'Remove it. If the text should end in a star, put a space before */.',
        { start, end, text: '' },
      );
    }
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
