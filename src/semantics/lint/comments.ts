import { linesOf } from '../../documentation/margins.js';
import { isBlockLine } from '../../documentation/markdown.js';
import { SET_DOC_TAGS } from '../../documentation/mistakes.js';
import { hiddenTagsIn, unreadTagsIn } from '../../documentation/unread-tags.js';
import { spanInFile } from '../../syntax/scan/comments.js';
import type { Span } from '../../text/span.js';
import { forEveryDocComment, type Rule, taggedOf } from '../rules/rule.js';

const USUAL_TAG = /^@(?:param|returns?|error|deprecated)(?![\w-])/;
// Swift's tags have no @, and only a fence can hide one of those.
const MAY_HAVE_TAG = /@|```|~~~/;
const OPENING_EMPHASIS = /^(\*{1,3})[^\s*](?:[^*]*[^\s*])?\1(?!\*)/;
const CLOSING_EMPHASIS = /(?<![*\w])(\*{1,3})[^\s*](?:[^*]*[^\s*])?\1$/;

export const starsAreMeant: Rule = ({ elements, reportAt }) =>
  forEveryDocComment(elements, ({ file, doc, content }) => {
    if (file.options.docTags) return;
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
      const { end } = doc.content;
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
  forEveryDocComment(elements, ({ file, doc, content }) => {
    if (file.options.docTags) return;
    const lines = linesOf(content).map(({ text }) => text);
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
  forEveryDocComment(elements, (comment) => {
    const { file, doc, content } = comment;
    if (!MAY_HAVE_TAG.test(content)) return;
    const tagged = taggedOf(comment);
    const spanAt = (start: number, tag: string): Span =>
      spanInFile(doc, { start, end: start + tag.length });

    for (const { start, end } of file.options.docTags ? [] : tagged.tags) {
      const tag = USUAL_TAG.exec(content.slice(start, end))?.[0];
      if (!tag) continue;
      const message = `Tags are not being read, so ${tag} is published as part of the text.`;
      reportAt('unread-tag', file, spanAt(start, tag), message, `To read tags, ${SET_DOC_TAGS}.`);
      return;
    }

    const andSetTags = file.options.docTags ? '' : `, and ${SET_DOC_TAGS}`;
    const hidden = hiddenTagsIn(content, tagged).find(
      ({ tag }) => file.options.docTags || USUAL_TAG.test(`@${tag}`),
    );
    if (hidden) {
      const { line } = file.lines.positionAt(doc.content.start + hidden.fenceOffset);
      reportAt(
        'unread-tag',
        file,
        spanInFile(doc, hidden),
        `The code fence on line ${line} is never closed, so this tag is published as code.`,
        `Repeat the fence on a line of its own, where the code ends${andSetTags}. If it is meant to underline a title, write it with hyphens.`,
      );
      return;
    }

    const tag = unreadTagsIn(tagged)
      .flatMap(({ word, looksLikeTag }) => (looksLikeTag ? `@${word}` : []))
      .find((each) => USUAL_TAG.test(each));
    if (!tag) return;
    const offset = content.indexOf(tag);
    reportAt(
      'unread-tag',
      file,
      offset === content.lastIndexOf(tag) ? spanAt(offset, tag) : doc,
      `A tag must start its line, so this ${tag} is published as part of the text.`,
      `Start a new line with it${andSetTags}. If it is meant as text, put it in backticks.`,
    );
  });
