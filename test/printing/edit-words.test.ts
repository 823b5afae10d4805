// An edit changes only the words that differ.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { editDocumentation } from '../../src/format.js';
import { parse, parseDocument } from '../../src/index.js';
import { call, starred, TAGS } from '../support/comments.js';
import { resource, structure } from '../support/models.js';
import { fuzz } from '../support/mutations.js';

const setting = (name, text) => (node) => (node.name === name ? text : undefined);
const replacing = (source, from, to, options?) =>
  editDocumentation(source, (node) => node.documentation?.replaceAll(from, to), {
    ...options,
    editTag: (tag) => tag.text.replaceAll(from, to),
  });
const widthOf = (source) =>
  Math.max(...source.split('\n').map((line) => line.replaceAll('\t', '    ').length));
const LONG = 'a '.repeat(100).trim();

describe.each([{}, TAGS])('with the options %j', (options) => {
  test.each([
    ['Acme', 'Zenith Marine', ['Kinds of Acme', '- big Acme', '- small']],
    ['Acme', 'Zenith Marine', ['# By Acme', 'Text.']],
    ['Acme Marine', 'Zenith', ['Acme Marine', 'is Acme Marine', '- big']],
    ['Acme ', '', ['One', 'Acme two', '- Acme three']],
    [' Acme', '', ['One Acme', 'two Acme', '- three']],
    ['Acme', '{@link Zenith}', ['By Acme, and', 'by others.']],
    ['Acme', 'Zenith', ['```ts', 'class Acme {', '', '  @Input() a;', '}', '```']],
    ['Acme', 'Zenith', Array.from({ length: 9 }, (_, n) => `Acmeの${n}番目のペットの一覧です。`)],
    [
      'Acme',
      'Zenith',
      ['Basic', 'Pro', 'Max', 'Mini'].map((name) => `- Acme Acme Acme Acme ${name}`),
    ],
  ])('%j becomes %j in %j', (from, to, lines) => {
    for (const comment of [
      starred(...lines),
      ['/**', ...lines.map((each) => each && `\t${each}`), '*/'],
    ]) {
      const source = call(...comment);
      expect(replacing(source, from, to, options)).toBe(source.replaceAll(from, to));
    }
  });

  test.each([
    ['Acme', 'Acme Marine', ['- by Acme', '- other']],
    ['Acme', 'new Acme', ['```js', 'Acme', '```', 'Acme is here.']],
  ])('a word that is added beside a line break stays on its line: %j to %j', (from, to, lines) => {
    const source = call('/**', ...lines, '*/');
    expect(replacing(source, from, to, options)).toBe(source.replaceAll(from, to));
  });

  test.each([[[]], [['/** Old. */']], [['/** Old text', '    of five words. */']]])(
    "the caller's line breaks are written in place of %j",
    (comment) => {
      const source = editDocumentation(
        call(...comment),
        setting('go', 'Kinds:\n- big\n  - huge'),
        options,
      );
      expect(parse(source, TAGS).resourceAPIs[0].resources[0].methods[0].markdown).toBe(
        'Kinds:\n- big\n  - huge',
      );
    },
  );

  test.each([
    ['a new comment', [], () => LONG],
    ['a new text', ['/** Old. */'], () => LONG],
    ['a text that starts with a minus', [], () => `-1 means no limit. ${LONG}`],
    ['a long insertion', ['/** One', '    two. */'], () => `One two. ${LONG}`],
    ['a paragraph under a list', ['/** Kinds:', '    - big */'], (old) => `${old}\n\n${LONG}`],
  ])('%s is wrapped at 100 columns, three tabs deep', (_, comment, textOf) => {
    const edit = (node) => (node.name === 'a' ? textOf(node.documentation) : undefined);
    const source = editDocumentation(structure(...comment, 'a : int'), edit, options);
    expect(widthOf(source)).toBeLessThanOrEqual(100);
    expect(widthOf(source)).toBeGreaterThan(94);
    if (comment.length > 1) expect(source).toContain(`${comment[0]}\n`);
  });

  test.each([
    ['an existing line', [`Acme ${LONG}`], 'Zenith Marine'],
    ['a line of code', ['```', 'run(Acme)', '```'], LONG],
    ['a heading', ['# Acme', '', 'Other words stay.'], `Acme ${LONG}`],
  ])('%s is not wrapped', (_, lines, to) => {
    const source = call('/**', ...lines.map((line) => line && `\t${line}`), '*/');
    expect(replacing(source, 'Acme', to, options)).toBe(source.replace('Acme', to));
  });

  test.each([
    [81, 1],
    [82, 2],
  ])('the closer counts: a text of %i characters takes %i lines', (length, lines) => {
    const text = `${'a'.repeat(length - 2)} b`;
    const source = editDocumentation(structure('a : int'), setting('a', text), options);
    expect(source.split('\n').length - structure('a : int').split('\n').length).toBe(lines);
    expect(widthOf(source)).toBeLessThanOrEqual(100);
  });

  test('an insertion on a later line fills that line', () => {
    const edit = (node) => (node.name === 'a' ? `One two. ${LONG}` : undefined);
    const source = editDocumentation(structure('/** One', '    two. */', 'a : int'), edit, options);
    expect(widthOf(source.split('\n').find((line) => line.includes('two.')))).toBeGreaterThan(94);
  });

  test('a text that wrapping would turn into HTML stays on one line', () => {
    expect(editDocumentation(call(), setting('go', `<?xml ${LONG}`), options)).toBe(
      call(`/** <?xml ${LONG} */`),
    );
  });

  test.each(['/v1 is gone.', '* One item.', 'Any text*'])(
    '%j is kept apart from the markers',
    (text) => {
      for (const comment of [['/**Old*/'], ['/**', '  Old', '*/']]) {
        const source = editDocumentation(call(...comment), setting('go', text), options);
        const { model, diagnostics } = parseDocument(source, options);
        expect(model.resourceAPIs[0].resources[0].methods[0].documentation).toBe(text);
        expect(diagnostics).toEqual([]);
      }
    },
  );

  test('a huge comment keeps its lines', () => {
    const lines = Array.from({ length: 5000 }, (_, n) => `- the Acme number ${n}`);
    const source = call(...starred(...lines));
    for (const to of ['the', 'Zenith Marine'])
      expect(replacing(source, 'Acme', to, options) === source.replaceAll('Acme', to)).toBe(true);
  });
});

