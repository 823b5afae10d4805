import type { Keyword } from '../../generated/grammar.js';

/** For each keyword, the words that other languages have for it, in lower case. */
const FOREIGN_WORDS: readonly (readonly [Keyword | 'secured by', string])[] = [
  ['namespace', 'package module'],
  ['rapidModel', 'model'],
  ['resourceAPI', 'api service'],
  ['dataModel', 'model data types schemas definitions components'],
  ['baseURI', 'baseurl basepath host server url'],
  ['objectResource', 'resource object endpoint'],
  ['collectionResource', 'collection'],
  ['URI', 'path url route'],
  ['mediaTypes', 'mediatype produces consumes content contenttype'],
  ['secured by', 'security securedby auth'],
  ['request', 'requestbody body'],
  ['response', 'responses returns'],
  ['statusCode', 'status code'],
  ['param', 'parameter queryparam headerparam'],
  ['templateParam', 'param parameter pathparam uriparam'],
  ['collectionParam', 'param parameter queryparam'],
  ['structure', 'class interface type message struct record entity model object input schema'],
  ['simpleType', 'type typedef alias scalar'],
  ['extends', 'implements inherits'],
  ['reference', 'ref references'],
  ['containing', 'contains embedded'],
  ['key', 'pk primary'],
  ['regex', 'pattern regexp matches'],
  ['valueRange', 'range'],
  ['length', 'size len'],
  ['excluding', 'except exclude without omit'],
  ['including', 'include'],
  ['dataExample', 'example'],
  ['example', 'examples dataexample'],
  ['referenceLink', 'link'],
  ['referenceEmbed', 'embed'],
];

export function keywordsMeantBy(word: string): string[] {
  const lower = word.toLowerCase();
  return FOREIGN_WORDS.filter(([, words]) => words.split(' ').includes(lower)).map(([own]) => own);
}
