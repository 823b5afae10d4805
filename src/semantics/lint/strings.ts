import { stringKindAt } from '../../syntax/scan/strings.js';
import { hasLineBreak } from '../../text/lines.js';
import type { Rule } from '../rules/rule.js';

export const stringsEndOnTheirLine: Rule = ({ elements, reportAt }) => ({
  rapidModel(model) {
    const { file } = elements.of(model);
    file.tree?.forEachBelow(({ tokens, span, tokenNumbers }) => {
      if (!hasLineBreak(file.text.slice(span.start, span.end))) return;
      for (const token of tokenNumbers) {
        const string = tokens.spanOf(token);
        if (!hasLineBreak(tokens.textOf(token)) || stringKindAt(file.text, string.start) === 'text')
          continue;
        reportAt(
          'line-break-in-string',
          file,
          string,
          `This string runs on to line ${file.lines.positionAt(string.end).line}, and all that lies between is part of it.`,
          'Close it on its own line. For a line break in the text, write \\n.',
        );
      }
    });
  },
});
