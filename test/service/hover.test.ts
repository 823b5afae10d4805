import MarkdownIt from 'markdown-it';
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

/** A hover as an editor renders it, which takes HTML for markup. */
async function renderedHover(...lines) {
  const editor = await editorWith({}, { settings: { docTags: true } });
  const comment = ['/**', ...lines.map((line) => ` * ${line}`), ' */'];
  const { contents } = await editor.askAt('hover', data(...comment, 'structure |Pen'));
  return new MarkdownIt({ html: true }).render(contents.value);
}

test.each([
  'Send <token> for a List<Pen>, if a < b.',
  'Has </p.q>, <!-- c -->, <?x?> and \\<y>.',
  'Is `<a>`, ``<b>` `` or <c>.',
  'See <https://zoo.example>, <a@zoo.example> and [a List<Pen>](<https://zoo.example/a b>).',
  'See [it] or <it>.\n\n[it]: <https://zoo.example>',
  'A ` tick.\n\n<b> and ` another.',
  '- <a>\n\n  ```\n  <b>\n  ```\n\nCode:\n\n    <c>\n\n<d>',
])('a hover hides no angle bracket of %j', async (text) => {
  const withoutHTML = new MarkdownIt({ html: false }).render(text);
  expect(await renderedHover(...text.split('\n'))).toContain(withoutHTML);
  const tag = await renderedHover('@note Some:', '', ...text.split('\n'));
  expect(tag).toContain(withoutHTML);
});

test('the escape of an angle bracket does not join a web address', async () => {
  const editor = await editorWith({});
  const source = data('/** At https://x.example/users/<id> */', 'structure |Pen');
  const { contents } = await editor.askAt('hover', source);
  expect(new MarkdownIt({ html: true, linkify: true }).render(contents.value)).not.toMatch(
    /%5C|\\/,
  );
});

test("a hover shows a tag's code block and links", async () => {
  const hover = await renderedHover('@see {@link Pen}', '@example', '```', 'a', 'b', '```');
  expect(hover).toContain('<p><strong>See</strong> <code>Pen</code></p>');
  expect(hover).toContain('<p><strong>Example</strong></p>\n<pre><code>a\nb\n</code></pre>');
});
