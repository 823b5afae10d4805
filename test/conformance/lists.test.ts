// Two items do not show that a list goes on, so each list in the grammar is tried with three.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { data, model, resource } from '../support/models.js';

const NAMES = ['first', 'second', 'third'];
const ITEMS = NAMES.join(', ');
const MEDIA = NAMES.map((name) => `text/${name}`).join(', ');

const SAMPLES = {
  LinkDescriptor: resource(`linkDescriptor Brief ${ITEMS}`),
  OnlyProperties: resource(`only properties ${ITEMS}`),
  AllProperties: resource(`all properties including ${ITEMS}`),
  Including: resource('all properties', `including ${ITEMS}`),
  Excluding: resource(`all properties excluding ${ITEMS}`),
  ExcludedLine: resource('all properties excluding', `\t${ITEMS}`),
  UseLine: resource('only properties', `\t${ITEMS}`),
  MediaTypes: resource(`mediaTypes ${MEDIA}`),
  MediaLine: resource('mediaTypes', `\t${MEDIA}`),
  TargetProperties: resource('referenceEmbed > gate', `\ttargetProperties ${ITEMS}`),
  Extends: data(`structure Pen extends ${ITEMS}`),
  DerivedFrom: model('mediaTypesLibrary', '\tmediaType text/x-hay', `\t\tderivedFrom (${MEDIA})`),
  AuthorizedScopes: resource('secured by', '\tLogin', `\t\tauthorized for scopes ${ITEMS}`),
  ScopeLine: resource('secured by', '\tLogin', '\t\tauthorized for scopes', `\t\t\t${ITEMS}`),
};

test('each rule that has a list has a sample', () => {
  const grammar = readFileSync('grammar/rapid-ml.ohm', 'utf8');
  const rules = grammar.matchAll(/^ {2}([A-Z]\w+) += .*(?:List<|\("," )/gm);
  // This one only tells an editor where to indent, and gives no JSON.
  const tried = [...Object.keys(SAMPLES), 'AllIncluding'];
  expect(tried.sort()).toEqual([...rules].map(([, rule]) => rule).sort());
});

test.each(Object.entries(SAMPLES))('%s keeps three items, in order', (_, source) => {
  expect(JSON.stringify(parse(source)).match(/first|second|third/g)).toEqual(NAMES);
});
