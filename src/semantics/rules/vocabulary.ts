import { essenceOf } from '../../model/media-types.js';
import { asMedia } from '../../printing/spelling.js';
import { closest } from '../../text/closest.js';
import { printable, quote } from '../../text/printable.js';
import { MESSAGES, RESOURCES } from '../elements.js';
import { memo } from '../memo.js';
import { isKnownMediaType, knownMediaTypes, LINK_RELATIONS } from '../names/built-ins.js';
import { didYouMean, MOST_SUGGESTIONS } from './references.js';
import { forKinds, type Rule, type RuleContext } from './rule.js';

function mayBeDeclared(
  name: string,
  from: object,
  category: 'mediaType' | 'linkRelation',
  context: RuleContext,
): boolean {
  const { names, gaps, elements } = context;
  const { file } = elements.of(from);
  return (
    names.find(name, from, category).length > 0 ||
    gaps.lacksImport(file) ||
    gaps.mayHide(name, file)
  );
}

/** People leave out the first half, as in `json`, or mistype a letter. */
function mediaTypeLike(essence: string): string | undefined {
  const whole = ['application', 'text', 'image'].map((type) => `${type}/${essence}`);
  return whole.find(isKnownMediaType) ?? closest(essence, knownMediaTypes())[0];
}

export const mediaTypesAreKnown: Rule = (context) => {
  const suggestions = new Map<string, string | undefined>();
  const check = (node: object, key: string, mediaTypes: readonly string[] = []): void => {
    for (const [index, name] of mediaTypes.entries()) {
      if (isKnownMediaType(name) || mayBeDeclared(name, node, 'mediaType', context)) continue;
      const suggestion = memo(suggestions, name, () =>
        suggestions.size < MOST_SUGGESTIONS ? mediaTypeLike(essenceOf(name)) : undefined,
      );
      context.report(
        'unknown-media-type',
        [node, key, index],
        `The media type ${quote(name)} is neither registered nor declared.${didYouMean(suggestion)}`,
        // A media type that an API declares would become the default of all its calls.
        `If the name is right, write 'mediaTypesLibrary' under the model, and 'mediaType ${printable(asMedia(name))}' under that.`,
        suggestion,
      );
    }
  };
  return {
    ...forKinds([...RESOURCES, ...MESSAGES], (owner) =>
      check(owner, 'mediaTypes', owner.mediaTypes),
    ),
    mediaType: (definition) => check(definition, 'derivedFrom', definition.derivedFrom),
  };
};

export const linkRelationsAreKnown: Rule = (context) => ({
  referenceLink(link) {
    const name = link.linkRelation;
    if (
      name === undefined ||
      LINK_RELATIONS.has(name) ||
      mayBeDeclared(name, link, 'linkRelation', context)
    )
      return;
    context.report(
      'unknown-link-relation',
      [link, 'linkRelation'],
      `The link relation ${quote(name)} is neither built in nor declared.${didYouMean(closest(name, LINK_RELATIONS)[0])}`,
      "Declare it with 'linkRelation', in the API or in a 'linkRelationsLibrary'.",
    );
  },
});
