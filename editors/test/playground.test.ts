import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { data } from '../../test/support/models.js';
import { HOSTILE } from '../../test/support/pages.js';
import { ADDRESS, linkTo, open, typeProperty } from './playground.js';

test('typing shows an error, its fix changes the JSON, and the work survives a reload', async () => {
  const { page, problems, sees } = await open();
  await sees('#code', 'Short notes, kept for later.');
  await typeProperty(page, 'tags : string[]');
  await sees('#problems', '1 problem');
  await page.click('#problems');
  await page.click('.cm-diagnosticAction');
  await sees('#code .marked', '"tags"');
  await page.reload();
  await sees('#code', 'unbounded');
  expect(problems).toEqual([]);
});

test('it completes, explains, formats and downloads', async () => {
  const { page, sees } = await open();
  await typeProperty(page, 'due:dateT');
  await sees('.cm-tooltip-autocomplete', 'dateTime');
  await page.getByRole('option', { name: 'dateTime' }).click();
  await page.click('#format');
  await sees('#model', 'due : dateTime');
  await page.hover('#model .is-property:text-is("text")');
  await sees('.hover', 'What it says.');

  await page.focus('[role=tab]');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowLeft');
  await sees('#code', 'openapi: 3.1.0');
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#download')]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('format: date-time');
});

test('a link carries its model, and leaves saved work alone', async () => {
  const { page, sees } = await open();
  await typeProperty(page, 'shared : int!');
  await page.click('#share');
  await sees('#notice', 'link');
  const link = await page.inputValue('#link');
  await typeProperty(page, 'mine : int!');
  await sees('#code', '"mine"');

  await page.goto(link);
  await page.locator('#model', { hasNotText: 'mine' }).waitFor();
  await typeProperty(page, 'theirs : int!');
  await page.reload();
  await sees('#model', /theirs.*shared/);
  await page.click('#back');
  await sees('#model', 'mine');
  expect(await page.textContent('#model')).not.toContain('theirs');
});

test('a link that unpacks without end is refused', async () => {
  const { sees } = await open(linkTo('a'.repeat(50_000_000)));
  await sees('#notice', 'too large');
});

test("a linked model's text runs nothing, and the page's own links work", async () => {
  const { page, problems } = await open(linkTo(HOSTILE));
  await page.click('[data-kind=html]');
  const frame = page.frameLocator('#page');
  await frame.locator('main a', { hasText: 'Pen' }).first().click();
  expect(await frame.locator(':target').getAttribute('id')).toBe('type-Animals.Pen');
  expect(await frame.locator('img, [onclick], [onerror]').count()).toBe(0);
  expect(await frame.locator('html').evaluate(() => window.origin)).toBe('null');
  expect(problems).toEqual([]);
});

test('the page stays where it was scrolled to while the model changes', async () => {
  const types = Array.from({ length: 30 }, (_, index) => [`structure T${index}`, '\ta : int']);
  const { page, problems } = await open(
    linkTo(data('structure A', '\ttext : int', ...types.flat())),
  );
  await page.click('[data-kind=html]');
  const frame = page.frameLocator('#page');
  const section = frame.locator('[id="type-Animals.T15"]');
  const top = () => section.evaluate((element) => Math.round(element.getBoundingClientRect().top));
  await section.evaluate((element) => element.scrollIntoView());
  const before = await top();
  await typeProperty(page, 'added : int');
  await frame.getByText('added').first().waitFor({ state: 'attached' });
  await expect
    .poll(async () => Math.abs((await top()) - before), { timeout: 10_000 })
    .toBeLessThan(3);
  expect(problems).toEqual([]);
});

test('on a phone, a file opens and nothing scrolls sideways', async () => {
  const { page, sees } = await open(ADDRESS, {
    viewport: { width: 360, height: 700 },
    colorScheme: 'dark',
  });
  const buffer = Buffer.from('\ufeffrapidModel Café', 'utf16le');
  await page.setInputFiles('#file', { name: 'a.rapid', mimeType: 'text/plain', buffer });
  await sees('#code', 'Café');
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
});

test.each([1000, 1300])(
  'the line of help shows whole in a window %i pixels wide',
  async (width) => {
    const { page } = await open();
    await page.setViewportSize({ width, height: 800 });
    const [help, editor] = [
      await page.locator('#keys').boundingBox(),
      await page.locator('#model').boundingBox(),
    ];
    expect(help.x + help.width).toBeLessThanOrEqual(editor.x + editor.width);
  },
);

test('each tab reads tags as its command does, and the checkbox adds them to the JSON', async () => {
  const { page, sees } = await open(linkTo('/**\n * Old.\n * @since 2\n */\nrapidModel M\n'));
  await sees('#code', '* Old. * @since 2');
  await page.click('[data-kind=openapi]');
  await sees('#code', 'x-rapid-doc-tags');
  await page.click('[data-kind=json]');
  await page.check('#doc-tags');
  await sees('#code', '"docTags"');
});
