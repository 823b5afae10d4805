export { parseFile } from './files/parse-file.js';
