// Applies every fix that our cases get. A fix must end its problem, and touch no other call.
import { expect, test } from 'vitest';
import { SEVERITIES } from '../../src/diagnostics/codes.js';
import { sampleBodyOf } from '../../src/semantics/samples/sample.js';
import { CHECK_CASES, FARM, MARK } from '../support/check-cases.js';
import { LINT_CASES } from '../support/lint-cases.js';
import { applied, CASES, model, resource, structure } from '../support/models.js';
import { projectOf } from '../support/projects.js';
import { SYNTAX_CASES } from '../support/syntax-cases.js';

const SOURCES = [
  ...CASES.filter(({ diagnostics }) => diagnostics).map(({ source }) => source.join('\n')),
  ...SYNTAX_CASES.map(([around, written]) => around(written)),
  ...Object.values(CHECK_CASES).flatMap((cases) => cases.map((each) => each.replace(MARK, '$1'))),
  ...LINT_CASES.map(([, wrong]) => wrong),
  model().replace('rapidModel', 'zenModel'),
  resource('URI /pens//{name}'),
  structure('/** A.', '<<<<<<< HEAD', '*/', 'a : int'),
  resource('/** @param a b', '@return c', '@return d */', 'method GET'),
  resource('mediaTypes json', 'method GET'),
  resource('mediaTypes text/csv', 'method GET', '\tresponse'),
  structure('a : string', '  length 3'),
  structure('a : string', String.raw`	regex "a\b"`),
];

// A call beside the mistake, in the same API if there is one.
const BYSTANDER = [
  'objectResource Bystander type Pen',
  '\tURI /bystander',
  '\tmethod PATCH',
  '\t\trequest',
  '\t\tresponse this',
];

function withBystander(source) {
  const lines = BYSTANDER.map((line) => `\t\t${line}\n`).join('');
  const hasAPI = /^\tresourceAPI Gate$/m.test(source) && /^\t\tstructure Pen$/m.test(source);
  return hasAPI ? source.replace(/^\tdataModel/m, `${lines}$&`) : source;
}

/** All that is sent and received in each call, except those of the resource around an offset. */
function callsOutside(offset, project) {
  const describe = ({ payload, mediaTypes, statusCode }) => [
    statusCode,
    mediaTypes,
    payload && sampleBodyOf(payload, false, project),
  ];
  const resources = project.model?.resourceAPIs.flatMap((api) => api.resources) ?? [];
  const around = resources.findLast((each) => project.placeOf(each).range.start.offset <= offset);
  return resources
    .filter((each) => each !== around || each.name === 'Bystander')
    .flatMap(({ methods }) => methods.map(project.endpointOf))
    .map(({ path, parameters, request, responses, security }) => ({
      path,
      parameters: parameters.map(({ name, type }) => [name, type?.name]),
      messages: [request, ...responses].map(describe),
      security: security.map(({ scheme, scopes }) => [scheme.name, scopes]),
    }));
}

const load = (source) =>
  projectOf(
    { 'main.rapid': source, 'farm.rapid': FARM },
    { lint: true, docTags: source.includes('@return d') },
  );
const countOf = ({ diagnostics }, isCounted) => diagnostics.filter(isCounted).length;

test('each fix ends its problem, brings no error, and changes no other call', async () => {
  const seen = new Set();
  const fixed = new Set();
  for (const source of SOURCES.map(withBystander)) {
    const before = await load(source);
    for (const { code, message, fix, severity } of before.diagnostics) {
      seen.add(code);
      if (!fix) continue;
      fixed.add(code);
      const after = await load(applied(source, fix));
      const isSame = (each) => each.code === code && each.message === message;
      const isError = (each) => each.severity === 'error';
      expect(countOf(after, isSame), source).toBeLessThan(countOf(before, isSame));
      expect
        .soft(countOf(after, isError), source)
        .toBeLessThanOrEqual(countOf(before, isError) - Number(severity === 'error'));
      const { offset } = fix.range.start;
      expect(callsOutside(offset, after), source).toEqual(callsOutside(offset, before));
    }
  }
  // These need other input or options than a model in memory, and have no fix.
  const unseen = `not-text limit-exceeded too-many-diagnostics invalid-model
    file-unreadable missing-documentation denied-tag invalid-settings duplicate-route not-exportable`;
  expect(Object.keys(SEVERITIES).filter((code) => !seen.has(code))).toEqual(unseen.split(/\s+/));
  const withFixes = `colon-variable comment-closed-early comment-in-path comment-inside-comment ignored-security implied-body inconsistent-indentation invalid-regex
    legacy-keyword list-as-single misleading-indentation odd-uri slash-doc-comment stray-stars
    structure-as-bytes syntax-error trailing-doc-comment unapplied-clauses unknown-media-type unresolved-reference widened-type`;
  expect([...fixed].sort()).toEqual(withFixes.split(/\s+/));
});
