// What is exported must render as the comment's own lines do. markdown-it is the judge.
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { stringify } from '../../src/format.js';
import { parse } from '../../src/index.js';
import { toOpenAPI } from '../../src/openapi.js';
import { resource } from '../support/models.js';
import { fuzz, isSoak } from '../support/mutations.js';
import { soundProjectOf } from '../support/projects.js';

const TAGS = { docTags: true };
const markdownIt = new MarkdownIt({ html: true });

/** Outside code blocks, a browser shows any whitespace as one space. */
const rendered = (text) =>
  markdownIt
    .render(text)
    .replace(/<pre>.*?<\/pre>|\s+/gs, (found) => (found.startsWith('<') ? found : ' '))
    .trim();

const LINES = [
  ...[
    '',
    '',
    '',
    'Pens and gates.',
    'a *b',
    'c* d',
    'a `b',
    'c` d',
    '2019. A year',
    '3) Three',
    '7.',
  ],
  ...['a\\', 'a\\\\', 'a\\\\\\', '\\', 'See [the map][1].', '[1]', '[1]: /map', '[1]:', '/map'],
  ...['"Title"', '[1]: /map "Title"', '[1]: </a map>', '[1]: not a link', '[the', 'map]: /map'],
  ...[
    '-',
    '--',
    '---',
    '=',
    '===',
    '*',
    '**',
    '***',
    '* *',
    '_',
    '__',
    '___',
    '_ _ _',
    '+',
    '#',
    '##',
  ],
  ...[
    '# Head',
    '#1',
    '- item',
    '+ item',
    '1. item',
    '1.',
    '> quote',
    '>',
    '```',
    '~~~',
    'a | b',
    '-|-',
  ],
  ...['<div>', '</div>', '<ul><li>*a*', '<b>', '<b>a</b> b', '<!-- a -->', '<https://zoo.example>'],
];
const LIST_ITEM = /^(?:[-+*]|\d+[.)]) \S/;
// Spaces at the end of a line are not generated, since they are meant to be ignored.
const linesIndentedBy = (...margins) =>
  fc
    .array(fc.tuple(fc.constantFrom(...margins), fc.constantFrom(...LINES)), { maxLength: 5 })
    .map((lines) =>
      lines
        // An indented list is meant to move, which indentation.test.ts checks.
        .map(([margin, text]) => text && (LIST_ITEM.test(text) ? '' : margin) + text)
        .join('\n')
        .trim(),
    );

const starred = (text) => ['/**', ...text.split('\n').map((line) => ` * ${line}`.trimEnd()), ' */'];
const FORMS = {
  'a description with stars': [linesIndentedBy('', '', '', ' ', '    '), starred],
  // Here indentation is meant not to be code, and a lone star would look like a gutter.
  'a description without stars': [
    linesIndentedBy('').filter((text) => !/^\*/m.test(text)),
    (text) => ['/**', ...text.split('\n').map((line) => `  ${line}`), '*/'],
  ],
  'a tag': [linesIndentedBy(''), (text) => starred(`@return\n${text}`)],
};

test.each(Object.keys(FORMS))(
  '%s renders as its own lines do',
  { timeout: 700_000 },
  async (form) => {
    const [texts, commentOf] = FORMS[form];
    const property = fc.asyncProperty(texts, async (text) => {
      const source = resource('URI /a', ...commentOf(text), 'method GET', '\tresponse');
      const project = await soundProjectOf(source, TAGS);
      const { description, responses } = toOpenAPI(project).document.paths['/a'].get;
      expect(rendered(description ?? responses[200].description)).toBe(rendered(text));
      expect(parse(stringify(project.model), TAGS)).toEqual(project.model);
    });
    await fuzz(property, isSoak ? 5000 : 1000);
  },
);

test.each([
  'In the year\n2019. Then',
  'One  \ntwo',
  'A path ends in\nC:\\pens\\',
  '[Note]: this is no link',
  'It is\n<b>bold</b> here',
])('plain prose gets no markdown: %j', (text) => {
  const source = `/**\n * ${text.replace('\n', '\n * ')}\n */ rapidModel Zoo`;
  expect(parse(source, TAGS)).not.toHaveProperty('markdown');
});

test.each([
  'C:\\ and '.repeat(40),
  `<div>${'word '.repeat(40)}`,
  `[a]: ${'x'.repeat(90)} is not a link`,
])('stringify does not wrap %j into Markdown', (text) => {
  const model = parse(`/** ${text}\n@see ${text}\n@since 2 */ rapidModel Zoo`, TAGS);
  expect(parse(stringify(model), TAGS)).toEqual(model);
});

test("stringify does not wrap a tag's code span into a fence", () => {
  const model = parse(
    `/** @see \`\`\`${'word '.repeat(40)}\`\`\`\n@since 2 */ rapidModel Zoo`,
    TAGS,
  );
  expect(parse(stringify(model), TAGS)).toEqual(model);
});
