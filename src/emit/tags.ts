import type { Documented } from '../model/documented.js';
import { isSuccess, statusOf } from '../model/status.js';
import type { DocTag, Message } from '../model/types.js';

type Holder = Documented & { readonly kind?: string; readonly responses?: readonly Message[] };

const HAVE_PARAMETERS = [
  'objectResource',
  'collectionResource',
  'method',
  'request',
  'response',
  'securityScheme',
];

/** Whether a tag's text is shown with another element. A method without responses has an implied one. */
function documentsAnother({ tag }: DocTag, { kind = '', responses = [] }: Holder): boolean {
  if (tag === 'param') return HAVE_PARAMETERS.includes(kind);
  if (kind !== 'method') return false;
  const succeeds = responses.length === 0 || responses.some((each) => isSuccess(statusOf(each)));
  return tag === 'error' || (tag === 'return' && succeeds);
}

/** The tags to show with an element itself, such as `@deprecated`, or the `@return` of an operation. */
export function ownTagsOf(node: Holder | undefined): DocTag[] {
  return node?.docTags?.filter((tag) => !documentsAnother(tag, node)) ?? [];
}

/** The `@deprecated` tag of the first of these that has one. */
export function deprecationOf(...nodes: (Documented | undefined)[]): DocTag | undefined {
  return nodes.flatMap(ownTagsOf).find(({ tag }) => tag === 'deprecated');
}
