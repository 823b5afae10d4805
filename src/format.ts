export { editComments } from './printing/edit/edit-comments.js';
export { format } from './printing/format.js';
export { stringify } from './printing/stringify.js';
