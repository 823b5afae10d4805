// Nothing parses and then disappears. The statements here are made from the grammar itself.
import { readFileSync } from 'node:fs';
import { grammar } from 'ohm-js';
import { expect, test } from 'vitest';
import { blocks } from '../../src/generated/grammar.js';
import { parse } from '../../src/index.js';

const { rules } = grammar(readFileSync('grammar/rapid-ml.ohm', 'utf8'));

/** For each statement, the words and signs that may be left out with no change of meaning. */
const NO_MEANING = {
  Title: 'with',
  Model: 'rapidModel zenModel',
  'ObjectResource CollectionResource': 'bound to',
  'TemplateParam MatrixParam CollectionParam Param': 'bound to of located',
  'Request Response': 'with resource',
  'OnlyProperties AllProperties AllExcluding': 'with only including ,',
  'LinkDescriptor Including Excluding ExcludedLine UseLine MediaTypes MediaLine TargetProperties ScopeLine':
    ',',
  ReferenceEmbed: '>',
  Structure: 'and',
  PrimitiveProperty: 'to as ?',
  ReferenceProperty: 'to as reference ?',
  SimpleType: 'defined',
  Regex: 'matching',
  'ExactLength Length ValueRange': 'of with minimum up maximum inclusive',
  Secured: 'by',
  AuthorizedScopes: 'authorized for ,',
  Flow: 'uses',
  Authorization: 'requires',
  Scopes: 'defines',
};

const SAMPLES = {
  doc: ['', '/** Doc. */'],
  string: ['"s"'],
  raw: ['r"raw"'],
  text: ["'''text'''"],
  path: ['/a'],
  count: ['2'],
  int: ['3'],
  number: ['4'],
};

/** The shortest text that an expression matches, and then one for each choice that it offers. */
function textsOf(expression, args = []) {
  const { obj, index, terms, factors, expr, ruleName } = expression;
  const kind = expression.constructor.name;
  if (typeof obj === 'string') return [obj];
  if (index !== undefined) return args[index];
  if (terms) return terms.flatMap((term) => textsOf(term, args));
  if (factors) {
    const choices = factors.map((factor) => textsOf(factor, args));
    const shortest = choices.map(([first]) => first);
    const varied = choices.flatMap(([, ...others], place) =>
      others.map((other) => shortest.with(place, other)),
    );
    return [shortest, ...varied].map((words) => words.filter(Boolean).join(' '));
  }
  if (kind === 'Not' || kind === 'Lookahead') return [''];
  if (kind === 'Plus') return textsOf(expr, args).flatMap((text) => [text, `${text} ${text}`]);
  if (expr) return ['', ...textsOf(expr, args)];
  const given = expression.args.map((arg) => textsOf(arg, args));
  if (ruleName === 'kw') return given[0];
  return /^[a-z]/.test(ruleName)
    ? (SAMPLES[ruleName] ?? ['a'])
    : textsOf(rules[ruleName].body, given);
}

const formsOf = (rule) => [...new Set(textsOf(rules[rule].body))];

/** For each statement, the first path of statements that leads to it. */
const PATHS = new Map([['File', []]]);
for (const [parent, path] of PATHS) {
  for (const rule of blocks.get(parent) ?? [])
    if (!PATHS.has(rule)) PATHS.set(rule, [...path, rule]);
}

const indented = (lines) => lines.map((line) => `\t${line}`);
const isConstraint = (rule) => blocks.get('UseLine').includes(rule);

/** A statement over these lines, with whatever it needs beside it to be legal. */
function linesOf(rule, text, children = []) {
  const needsType = rule === 'SecurityScheme' && !children.some((line) => line.startsWith('type'));
  return [text, ...indented(needsType ? [...children, 'type custom'] : children)];
}

const needsOf = (rule) => (['Including', 'Excluding'].includes(rule) ? ['all properties'] : []);

/** Some statements only hold others, and say nothing until they have a child. */
function withFirstChild(rule, text = formsOf(rule)[0]) {
  const child = blocks.get(rule)?.find((each) => !needsOf(each).length);
  return linesOf(
    rule,
    text,
    child && child !== rule && !(rule === 'SecurityScheme') ? withFirstChild(child) : [],
  );
}

function jsonOf(parent, rule, lines) {
  let nested = [...needsOf(rule), ...lines];
  for (const outer of PATHS.get(parent).toReversed()) {
    // A constraint directly under a list needs a property on the list's own line.
    const takesName =
      outer === parent && isConstraint(rule) && blocks.get(outer).includes('UseLine');
    nested = [
      ...needsOf(outer),
      ...linesOf(outer, formsOf(outer)[0] + (takesName ? ' b' : ''), nested),
    ];
  }
  if (parent === 'File' && !(rule === 'Model' && lines.length > 0)) nested.push('rapidModel b');
  return JSON.stringify(parse(nested.join('\n'), { ignore: ['empty-security'] }));
}

const PAIRS = [...blocks].flatMap(([parent, children]) => children.map((rule) => [rule, parent]));

test.each(PAIRS)('%s under %s changes the JSON', (rule, parent) => {
  expect(jsonOf(parent, rule, withFirstChild(rule))).not.toBe(jsonOf(parent, rule, []));
});

test.each([...PATHS.keys()].slice(1))(
  'each choice in %s changes the JSON, or is listed as having no meaning',
  (rule) => {
    const parent = PATHS.get(rule).at(-2) ?? 'File';
    const idle =
      Object.entries(NO_MEANING)
        .find(([owners]) => owners.split(' ').includes(rule))?.[1]
        .split(' ') ?? [];
    const meaningOf = (text) =>
      text
        .split(' ')
        .filter((word) => !idle.includes(word))
        .sort()
        .join(' ');
    // A builder may take a shorter way for a statement that has no children.
    for (const write of [linesOf, withFirstChild]) {
      const meanings = new Map();
      for (const text of formsOf(rule)) {
        const json = jsonOf(parent, rule, write(rule, text));
        if (!meanings.has(json)) meanings.set(json, meaningOf(text));
        expect(meaningOf(text), text).toBe(meanings.get(json));
      }
    }
  },
);