describe('with tags', () => {
  const OTHERS = ['', '@param {int} [q=20] - how', '    many', '@example', '{', '  "id": 1', '}'];

  test.each([
    ['go', 'New text.', starred('Old.', ...OTHERS), starred('New text.', ...OTHERS)],
    ['go', '', starred('Old.', ...OTHERS), starred(...OTHERS.slice(1))],
    ['go', 'New.', starred(...OTHERS.slice(1)), starred('New.', ...OTHERS.slice(1))],
    ['go', 'New.', ['/** @since 2 */'], ['/** New.', '    @since 2 */']],
    ['go', '', ['/** Old.', '    @since 2 */'], ['/** @since 2 */']],
    ['q', '', starred('Old.', ...OTHERS), starred('Old.', '', ...OTHERS.slice(3))],
    ['q', '', starred('@since 2', '@param q a', '', '@see b'), starred('@since 2', '', '@see b')],
    ['q', 'New.', starred('@param {int} [q=20] - Old.'), starred('@param {int} [q=20] - New.')],
    ['q', '- a\n- b', starred('@param q Old.'), starred('@param q', '- a', '- b')],
    ['q', ': a', starred('@param q Old.'), starred('@param q - : a')],
    [
      'q',
      'A\nb',
      starred('- Parameters:', '  - q: Old.'),
      starred('- Parameters:', '  - q: A', '    b'),
    ],
    ['go', '# A new head', starred('Kinds:', '- a', 'b'), starred('# A new head')],
    ['go', 'One - two', starred('One', 'and two'), starred('One - two')],
    // These texts cannot be written in the comment's own form.
    [
      'go',
      'Run:\n\n    it',
      ['/** Old.', '    @since 2 */'],
      starred('Run:', '', '    it', '@since 2'),
    ],
    [
      'q',
      'One:\n- a: b',
      starred('- Parameters:', '  - q: Old.'),
      starred('@param q One:', '- a: b'),
    ],
  ])('%s gets %j in %j', (name, text, before, after) => {
    expect(editDocumentation(call(...before), setting(name, text), TAGS)).toBe(call(...after));
  });

  test('two tags that follow each other are removed together', () => {
    const edit = ({ kind }) => (kind === 'param' || kind === 'response' ? '' : undefined);
    for (const [above, below] of [
      [['Old.'], []],
      [[], ['@since 2']],
      [
        ['Old.', ''],
        ['', '@since 2'],
      ],
    ]) {
      const source = call(...starred(...above, '@param q Old.', '@return Old.', ...below));
      const left = [...above, ...below].filter((line, index, all) => line || all[index - 1]);
      expect(editDocumentation(source, edit, TAGS)).toBe(call(...starred(...left)));
    }
  });

  test('a callback may also change the node or the tag that it is given', () => {
    const source = call(...starred('Old.', '@param q Old.', '@since Old.'));
    const edit = (node) =>
      node.documentation && Object.assign(node, { documentation: 'New.' }).documentation;
    const editTag = (tag) => Object.assign(tag, { text: 'New.' }).text;
    expect(editDocumentation(source, edit, { ...TAGS, editTag })).toBe(
      source.replaceAll('Old', 'New'),
    );
  });

  test('a program that edits markdown still works', () => {
    const source = call(...starred('Acme {@code kinds}:', '- big', '- small'));
    const edit = (node) => (node.markdown ?? node.documentation)?.replace('Acme', 'Zenith');
    expect(editDocumentation(source, edit, TAGS)).toBe(
      call(...starred('Zenith `kinds`:', '- big', '- small')),
    );
  });

  test("editTag gets the tags that are no element's text, and no others", () => {
    const source = resource(
      'URI /{no}',
      ...starred('@param no Undeclared.', '@param q Overridden.', '@return Used.', '@since 2'),
      ...['method GET', '\trequest', '\t\t/** Own. */', '\t\tparam q type int', '\tresponse'],
    );
    const offered = [];
    const editTag = ({ text }, { kind }) => void offered.push(`${kind}: ${text}`);
    expect(editDocumentation(source, () => undefined, { ...TAGS, editTag })).toBe(source);
    expect(offered).toEqual(['method: Undeclared.', 'method: Overridden.', 'method: 2']);
  });

  test.each([
    ['@deprecated Old.', '', '@deprecated'],
    ['@deprecated', 'New.', '@deprecated New.'],
    ['@param q', 'New.', '@param q New.'],
  ])('editTag turns %j with %j into %j', (before, text, after) => {
    const options = { ...TAGS, editTag: () => text };
    expect(editDocumentation(call(`/** ${before} */`), () => undefined, options)).toBe(
      call(`/** ${after} */`),
    );
  });

  test("a tag's text that cannot be written is refused", () => {
    const options = { ...TAGS, editTag: () => 'a\n@see b' };
    expect(() => editDocumentation(call('/** @since 2 */'), () => undefined, options)).toThrow(
      "The text of @since in the comment of the method 'go' on line 5 has a line that would be read as a tag. Use editComments",
    );
  });
});

