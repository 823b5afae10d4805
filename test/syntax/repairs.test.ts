import { expect, test } from 'vitest';
import { parseDocument } from '../../src/index.js';
import {
  applied,
  data,
  model,
  PEN,
  problemsOf,
  resource,
  service,
  structure,
} from '../support/models.js';
import { projectOf } from '../support/projects.js';

const constraint = (line) => structure('a : string', `\t${line}`);
const constant = (line) => data('enum int Diet', `\t${line}`);
const message = (line) => resource('method GET', `\t${line}`);
const parameter = (line) => resource('method GET', '\trequest', `\t\t${line}`);

test.each([
  [structure, 'born?: Date;', 'born : date'],
  [structure, 'names: [String!]!', 'names : string*'],
  [structure, 'private List<Pen> pens;', 'pens : reference Pen*'],
  [structure, 'private static final String name;', 'name : string'],
  [structure, 'pens : contains Pen*', 'pens : containing Pen*'],
  [structure, '"name": "string",', 'name : string'],
  [structure, '2fa : boolean', '"2fa" : boolean'],
  [structure, 'size : int[1...5]', 'size : int[1..5]'],
  [constraint, 'length from 1 until 5', 'length from 1 to 5'],
  [model, 'dataModel "Stock"', 'dataModel Stock'],
  [model, 'dataModel Farm stock', 'dataModel FarmStock'],
  [resource, 'URI: /pens', 'URI /pens'],
  [resource, 'URI /pens/<int:no>', 'URI /pens/{no}'],
  [resource, 'method GET, PUT', 'method GET⏎method PUT'],
  [message, 'returns Pen', 'response type Pen'],
  [message, 'response this statusCode: 200', 'response this statusCode 200'],
  [message, 'response statusCode "200"', 'response statusCode 200'],
  [message, 'request this statusCode 200', 'request this'],
  [structure, 'repeated int64 sizes = 3;', 'sizes : long*'],
  [structure, 'required size : int', 'size : int!'],
  [structure, 'size : int = 3', 'size : int'],
  [structure, 'no : int! readOnly', 'no : readOnly int!'],
  [structure, 'size : int # in metres', 'size : int // in metres'],
  [structure, 'size : int[1,5]', 'size : int[1..5]'],
  [structure, 'first-name : string', '"first-name" : string'],
  [structure, 'name : string maxLength 5', 'name : string⏎length up to 5'],
  [constraint, 'range 1..10', 'valueRange from 1 to 10'],
  [constraint, 'pattern: "a = b;"', 'regex "a = b;"'],
  [constant, 'HAY = 1,', 'HAY : 1'],
  [constant, 'HAY, FISH', 'HAY⏎FISH'],
  [data, 'export interface Pen extends Yard {', 'structure Pen extends Yard'],
  [data, 'enum Diet : string', 'enum string Diet'],
  [data, 'type Id = string;', 'simpleType Id as string'],
  [
    model,
    'resourceAPI Gate baseURI https://zoo.example',
    'resourceAPI Gate baseURI "https://zoo.example"',
  ],
  [model, 'title “Zoo”', 'title "Zoo"'],
  [resource, 'get:', 'method GET'],
  [resource, 'produces text/csv', 'mediaTypes text/csv'],
  [resource, 'secured by Login', 'secured by⏎Login'],
  [message, 'response 404 type Pen', 'response type Pen statusCode 404'],
  [parameter, 'param q : bool! in query', 'required param q type boolean in query'],
  [parameter, 'param q type int = 5', 'param q type int⏎default "5"'],
])('slip %#', (around, written, meant) => {
  for (const source of [around(written), around(written).replaceAll('\t', '  ')]) {
    const [{ hint, fix }] = parseDocument(source).diagnostics;
    expect(fix.text.replace(/\n\s*/g, '⏎')).toBe(meant);
    for (const line of meant.split('⏎')) expect(hint).toContain(line);
    expect(problemsOf(applied(source, fix))).toEqual([]);
  }
});

test.each([
  [structure('a : Map<string, int>'), 'no maps'],
  [structure('a : int | string'), 'no unions'],
  [message('response type Pen[]'), 'collectionResource'],
  [parameter('param no type int in path'), 'templateParam'],
  [resource('GET /pens'), "'URI' line"],
  [service(['GET /pens'], PEN), 'belongs to a resource'],
  [model('resourceAPI Gate "1"'), "'baseURI' or 'version'"],
  [structure('properties:'), 'directly under the structure'],
  [constraint('required: true'), 'has ! after'],
  [constraint('format : Paper'), 'Indent it less'],
  [data('structure Page<T>'), 'no generic types'],
  [`import "farm.rapid"\n${model()}`, 'import Model.Data from'],
  [resource('method getPen'), "Expected 'GET'"],
])('what has no one fix is explained: %j', (source, words) => {
  const [{ message, hint, fix }] = parseDocument(source).diagnostics;
  expect(`${message} ${hint}`).toContain(words);
  expect(fix).toBeUndefined();
});

test.each([
  ['a : int64', "There is no primitive type, simple type or enum named 'int64'.", 'a : long'],
  ['a : Pen', 'It is a structure.', 'a : reference Pen'],
])('a name that does not resolve has a fix too: %s', async (line, words, meant) => {
  const [{ message, hint, fix }] = (await projectOf(structure(line))).diagnostics;
  expect(`${message} ${hint}`).toContain(words);
  expect(applied(structure(line), fix)).toBe(structure(meant));
});

test.each([
  ['json', 'application/json'],
  ['csv', 'text/csv'],
  ['text/cvs', 'text/csv'],
])('the media type %s is corrected to %s', async (written, meant) => {
  const source = resource(`mediaTypes ${written}`);
  const [{ fix }] = (await projectOf(source)).diagnostics;
  expect(applied(source, fix)).toBe(resource(`mediaTypes ${meant}`));
});

test('a comment that swallowed a parent is blamed, as well as the child', () => {
  const source = data('/** A pen.', 'structure Pen', '\t/** Its number. */', '\tno : int');
  expect(problemsOf(source)).toEqual(['comment-inside-comment@3', 'syntax-error@6']);
});
