import { credentialsOf, isGuess, SAY_WHAT_TO_SEND } from '../../model/security.js';
import { quote } from '../../text/printable.js';
import type { Rule } from './rule.js';

export const schemesSayWhatToSend: Rule = ({ elements, gaps, report }) => ({
  securityScheme(scheme) {
    if (!credentialsOf(scheme).some(isGuess)) return;
    if (gaps.hasErrorUnder(scheme, elements.of(scheme).file)) return;
    report(
      'incomplete-scheme',
      [scheme, 'name'],
      `The scheme ${quote(scheme.name)} does not say what a request must send, so the exports would have to guess.`,
      SAY_WHAT_TO_SEND,
    );
  },
});
