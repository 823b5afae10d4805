export { format } from './printing/format.js';
export { stringify } from './printing/stringify.js';