const LINE = fc
  .tuple(
    fc.constantFrom('', '', '', '- ', '  - ', '1. ', '# ', '> ', '| ', '    ', '\t', '<p>'),
    fc.array(
      fc.constantFrom(
        'Acme',
        'Acme',
        "(Acme's)",
        'Zenith',
        'the',
        'größer',
        '{@code Acme}',
        '\\',
        '',
      ),
      { maxLength: 5 },
    ),
    fc.constantFrom('', '', '', ' long'.repeat(25)),
  )
  .map(([marker, words, rest]) => marker + words.join(' ') + rest);
const LINES = fc
  .array(
    fc.oneof(
      { weight: 5, arbitrary: LINE.map((line) => [line]) },
      fc.constant(['']),
      LINE.map((line) => ['```js', line, '', '@Acme()', '```']),
      LINE.map((line) => ['<pre>', line, '</pre>']),
    ),
    { maxLength: 4 },
  )
  .map((blocks) => blocks.flat());
const LEADS = [
  ...['@param q ', '@param {int} [q=20] - ', '@param[in] q ', '@returns ', '@error 404: '],
  ...['@deprecated ', '@example', '- Parameter q: ', '- Parameters:\n  - q: ', '- Returns: '],
];
const TAG = fc
  .tuple(fc.constantFrom(...LEADS), LINES)
  .map(([lead, lines]) => (lead + (lead.endsWith(' ') ? '' : '\n') + lines.join('\n')).split('\n'));
const STYLES = [
  (lines) => starred(...lines),
  (lines) => ['/*****', ...lines.map((line) => ` *\t${line}`), ' *****/'],
  ([first = '', ...rest]) => [`/** ${first}`, ...rest.map((line) => ` * ${line}`), ' */'],
  (lines) => ['/**', ...lines.map((line) => `\t${line}`), '*/'],
  (lines) => `/** ${lines.join('\n    ')} */`.split('\n'),
  (lines) => `/**${lines.join('\n')}*/`.split('\n'),
];
const SOURCE = fc
  .tuple(
    LINES,
    fc.array(TAG, { maxLength: 3 }),
    fc.constantFrom(...STYLES),
    fc.constantFrom('\n', '\r\n', '\r'),
  )
  .map(([description, tags, style, lineBreak]) =>
    call(...style([description, ...tags].flat())).replaceAll('\n', lineBreak),
  );

test('replacing a word through the callbacks is replacing it in the text', {
  timeout: 700_000,
}, async () => {
  const names = fc.constantFrom('Apex', 'Zenith', 'the');
  const property = fc.property(SOURCE, names, fc.boolean(), (source, to, docTags) => {
    // No callback sees the name of a tag.
    const tags = parse(source, { docTags }).resourceAPIs[0].resources[0].methods[0].docTags;
    fc.pre(!tags?.some(({ tag, name }) => `${tag}${name}`.includes('Acme')));
    expect(replacing(source, 'Acme', to, { docTags })).toBe(source.replaceAll('Acme', to));
  });
  await fuzz(property, 5000);
});
