import { expect, test } from 'vitest';
import { opener } from '../../src/generated/opener.js';

const opens = (line) => new RegExp(opener).test(`\t${line}`);

test.each([
  'rapidModel Zoo',
  'resourceAPI A version "1" baseURI "https://a.example"',
  'default collectionResource Pens bound to type toys.Pen',
  'method GET',
  '/** Reads. */ method GET readPen // so',
  'structure Café extends A, and B',
  'enum string Diet ',
  'secured by',
  'with all properties including',
  'only properties a, b,',
  'mediaTypes',
  'authorized for scopes',
])('an editor indents after %j', (line) => expect(opens(line)).toBe(true));

test.each([
  'method of payment',
  '// method GET',
  'structure : string',
  'structures',
  'structure',
  'mediaTypes application/json',
  'with all properties',
  'response this',
  'a : int',
])('an editor does not indent after %j', (line) => expect(opens(line)).toBe(false));
