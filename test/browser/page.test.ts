import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { toHTML } from '../../src/html.js';
import { load } from '../../src/node.js';
import { browser, problemsOn } from '../support/browser.js';
import { folderWith } from '../support/folders.js';
import { data, resource } from '../support/models.js';
import { HOSTILE } from '../support/pages.js';
import { soundProjectOf, times } from '../support/projects.js';

const BIKES = await load('examples/bikeshare.rapid');

async function open(project, options = {}) {
  const url = pathToFileURL(folderWith({ 'api.html': toHTML(project) }).path('api.html')).href;
  const page = await browser.newPage({ offline: true, ...options });
  const problems = problemsOn(page, url);
  await page.goto(url);
  return { page, problems };
}

const targetOf = (page) => page.locator(':target').getAttribute('id');

test('the filter narrows the contents, and links lead to their sections', async () => {
  const { page, problems } = await open(BIKES);
  await page.keyboard.press('/');
  await page.keyboard.type('kind');
  expect(await page.locator('nav a:visible').allTextContents()).toEqual(['Fleet data', 'BikeKind']);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect(await targetOf(page)).toBe('type-Fleet.BikeKind');

  await page.locator('[id="type-Fleet.Station"] svg a', { hasText: 'Bike' }).click();
  expect(await targetOf(page)).toBe('type-Fleet.Bike');
  await page.fill('#filter', 'no such thing');
  expect(await page.textContent('#no-match')).toBe('Nothing matches.');
  expect(problems).toEqual([]);
});

test('on a phone, the contents fold and nothing scrolls sideways', async () => {
  const { page, problems } = await open(BIKES, {
    viewport: { width: 360, height: 700 },
    colorScheme: 'dark',
  });
  expect(await page.locator('nav a:visible').count()).toBe(0);
  await page.click('nav summary');
  await page.click('nav a:text-is("Serial")');
  expect(await targetOf(page)).toBe('type-Fleet.Serial');
  expect(await page.locator('nav a:visible').count()).toBe(0);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
  expect(problems).toEqual([]);
});

test('without scripts, the contents work and the filter is hidden', async () => {
  const { page } = await open(BIKES, { javaScriptEnabled: false });
  expect(await page.isVisible('#filter')).toBe(false);
  await page.click('nav a:text-is("Serial")');
  expect(await targetOf(page)).toBe('type-Fleet.Serial');
});

test("a model's text runs and loads nothing", async () => {
  const { page, problems } = await open(
    await soundProjectOf(HOSTILE, { docTags: true, ignore: ['unknown-media-type'] }),
  );
  expect(await page.title()).toContain('<img src=x');
  expect(await page.locator('img, [onclick], [onerror]').count()).toBe(0);
  expect(problems).toEqual([]);
});

test('a method shows its list, its request and a sample', async () => {
  const source = resource('URI /pens', '/** Rules:', '- one', '- two */', 'method GET');
  const { page, problems } = await open(await soundProjectOf(source, { docTags: true }));
  const card = page.locator('[id="method-Gate.One.GET"]');
  expect(await card.getByRole('listitem').allTextContents()).toEqual(['one', 'two']);
  expect(await card.locator('.curl pre').innerText()).toBe(
    "curl 'http://localhost/pens' \\\n  -H 'Accept: application/json'",
  );
  expect(JSON.parse(await card.locator('.sample pre').innerText())).toMatchObject({ no: 0 });
  expect(problems).toEqual([]);
});

test('among hundreds of types, the contents find one and follow the reader', async () => {
  const types = times(400, (n) => [`structure T${n}`, '\ta : int']);
  const { page } = await open(await soundProjectOf(data(...types)));
  const isLaidOut = '(table) => table.checkVisibility({ contentVisibilityAuto: true })';
  expect(
    await page.evaluate(`[...document.querySelectorAll('table')].filter(${isLaidOut}).length`),
  ).toBeLessThan(50);
  await page.fill('#filter', 't30');
  await page.keyboard.press('Enter');
  expect(await targetOf(page)).toBe('type-Animals.T30');
  await page.locator('nav [aria-current]:text-is("T30")').waitFor();
});
