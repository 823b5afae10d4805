import { expect, test } from 'vitest';
import { format } from '../../src/format.js';
import { data, structure } from '../../test/support/models.js';
import { ADDRESS, linkTo, open, textOf } from './playground.js';
import { TYPED_MODEL, typeModel } from './typed-model.js';

const IMPORT = 'import example.common.Common.Places from "common.rapid" as common\n';

/** Opens a model, with the cursor at the end of its last line. */
async function openAtEnd(source) {
  const opened = await open(linkTo(source.trimEnd()));
  await opened.page.click('#model .cm-line');
  await opened.page.keyboard.press('ControlOrMeta+End');
  return opened;
}

async function accept(page, label, key) {
  await page.getByRole('option', { name: label, selected: true }).waitFor();
  // The list ignores keys for a moment after it opens.
  await page.waitForTimeout(200);
  await page.keyboard.press(key);
}

test('a model typed key by key comes out formatted', { timeout: 120_000 }, async () => {
  const { page, problems } = await open();
  await page.click('#model .cm-line');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Delete');
  await typeModel(page, 300);
  expect(await textOf(page)).toBe(format(TYPED_MODEL));
  expect(problems).toEqual([]);
});

test('a list opens after a keyword, an alias or a caret, and replaces the whole word', async () => {
  const { page, sees } = await openAtEnd(IMPORT + structure('a : int'));
  await page.keyboard.type('\nb : reference ');
  await sees('.cm-tooltip-autocomplete', 'Pen');
  await page.keyboard.type('common.Pla');
  await accept(page, 'common.Place', 'Tab');
  await page.keyboard.type('\nc : reference ^P');
  await accept(page, 'Pen', 'Tab');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Control+Space');
  await accept(page, 'Pen', 'ArrowDown');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  expect(`${await textOf(page)}\n`).toBe(
    IMPORT + structure('a : int', 'b : reference common.Place', 'c : reference Pen'),
  );
});

test('F12 and a click go to a definition, and F2 renames or says why not', async () => {
  const source = IMPORT + structure('a : reference Place', 'b : reference Pen');
  const { page, sees } = await openAtEnd(source);
  const selected = () => page.evaluate(() => getSelection().toString());
  await page.keyboard.press('F12');
  await expect.poll(selected).toBe('Pen');

  page.once('dialog', (dialog) => dialog.accept('a b'));
  await page.keyboard.press('F2');
  await sees('#notice', 'cannot be written');
  page.once('dialog', (dialog) => dialog.accept('Cage'));
  await page.keyboard.press('F2');
  await expect.poll(() => textOf(page)).toBe(source.trimEnd().replaceAll('Pen', 'Cage'));

  await page.click('#model span:text-is("Place")', { modifiers: ['ControlOrMeta'] });
  await sees('#notice', 'declared in the example common.rapid');
});

test('after a comment whose second line is aligned with spaces, Enter indents as its opener is', async () => {
  const { page, sees } = await openAtEnd(structure('a : int'));
  await page.keyboard.type('\n/** One\n    two. */\nb : int!');
  await sees('#code', 'One two.');
  expect(`${await textOf(page)}\n`).toBe(
    structure('a : int', '/** One', '    two. */', 'b : int!'),
  );
});

test.each([
  ['order : reference Order', 'OrderLine', [], 'order : reference Order\n\t\t\t'],
  ['took : Duration', 'duration', [], 'took : Duration\n\t\t\t'],
  ['order : reference Order', 'OrderLine', ['ArrowDown'], 'order : reference OrderLine'],
  ['lock : Key', 'key', [], 'lock : Key\n\t\t\t'],
  ['order : refer', 'reference', [], 'order : refer\n\t\t\t'],
])('after %j, with %s offered and then %j, Enter gives %j', async (typed, label, keys, line) => {
  const source = data('structure OrderLine', '\ta : int');
  const { page } = await openAtEnd(source);
  await page.keyboard.type(`\n${typed}`);
  for (const key of [...keys, 'Enter']) await accept(page, label, key);
  expect(await textOf(page)).toBe(`${source}\t\t\t${line}`);
});

test('Enter does not turn the name Status into the keyword statusCode', async () => {
  const source = 'rapidModel M\n\tresourceAPI A\n\t\tobjectResource R type T\n\t\t\tmethod GET';
  const { page } = await openAtEnd(source);
  await page.keyboard.type('\nresponse type Status');
  await accept(page, 'statusCode', 'Enter');
  expect((await textOf(page)).trimEnd()).toBe(`${source}\n\t\t\t\tresponse type Status`);
});

test.each(['  ', '    ', '\t'])(
  'Tab and Shift+Tab indent by %j, as the model does',
  async (step) => {
    const modelWith = (...lines) =>
      `/** One\n   two. */\n${structure(...lines).replaceAll('\t', step)}`;
    const { page, sees } = await openAtEnd(modelWith('a : string'));
    await page.keyboard.press('Enter');
    await page.keyboard.press('Tab');
    await page.keyboard.type('length 3\n');
    await page.keyboard.press('Shift+Tab');
    await page.keyboard.type('last : int!');
    await sees('#code', '"last"');
    expect(`${await textOf(page)}\n`).toBe(modelWith('a : string', '\tlength 3', 'last : int!'));
  },
);

test('F2 refuses while a use of the name is under a misspelled keyword', async () => {
  const source = data('struture Farm', '\ta : reference Pen', 'structure Pen').trimEnd();
  const { page } = await open(ADDRESS);
  await page.click('#model .cm-line');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(source);
  page.once('dialog', (dialog) => dialog.accept('Cage'));
  await page.keyboard.press('F2');
  await expect.poll(() => page.textContent('#notice')).toMatch(/^Fix line 3 .* on line 4/);
  expect(await textOf(page)).toBe(source);
});

test.each(['e', 'ext'])('Enter leaves the constant %s as it is typed', async (name) => {
  const source = data('enum string Grade', '\ta');
  const { page } = await openAtEnd(source);
  await page.keyboard.type(`\n${name}`);
  await accept(page, 'extensions', 'Enter');
  expect(await textOf(page)).toBe(`${source}\t\t\t${name}\n\t\t\t`);
});

test.each(['', '  '])(
  'on a phone, a fix indents a constraint that starts with %j',
  async (spaces) => {
    const phone = { viewport: { width: 360, height: 700 }, hasTouch: true };
    const { page, sees } = await open(linkTo(structure('a : string').trimEnd()), phone);
    await page.tap('#model .cm-line');
    await page.keyboard.press('ControlOrMeta+End');
    await page.keyboard.type(`\n${spaces}length up to 40`);
    await sees('#problems', '1 problem');
    await page.tap('#problems');
    await page.getByRole('button', { name: 'Change the indentation' }).tap({ timeout: 5000 });
    await sees('#problems', 'No problems');
    expect(`${await textOf(page)}\n`).toBe(structure('a : string', '\tlength up to 40'));
  },
);

test("F2 refuses to rename a restriction of an example's property", async () => {
  const source = IMPORT + data('structure Stop extends Place', '\trestrict name : string!');
  const { page } = await openAtEnd(source);
  page.on('dialog', (dialog) => dialog.type() === 'prompt' && dialog.accept('road'));
  await page.click('#model span:text-is("name")');
  await page.keyboard.press('F2');
  await expect
    .poll(() => page.textContent('#notice'))
    .toContain('declared in the example common.rapid');
  expect(await textOf(page)).toBe(source.trimEnd());
});
