import { data, model, resource, structure } from './models.js';

const NOTE = '/*\n a note\n*/';
const followed = (...lines) => resource(...lines, 'method GET', '/** Gone. */', 'method DELETE');

/** Sources with a wildcard, each with the key of its resource that holds it, and the value. */
export const WILDCARDS = [
  [followed('mediaTypes application/*+json'), 'mediaTypes', ['application/*+json']],
  [followed('mediaTypes a/* ; q=1, */* /* b */'), 'mediaTypes', ['a/*;q=1', '*/*']],
  [
    followed('mediaTypes', '\texample/csv', '\t// a', '\ttext/*'),
    'mediaTypes',
    ['example/csv', 'text/*'],
  ],
  [followed('URI /files/*-thumb'), 'uri', '/files/*-thumb'],
  [followed('URI /*all'), 'uri', '/*all'],
  [followed('mediaTypes a/b', 'URI/*'), 'uri', '/*'],
  [followed('only properties', '\tdataModel', 'URI /{a}/*/b'), 'uri', '/{a}/*/b'],
  [followed('URI /a/* the list */'), 'uri', '/a'],
  [followed('URI /a/*list*/'), 'uri', '/a'],
];

/** Sources in which each comment opens with no space after it, and ends its line. */
export const TOUCHING_COMMENTS = [
  structure(`id : string${NOTE}`),
  structure(`URI : string${NOTE}`, `mediaTypes : string${NOTE}`, `a : int${NOTE}`),
  data('enum string Part', `\tURI ${NOTE}`, '\tmediaTypes', `\ttext${NOTE}`),
  resource(`mediaTypes${NOTE}`, '\ttext/csv', `method${NOTE} GET`),
  resource('method GET', '\tresponse', '\t\tmediaTypes text/csv', `\trequest${NOTE}`),
  resource(`mediaTypes "a/b"${NOTE},${NOTE}`),
  model('extensions', `\tURI : a${NOTE}`, `\tmediaType : b${NOTE}`),
  model('mediaTypesLibrary', '\tmediaType a/*+b', `\t\tderivedFrom (a/*)${NOTE}`),
];

export const withoutNotes = (source) => source.replaceAll(NOTE, ' ');

export const COMMENTS_OR_WILDCARDS = [...WILDCARDS.map(([source]) => source), ...TOUCHING_COMMENTS];
