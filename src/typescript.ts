export { type GeneratedFile, toTypeScript } from './emit/typescript/files.js';
