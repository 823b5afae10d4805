export { type OpenAPIOptions, type OpenAPIResult, toOpenAPI } from './emit/openapi/document.js';
export { formatOpenAPI } from './emit/openapi/format.js';
