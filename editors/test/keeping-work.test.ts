// The playground as a new user meets it: with reload, Back, undo and a second tab.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { data, example } from '../../test/support/models.js';
import { ADDRESS, linkTo, open, textOf, typeProperty } from './playground.js';

async function undo(page) {
  await page.click('#model .cm-line');
  await page.keyboard.press('ControlOrMeta+z');
}

test('after a reload there is nothing to undo', async () => {
  const { page, sees } = await open();
  await typeProperty(page, 'mine : int!');
  const mine = await textOf(page);
  await page.reload();
  await sees('#model', 'mine');
  await undo(page);
  await page.reload();
  await sees('#code', 'rapidModel');
  expect(await textOf(page)).toBe(mine);
});

test('after coming back from a shared link there is nothing to undo', async () => {
  const { page, sees } = await open();
  await typeProperty(page, 'mine : int!');
  const mine = await textOf(page);
  await page.goto(linkTo(data('structure Theirs')));
  await sees('#model', 'Theirs');
  await page.click('#back');
  await undo(page);
  expect(await textOf(page)).toBe(mine);
  await page.reload();
  await sees('#code', 'rapidModel');
  expect(await textOf(page)).toBe(mine);
});

test("a tab picks up another's text, and does not save over it", async () => {
  const first = await open();
  const second = await open(ADDRESS, {}, first.page.context());
  await second.page.click('#model .cm-line');
  await second.page.keyboard.press('ControlOrMeta+End');
  await second.page.keyboard.insertText('\t\tstructure Added');
  await first.sees('#code', '"Added"');
  await undo(first.page);
  await first.page.keyboard.press('ControlOrMeta+End');
  await first.page.keyboard.type(' ');
  const both = `${example('notes')}\t\tstructure Added `;
  await expect.poll(() => textOf(second.page)).toBe(both);
  await first.page.reload();
  await expect.poll(() => textOf(first.page)).toBe(both);
});

test('with a typo, each tab shows its own last good output, dimmed', async () => {
  const { page, sees } = await open();
  await page.click('[data-kind=openapi]');
  await typeProperty(page, 'good : int!');
  await sees('#code', 'good:');
  await page.keyboard.type('!');
  await sees('#obstacle', 'Line 11');
  await page.click('[data-kind=html]');
  await page.frameLocator('#page').getByText('good').first().waitFor();
  await page.click('[data-kind=json]');
  await sees('.stale #code', '"name": "good"');
  expect(await page.textContent('#code')).not.toContain('openapi');
});

test('edits on the Page tab add nothing to the history', async () => {
  const { page } = await open();
  await page.click('[data-kind=html]');
  for (const name of ['one', 'two', 'three', 'four']) {
    await typeProperty(page, `${name}Field : int!`);
    await page.frameLocator('#page').getByText(`${name}Field`).first().waitFor();
  }
  await page.evaluate('history.back()');
  await page.waitForURL('about:blank');
});

test.each([
  ['an edited shared model asks first', linkTo(example('notes')), ['beforeunload']],
  ['saved work does not ask', ADDRESS, []],
])('closing %s', async (_, address, expected) => {
  const { page } = await open(address);
  const dialogs = [];
  page.on('dialog', (dialog) => dialogs.push(dialog.type()));
  await typeProperty(page, 'edit : int!');
  await Promise.all([page.waitForEvent('close'), page.close({ runBeforeUnload: true })]);
  expect(dialogs).toEqual(expected);
});

test.each([
  ['"Back to my work" asks first', ['#back'], ['beforeunload']],
  ['"Back to my work" and a reload asks first', ['#back', 'reload'], ['beforeunload']],
  ['making it my work does not ask', ['#adopt'], []],
])('after editing a shared model, closing after %s', async (_, steps, expected) => {
  const { page } = await open(linkTo(example('notes')));
  await typeProperty(page, 'edit : int!');
  page.on('dialog', (dialog) => dialog.type() === 'confirm' && dialog.accept());
  for (const step of steps) await (step === 'reload' ? page.reload() : page.click(step));
  // A browser asks only on a page that has been used.
  await page.click('#model .cm-line');
  const dialogs = [];
  page.on('dialog', (dialog) => dialogs.push(dialog.type()));
  await Promise.all([page.waitForEvent('close'), page.close({ runBeforeUnload: true })]);
  expect(dialogs).toEqual(expected);
});

