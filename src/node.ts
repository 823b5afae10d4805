export type { Place } from './diagnostics/diagnostic.js';
export { load } from './files/load.js';
export { parseFile } from './files/parse-file.js';
export { settingsFor } from './files/settings-for.js';
export type { LoadOptions } from './loading/load-project.js';
export type * from './semantics/public-types.js';
export type { Settings } from './settings/settings.js';
