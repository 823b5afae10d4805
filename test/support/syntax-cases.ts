import { data, model, resource, securedBy, structure } from './models.js';

export const constraint = (line) => structure('a : string', `\t${line}`);
const constant = (line) => data('enum int Diet', `\t${line}`);
export const message = (line) => resource('method GET', `\t${line}`);
export const parameter = (line) => resource('method GET', '\trequest', `\t\t${line}`);

/** Where a line goes, the line with a mistake, and its fix. */
export const SYNTAX_CASES = [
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
  [(line) => structure('a : int', `\t${line}`), 'range 1..10', 'valueRange from 1 to 10'],
  [constraint, 'pattern: "a = b;"', 'regex "a = b;"'],
  [constant, 'HAY = 1,', 'HAY : 1'],
  [constant, 'HAY, FISH', 'HAY⏎FISH'],
  [
    (line) => data('structure Yard', line),
    'export interface Pen extends Yard {',
    'structure Pen extends Yard',
  ],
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
  [(line) => securedBy(resource(line), 'type basic'), 'secured by Login', 'secured by⏎Login'],
  [message, 'response 404 type Pen', 'response type Pen statusCode 404'],
  [parameter, 'param q : bool! in query', 'required param q type boolean in query'],
  [parameter, 'param q type int = 5', 'param q type int⏎default "5"'],
];
