import { expect, test } from 'vitest';
import { format } from '../../src/format.js';
import { blocks, keywordsUnder, mediaListEnds } from '../../src/generated/grammar.js';
import { parse, parseDocument } from '../../src/index.js';
import { Matcher } from '../../src/syntax/match/matcher.js';
import { model, resource } from '../support/models.js';
import { TOUCHING_COMMENTS, WILDCARDS, withoutNotes } from '../support/wildcards.js';

test.each(WILDCARDS)('%j keeps its wildcard and its methods', (source, key, value) => {
  const { model, diagnostics } = parseDocument(source);
  expect(diagnostics).toEqual([]);
  expect(model.resourceAPIs[0].resources[0]).toMatchObject({
    [key]: value,
    methods: [{ httpMethod: 'GET' }, { documentation: 'Gone.' }],
  });
  expect(parse(format(source))).toEqual(model);
});

test.each(TOUCHING_COMMENTS)('%j has comments, not wildcards', (source) => {
  expect(parseDocument(source)).toEqual({ model: parse(withoutNotes(source)), diagnostics: [] });
});

test('a list of wildcards needs no indentation', () => {
  const source = resource('mediaTypes', '\timage/*', '\ttext/*', '/** A. */', 'method GET');
  expect(parse(source.replaceAll('\t', ''))).toEqual(parse(source));
});

test.each([
  ['mediaTypes application/*+json', 'mediaTypes application/*+json'],
  ['URI /a / *b / * / c', 'URI /a/ *b/*/c'],
  ['URI /a/*b* /c', 'URI /a/ *b*/c'],
  ['mediaTypes\n\t\t\t\texample / *', 'mediaTypes\n\t\t\t\texample/ *'],
])('the formatter makes no comment of %j', (line, formatted) => {
  expect(format(resource(line))).toBe(resource(formatted));
  expect(parse(resource(formatted))).toEqual(parse(resource(line)));
});

test('every statement that can follow a list of media types ends it', () => {
  const matcher = new Matcher(Number.POSITIVE_INFINITY);
  const holds = (parent) =>
    blocks
      .get(parent)
      ?.some((rule) => rule === 'MediaTypes' || (!rule.includes('Embed') && holds(rule)));
  const starters = [...blocks.keys()]
    .filter(holds)
    .flatMap((parent) =>
      keywordsUnder.get(parent).filter((word) => matcher.mismatch(parent, `${word} §`).token > 0),
    );
  expect(new Set([...mediaListEnds, 'rapidModel', 'zenModel'])).toEqual(
    new Set([...starters, 'derivedFrom']),
  );
});

test.each(['dataModel Animals', 'securitySchemesLibrary Access'])(
  'after %s, an API has wildcards again',
  (section) => {
    const source = model(section, 'resourceAPI Gate', '\tmediaType image/*');
    expect(parse(source).resourceAPIs[0].mediaTypeDefinitions[0].name).toBe('image/*');
  },
);

test('in a security library, URI is a name, and a comment may follow it', () => {
  const source = model(
    'securitySchemesLibrary Access',
    '\tsecurityScheme Login',
    '\t\ttype oauth2',
    '\t\tscopes',
    '\t\t\tURI/*',
    '\t\t\ta note */',
  );
  const [{ scopes }] = parse(source).securitySchemesLibrary.securitySchemes;
  expect(scopes.map(({ name }) => name)).toEqual(['URI']);
});
