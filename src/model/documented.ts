import type { DocTag } from './types.js';

export interface Documented {
  readonly documentation?: string;
  readonly markdown?: string;
  readonly docTags?: readonly DocTag[];
}
