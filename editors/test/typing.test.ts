import { expect, test } from 'vitest';
import { format } from '../../src/format.js';
import { structure } from '../../test/support/models.js';
import { linkTo, open, textOf } from './playground.js';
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
  await accept(page, 'common.Place', 'Enter');
  await page.keyboard.type('\nc : reference ^P');
  await accept(page, 'Pen', 'Tab');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Control+Space');
  await accept(page, 'Pen', 'Enter');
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