test('after cancelling an example, the list shows no choice', async () => {
  const { page } = await open();
  await typeProperty(page, 'mine : int!');
  page.once('dialog', (dialog) => dialog.dismiss());
  await page.selectOption('#examples', 'clinic.rapid');
  expect(await page.textContent('#examples option:checked')).toBe('Examples');
  expect(await textOf(page)).toContain('mine');
});

test('Back returns to the edits of a shared model', async () => {
  const { page, sees } = await open(linkTo(example('notes')));
  await typeProperty(page, 'edit : int!');
  await page.click('#back');
  await sees('#notice', 'Back button');
  await page.goBack();
  await sees('#model', 'edit : int!');
});

test('Download straight after a change of tab gives the whole file', async () => {
  const { page } = await open();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.$$eval('[data-kind=openapi], #download', (buttons) => buttons.map((each) => each.click())),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(/^openapi: .*What it says/s);
});

test('a link to a file on disk says so, and notices go with their causes', async () => {
  const { page, sees } = await open();
  await page.click('#share');
  await sees('#notice', 'a file on this computer');
  await typeProperty(page, 'a int');
  expect([await page.textContent('#notice'), await page.isVisible('#link')]).toEqual(['', false]);
  await page.click('#format');
  await sees('#notice', 'Fix line 11');
  await undo(page);
  expect(await page.textContent('#notice')).toBe('');
});

test('the arrow keys go through the examples, and Undo brings back what one replaced', async () => {
  const { page, sees } = await open();
  await page.focus('#examples');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await sees('#model', 'rapidModel Clinic');
  await undo(page);
  await sees('#model', 'rapidModel BikeShare');
});

test('the selected problem has its line number, and can be read in dark mode', async () => {
  const { page, sees } = await open(ADDRESS, { colorScheme: 'dark' });
  await typeProperty(page, 'a int');
  await sees('#problems', '1 problem');
  await page.click('#problems');
  const selected = page.locator('.cm-panel-lint ul:focus [aria-selected]', {
    hasText: 'Line 11: ',
  });
  const colours = await selected.evaluate((item) => {
    const { color, backgroundColor } = getComputedStyle(item);
    return [color, backgroundColor];
  });
  const [text, background] = colours.map((colour) => Number(colour.match(/\d+/g)[1]));
  expect(text - background).toBeGreaterThan(140);
});

test('work that the storage has no room for is still there after a shared link', async () => {
  const { page, sees } = await open();
  await page.evaluate(() => {
    for (let size = 1 << 23, key = 0; size >= 1; ) {
      try {
        localStorage.setItem(`filler${key++}`, 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await typeProperty(page, 'mine : int!');
  await sees('#notice', 'could not keep');
  const mine = await textOf(page);
  await page.goto(linkTo(data('structure Theirs')));
  await sees('#model', 'Theirs');
  const asksBeforeLeaving = () =>
    page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
  expect(await asksBeforeLeaving()).toBe(true);
  await page.click('#back');
  expect(await textOf(page)).toBe(mine);
  await sees('#notice', 'could not keep');
});

test('a link that is opened again says that its model was edited, and leads back to the original', async () => {
  const link = linkTo(example('notes'));
  const { page, sees } = await open(link);
  expect(await page.isVisible('#original')).toBe(false);
  await typeProperty(page, 'edit : int!');
  await page.click('#back');
  await page.goto(link);
  await sees('#model', 'edit : int!');
  expect(await page.locator('#shared').innerText()).toContain('You have edited it');
  await page.click('#original');
  expect([await textOf(page), await page.isVisible('#original')]).toEqual([
    example('notes'),
    false,
  ]);
  await undo(page);
  expect(await textOf(page)).toContain('edit : int!');
});
