export type { Place } from './diagnostics/diagnostic.js';
export { type LoadOptions, loadProject } from './loading/load-project.js';
export type * from './semantics/public-types.js';
