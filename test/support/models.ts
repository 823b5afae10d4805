import { readdirSync, readFileSync } from 'node:fs';
import { parseDocument } from '../../src/index.js';

const under = (...lines) => lines.map((line) => `\t${line}`);

export const model = (...lines) => ['rapidModel Zoo', ...under(...lines), ''].join('\n');
export const data = (...lines) => model('dataModel Animals', ...under(...lines));
export const structure = (...lines) => data('structure Pen', ...under(...lines));

/** An API and a data model. The API's first line is line 3. */
export const service = (api, types) =>
  model('resourceAPI Gate', ...under(...api), 'dataModel Animals', ...under(...types));

export const PEN = ['structure Pen', '\tno : int!', '\tname : string', '\tnext : reference Pen'];

/** One resource over the structure PEN. Its first line is line 4. */
export const resource = (...lines) =>
  service(['objectResource One type Pen', ...under(...lines)], PEN);

/** One GET of /a, with these lines under it. */
export const get = (...lines) => resource('URI /a', 'method GET', ...under(...lines));

/** A source from `service` or `resource`, with its API secured by Login, which has these lines. */
export const securedBy = (source, ...scheme) =>
  model(
    'securitySchemesLibrary Access',
    ...under('securityScheme Login', ...under(...scheme)),
  ).replace('rapidModel Zoo\n', () =>
    source.replace('resourceAPI Gate\n', '$&\t\tsecured by\n\t\t\tLogin\n'),
  );

export const example = (name) => readFileSync(`examples/${name}.rapid`, 'utf8');
export const EXAMPLES = readdirSync('examples')
  .filter((file) => file.endsWith('.rapid'))
  .map((file) => file.replace('.rapid', ''));

export const CASES = readdirSync('test/conformance')
  .filter((file) => file.endsWith('.json'))
  .flatMap((file) => JSON.parse(readFileSync(`test/conformance/${file}`, 'utf8')));

/** Between them, these use every statement of the language. */
export const VALID_SOURCES = [
  ...EXAMPLES.map(example),
  ...CASES.filter((found) => !found.diagnostics).map((found) => found.source.join('\n')),
];

export const codesAndLines = (diagnostics) =>
  diagnostics.map(({ code, range }) => `${code}@${range.start.line}`);

export const problemsOf = (source, options?) =>
  codesAndLines(parseDocument(source, options).diagnostics);

/** A source after a diagnostic's fix. */
export const applied = (source, { range, text }) =>
  source.slice(0, range.start.offset) + text + source.slice(range.end.offset);
