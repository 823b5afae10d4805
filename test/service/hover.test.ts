import { expect, test } from 'vitest';
import { editorWith } from '../support/editor.js';
import { data, resource, structure } from '../support/models.js';

test('hover explains elements, messages and keywords', async () => {
  const editor = await editorWith({}, { settings: { docTags: true } });
  const hover = async (source) => (await editor.askAt('hover', source))?.contents.value;
  const heir = data(
    'structure A',
    '\t/** Its',
    '\tname. */',
    '\ta : string+',
    '\t\tlength 3',
    'structure B extends A',
    '\trestrict |a : string',
  );
  expect(await hover(heir)).toMatch(
    /Its name\..*a list of at least 1.*inherited from `A`.*length 3/s,
  );
  expect(await hover(data('/** - a', '- b */', 'enum int A', 'simpleType B as |A'))).toContain(
    '- a\n- b',
  );
  expect(await hover(resource('method PUT', '\treq|uest this'))).toMatch(/caller sends.*"no": 0/s);
  const typed = `${resource('URI /{a}', '\ttemplateParam |a type Code')}\t\tsimpleType Code as string\n\t\t\tlength 4`;
  expect(await hover(typed)).toMatch(/of type `Code`.*length 4/s);
  expect(await hover(structure('a : k|ey int'))).toBe('This property identifies its object.');
  expect(await hover(structure('a : int // k|ey'))).toBeUndefined();
});
