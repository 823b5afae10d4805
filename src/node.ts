export type { Place } from './diagnostics/diagnostic.js';
export { load } from './files/load.js';
export { parseFile } from './files/parse-file.js';
export type { LoadOptions } from './loading/load-project.js';
export type * from './semantics/endpoint.js';
export type { Project, ProjectFile } from './semantics/project.js';
export type * from './semantics/views.js';
