import { data, get, resource, structure } from './models.js';

/** For each ignorable error of the parser, a source that has only that, and is not formatted. */
export const REFUSED = Object.entries({
  'comment-inside-comment': structure('/** The a.', 'a : int', '/** The b. */', 'b  :  int'),
  'line-break-in-string': data('enum  string Size', '\tS : "small', '\tM', '\tL // over 12"'),
  'comment-closed-early': data('enum  string Area', '\t/** In pens/*/gates/* */', '\tYARD'),
  'comment-in-path': resource('URI  /pens//{no}'),
  'merge-conflict': data('/** A.', '>>>>>>> main */', 'structure  Pen'),
  'trailing-doc-comment': structure('a  :  int /** In metres. */'),
  'indented-doc-comment': structure('a : int', '\t/** In metres. */', 'b  :  int'),
  'misleading-indentation': resource('method GET', '\tresponse', '    secured by', '\t\tnone'),
  'empty-security': get('secured  by', '\t// Login'),
});
