export type { Diagnostic } from './diagnostics/diagnostic.js';
export { RapidError } from './diagnostics/error.js';
export { type FormatOptions, formatDiagnostic } from './diagnostics/format.js';
export { normalizeDocumentation } from './documentation/normalize.js';
export type * from './model/types.js';
export { type ValidationError, type ValidationResult, validate } from './model/validate.js';
export { type Visit, type Visitor, walk } from './model/walk.js';
export type { Limits, ParseOptions } from './syntax/options.js';
export { type ParseResult, parse, parseDocument } from './syntax/parse.js';
