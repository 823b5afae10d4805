export { toResolvedModel } from './emit/resolved/document.js';
export type * from './generated/resolved.js';
