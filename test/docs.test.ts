import { execFileSync } from 'node:child_process';
import { existsSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { SEVERITIES } from '../src/diagnostics/codes.js';
import { format } from '../src/format.js';
import { keywords } from '../src/generated/grammar.js';
import { parse, walk } from '../src/index.js';
import { load } from '../src/node.js';
import { parseSettings } from '../src/settings/parse-settings.js';
import { toTypeScript } from '../src/typescript.js';
import { call, starred } from './support/comments.js';
import { folderWith, hasPython } from './support/folders.js';
import { blocksOf, outputFor, PAGES, textOf } from './support/manual.js';
import { example } from './support/models.js';
import { projectOf } from './support/projects.js';
import { errorsOf, OPTIONS, programOf } from './support/typescript.js';

test('docs/diagnostics.md has each code, with its severity, an example and a fix', () => {
  const rows = textOf('docs/diagnostics.md').matchAll(
    /^\| `([\w-]+)` \| ([\w ]+) \| .+ \| .+ \|$/gm,
  );
  expect([...rows].map(([, code, severity]) => [code, severity])).toEqual(
    Object.entries(SEVERITIES),
  );
});

test("the README's model is the example", () => {
  expect(blocksOf('README.md').find(({ language }) => language === 'rapid').code).toBe(
    example('notes'),
  );
});

test('the reference has every keyword', () => {
  const words = new Set(textOf('docs/language.md').match(/`.*?`/g).join().match(/\w+/g));
  expect(keywords.filter((keyword) => !words.has(keyword))).toEqual([]);
});

const hasModel = ({ language, code }) => language === 'rapid' && /^rapidModel/m.test(code);

test.each(PAGES.filter((page) => blocksOf(page).some(hasModel)))(
  'the models in %s pass lint, and give the JSON that is shown',
  async (page) => {
    const files = { 'common.rapid': example('common') };
    let project: unknown;
    for (const block of blocksOf(page)) {
      const { language, label, code } = block;
      if (hasModel(block)) {
        project = await projectOf({ ...files, 'main.rapid': code }, { lint: true });
        files[label] = code;
        expect(project.diagnostics, code).toEqual([]);
        expect(format(code)).toBe(code);
      } else if (language === 'json' && label !== 'settings') {
        expect(JSON.parse(code), label).toEqual(outputFor(label, project));
      }
    }
  },
);

test('the settings in the docs are accepted', () => {
  const blocks = PAGES.flatMap(blocksOf).filter(({ label }) => label === 'settings');
  expect(blocks).not.toEqual([]);
  for (const { code } of blocks)
    expect(parseSettings(Buffer.from(code), '')).toEqual({ settings: JSON.parse(code) });
});

test('the JavaScript and TypeScript in the docs passes strict type checks', async () => {
  const snippets = PAGES.flatMap(blocksOf)
    .filter(({ language }) => ['js', 'ts'].includes(language))
    .map(({ language, code }, index) => [`snippet${index}.${language}`, code]);
  const generated = toTypeScript(await load('examples/bikeshare.rapid')).map(
    ({ path, content }) => [`api/${path}`, content],
  );
  const folder = folderWith(
    Object.fromEntries([...snippets, ...generated, ['package.json', '{ "type": "module" }']]),
  );
  const paths = {
    'rapid-ml': [resolve('dist/types/index.d.ts')],
    'ohm-js': [resolve('node_modules/ohm-js/index.d.ts')],
    'rapid-ml/*': [resolve('dist/types/*.d.ts')],
  };
  const program = programOf(
    snippets.map(([name]) => folder.path(name)),
    { ...OPTIONS, allowJs: true, checkJs: true, noEmit: true, paths },
  );
  expect(snippets.length).toBeGreaterThan(5);
  expect(errorsOf(program)).toEqual([]);
});

test("the program in docs/api.md lists a file's documentation with stock Ohm", () => {
  const { code } = blocksOf('docs/api.md').find(({ label }) => label === 'documentation.js');
  const folder = folderWith({
    'list.mjs': code.replace('console.log(', 'console.log("%j", '),
    'notes.rapid': example('bikeshare'),
    'node_modules/rapid-ml/grammar/rapid-ml.ohm': textOf('grammar/rapid-ml.ohm'),
  });
  symlinkSync(resolve('node_modules/ohm-js'), folder.path('node_modules/ohm-js'));
  const expected = [];
  walk(
    parse(example('bikeshare')),
    ({ documentation }) => documentation && expected.push(documentation),
  );
  const listed = JSON.parse(execFileSync(process.execPath, ['list.mjs'], { cwd: folder.root }));
  expect(listed.toSorted()).toEqual(expected.toSorted());
});

/** The file notes.rapid, after one of the manual's programs has run on it. */
function afterProgram(name, source) {
  const { code } = PAGES.flatMap(blocksOf).find(({ label }) => label === name);
  const folder = folderWith({
    'program.mjs': ts.transpile(code, { target: 'es2022' }),
    'notes.rapid': source,
    'rapid-ml.config.json': '{ "docTags": true }',
    'node_modules/.keep': '',
  });
  symlinkSync(resolve('.'), folder.path('node_modules/rapid-ml'));
  execFileSync(process.execPath, ['program.mjs'], { cwd: folder.root });
  return folder.read('notes.rapid');
}

test('rename.js renames a product in documentation, and nowhere else', () => {
  const sourceWith = (first, last) =>
    `\ufeff/**\r\n * ${first}\r\n * ${last}:\r\n * - 🦓\r\n * @deprecated Use ${first} ${last} Two.\r\n */ rapidModel Acme // Acme Cloud\r\n  /**Kept*/\r\n  dataModel D\r\n    /** ${first} ${last}. */\r\n    structure S`;
  expect(afterProgram('rename.js', sourceWith('Acme', 'Cloud'))).toBe(sourceWith('Zenith', 'Hub'));
});

const noteWith = (ofNote, ofText) =>
  `rapidModel M\n  dataModel Data\n    /**\n${ofNote.map((line) => `     * ${line}\n`).join('')}     */\n    structure Note\n${ofText && `      /** ${ofText} */\n`}      text : string\n`;

test('tags.ts adds one tag and removes another', () => {
  expect(afterProgram('tags.ts', noteWith(['A note.', '@beta'], '@beta'))).toBe(
    noteWith(['A note.', '@deprecated Use Memo.'], ''),
  );
});

test('fill.ts adds only the descriptions that are missing', () => {
  expect(afterProgram('fill.ts', noteWith(['@since 2'], ''))).toBe(
    noteWith(['Something to remember.', '@since 2'], 'What the note says.'),
  );
  const documented = noteWith(['Mine.'], 'Mine too.');
  expect(afterProgram('fill.ts', documented)).toBe(documented);
});

test('param.ts changes one tag, with its later lines', () => {
  const sourceWith = (...tag) =>
    call(...starred('Lists.', '@param limits Kept.', ...tag, '@since 2'));
  expect(afterProgram('param.ts', sourceWith('@param limit Old,', '  and long.'))).toBe(
    sourceWith('@param limit How many notes to return.'),
  );
});

test.runIf(hasPython)('the Python program in docs/json-model.md prints each endpoint', async () => {
  const [program, start] = ['endpoints.py', 'endpoints'].map(
    (name) => blocksOf('docs/json-model.md').find(({ label }) => label === name).code,
  );
  const { run, root } = folderWith({
    'a.rapid': example('bikeshare'),
    'common.rapid': example('common'),
    'endpoints.py': program,
  });
  const input = (await run('resolve a.rapid')).stdout;
  const output = execFileSync('python3', ['endpoints.py'], {
    cwd: root,
    input,
    encoding: 'utf8',
  }).replaceAll('\r', '');
  expect(output.slice(0, start.length)).toBe(start);
  expect(output).toContain('GET /stations/{id} 404\n  message string A sentence');
  expect(output).toMatch(/^DELETE \/rides\/\{id\} 204\n$/m);
});

const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

test.each(PAGES)('%s links to files and headings that exist', (page) => {
  const links = [...textOf(page).matchAll(/(?:\]\(|src=")([\w./-]*)(?:#([\w-]+))?[)"]/g)];
  const isBroken = ([, link, anchor]) => {
    const file = link ? join(dirname(page), link) : page;
    return (
      !existsSync(file) ||
      (anchor &&
        !textOf(file)
          .match(/(?<=^#+ ).*/gm)
          .map(anchorOf)
          .includes(anchor))
    );
  };
  expect(links.filter(isBroken).map(([link]) => link)).toEqual([]);
});
