export type { Place } from './diagnostics/diagnostic.js';
export { type LoadOptions, loadProject } from './loading/load-project.js';
export type * from './semantics/endpoint.js';
export type { Project, ProjectFile } from './semantics/project.js';
export type * from './semantics/views.js';
