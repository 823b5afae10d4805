import type { SecurityScheme } from './types.js';

/** The flow of an OAuth 2 scheme. */
export function flowOf({ flow }: SecurityScheme): NonNullable<SecurityScheme['flow']> {
  return flow ?? 'IMPLICIT';
}
