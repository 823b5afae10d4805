import { NO_SCHEME } from '../../model/security.js';
import type { SecuredBy } from '../../model/types.js';
import { RESOURCES } from '../elements.js';
import { forKinds, type Rule, type RuleContext } from './rule.js';

/** A scheme that is named `none` wins. */
export function meansPublic(use: SecuredBy, { names }: RuleContext): boolean {
  return use.scheme === NO_SCHEME && names.find(NO_SCHEME, use, 'securityScheme').length === 0;
}

export const noneStandsAlone: Rule = (context) =>
  forKinds(['resourceAPI', ...RESOURCES, 'method'], ({ securedBy = [] }) => {
    const hasSchemes = securedBy.some(({ scheme }) => scheme !== NO_SCHEME);
    for (const use of securedBy.filter((each) => meansPublic(each, context))) {
      if (hasSchemes) {
        context.report(
          'unresolved-reference',
          [use, 'scheme'],
          "There is no security scheme named 'none'.",
          "For a public call, write 'none' alone. If signing in is optional, say so in the documentation.",
        );
      } else if (use.scopes?.length) {
        const message = 'A public call has no scheme, and so no scopes.';
        const hint = "Remove the scopes, or write a scheme's name in place of 'none'.";
        context.report('unresolved-reference', [use, 'scopes', 0], message, hint);
      }
    }
  });
