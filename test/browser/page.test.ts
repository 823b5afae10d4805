import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { toHTML } from '../../src/html.js';
import { load } from '../../src/node.js';
import { browser, problemsOn } from '../support/browser.js';
import { folderWith } from '../support/folders.js';
import { data, PEN, resource, service } from '../support/models.js';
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
  await page.fill('#filter', 't30');
  await page.keyboard.press('Enter');
  expect(await targetOf(page)).toBe('type-Animals.T30');
  await page.locator('nav [aria-current]:text-is("T30")').waitFor();
});

const resourceAt = (name, uri, ...methods) => [
  `objectResource ${name} type Pen`,
  `\tURI ${uri}`,
  ...methods.flatMap((method) => [`\tmethod ${method}`]),
];
// Cards of very different heights, so that a guessed height is wrong.
const LARGE = await soundProjectOf(
  service(
    times(40, (n) =>
      resourceAt(`R${n}`, `/r${n}`, `GET readTheVeryLongNameOfResourceNumber${n}`, `PUT write${n}`),
    ),
    [...PEN, ...times(25, (n) => `\tfield${n} : int`), ...times(30, (n) => `structure T${n}`)],
  ),
);

test('on a phone, scrolled contents keep their toggle in view, and a tap outside closes them', async () => {
  const { page } = await open(LARGE, { viewport: { width: 360, height: 700 }, hasTouch: true });
  const isOnTop = (selector) =>
    page.locator(selector).evaluate((element) => {
      const { x, y, height } = element.getBoundingClientRect();
      return [2, height - 2].every(
        (down) => document.elementFromPoint(x + 30, y + down) === element,
      );
    });
  await page.tap('nav summary');
  await page.locator('nav').evaluate((nav) => nav.scrollTo(0, 1500));
  expect([await isOnTop('nav summary'), await isOnTop('#filter')]).toEqual([true, true]);
  await page.tap('#filter');
  expect(await page.locator('nav a:visible').count()).toBeGreaterThan(0);
  await page.touchscreen.tap(5, 650);
  expect(await page.locator('nav a:visible').count()).toBe(0);
});

/** How far the section that the address names is from the top of the window. */
const distanceOf = (page) =>
  page.locator(':target').evaluate((section) => Math.abs(section.getBoundingClientRect().top));

test('Back and a reload return to the method that the address names', async () => {
  const { page } = await open(LARGE);
  for (const name of ['write30', 'write5', 'write20'])
    await page.click(`nav a:has-text("${name}")`);
  await page.goBack();
  await page.goBack();
  expect(await targetOf(page)).toBe('method-Gate.R30.write30');
  await expect.poll(() => distanceOf(page)).toBeLessThan(40);
  await page.reload();
  await expect.poll(() => distanceOf(page)).toBeLessThan(40);
});

test.each([
  ['getPen', 'method-Gate.One.getPen'],
  ['getpens', 'method-Gate.All.getPens'],
  ['Pen', 'type-Animals.Pen'],
  ['/pens', 'resource-Gate.All'],
  ['POST /pens', 'method-Gate.All.add'],
  ['/pens post', 'method-Gate.All.add'],
  ['post clean', 'method-Gate.Cleaning.POST'],
  ['get /pens/{no}', 'method-Gate.One.getPen'],
])('Enter after %j in the filter goes to %s', async (query, target) => {
  const api = [
    ...resourceAt('Cleaning', '/pens/{no}/clean', 'POST'),
    ...resourceAt('All', '/pens', 'GET getPens', 'POST add'),
    ...resourceAt('One', '/pens/{no}', 'GET getPen'),
  ];
  const { page } = await open(await soundProjectOf(service(api, PEN)));
  await page.fill('#filter', query);
  await page.keyboard.press('Enter');
  expect(await targetOf(page)).toBe(target);
});

test.each([
  ['screen', 1280],
  ['screen', 360],
  ['print', 680],
])('a table of five columns is readable on %s at %i pixels', async (media, width) => {
  const row =
    '| Adult | 12.50 | weekends | any entrance | Includes the guided tour of the aquarium |';
  const comment = ['/** | Ticket | Price | Days | Where | Remarks |', '|-|-|-|-|-|', `${row} */`];
  const source = resource('URI /a', ...comment, 'method GET');
  const { page } = await open(await soundProjectOf(source, { docTags: true }), {
    viewport: { width, height: 800 },
  });
  await page.emulateMedia({ media });
  const widths = await page.$$eval('.prose td', (cells) => cells.map((cell) => cell.offsetWidth));
  expect(Math.min(...widths)).toBeGreaterThan(45);
  expect(widths.at(-1)).toBeGreaterThan(75);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
});

test('long names in the contents are whole, and the focused entry is never under the filter', async () => {
  const { page } = await open(LARGE);
  expect(
    await page.$$eval(
      'nav a',
      (links) => links.filter((a) => a.scrollWidth > a.clientWidth).length,
    ),
  ).toBe(0);
  await page.focus('nav a:has-text("write39")');
  for (let step = 0; step < 60; step++) {
    await page.keyboard.press('Shift+Tab');
    const [focused, box] = await Promise.all(
      [':focus', '#filter'].map((each) => page.locator(each).boundingBox()),
    );
    expect(focused.y).toBeGreaterThanOrEqual(box.y + box.height);
  }
});

test('after a search, / selects the old text', async () => {
  const { page } = await open(BIKES);
  await page.fill('#filter', 'Serial');
  await page.keyboard.press('Enter');
  await page.click('h1');
  await page.keyboard.type('/Bike');
  expect(await page.inputValue('#filter')).toBe('Bike');
});

test('on a phone, a wide diagram keeps its size and scrolls', async () => {
  const name = 'AStructureWithAVeryLongName';
  const source = data(`structure ${name}`, `\taReferenceWithAVeryLongName : reference ${name}`);
  const { page } = await open(await soundProjectOf(source), {
    viewport: { width: 360, height: 700 },
  });
  expect((await page.locator('.diagram text').first().boundingBox()).height).toBeGreaterThanOrEqual(
    12,
  );
  expect(await page.$eval('.diagram', (box) => box.scrollWidth > box.clientWidth)).toBe(true);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
});

const PHONE = { viewport: { width: 360, height: 700 } };

test('on a phone, Back returns to the method that was reached through the contents', async () => {
  const { page } = await open(LARGE, PHONE);
  const visit = async (name) => {
    await page.click('nav summary');
    await page.click(`nav a:has-text("${name}")`);
  };
  await visit('write30');
  const distance = await distanceOf(page);
  for (const name of ['write5', 'write20']) {
    await visit(name);
    await page.goBack();
    expect(await targetOf(page)).toBe('method-Gate.R30.write30');
    await expect.poll(() => distanceOf(page)).toBeCloseTo(distance, -1);
  }
});

test('on a phone, the folded contents do not cover the title', async () => {
  const { page } = await open(BIKES, PHONE);
  const [bar, title] = await Promise.all(
    ['nav', 'h1'].map((each) => page.locator(each).boundingBox()),
  );
  expect(title.y).toBeGreaterThan(bar.y + bar.height);
});

/** A page with a table in the comment of a structure, and in that of its property. */
async function withTables(columns, options) {
  const row = (cell) => `| ${times(columns, cell).join(' | ')} |`;
  const comment = ['/**', row((n) => `Heading${n}`), row(() => '-'), row((n) => `Value${n}`), '*/'];
  const source = data(
    ...comment,
    'structure Pen',
    ...[...comment, 'a : int'].map((line) => `\t${line}`),
  );
  return (await open(await soundProjectOf(source, { docTags: true }), options)).page;
}

const edgesOf = (page, selector) =>
  page.$$eval(selector, (cells) =>
    cells.map((cell) => cell.getBoundingClientRect()).map(({ left, right }) => [left, right]),
  );

test("on a phone, each heading of an author's table is over its column", async () => {
  const page = await withTables(3, PHONE);
  const headings = await edgesOf(page, '.prose th');
  expect(headings).toHaveLength(6);
  expect(headings).toEqual(await edgesOf(page, '.prose td'));
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
});

test.each([3, 7, 8, 14])(
  "all %i columns of an author's table are on the paper",
  async (columns) => {
    const page = await withTables(columns, { viewport: { width: 680, height: 800 } });
    await page.emulateMedia({ media: 'print' });
    const [[, edgeOfCard]] = await edgesOf(page, '.card');
    const cells = await edgesOf(page, '.prose td');
    expect(cells).toHaveLength(2 * columns);
    expect(Math.max(...cells.map(([, right]) => right))).toBeLessThan(edgeOfCard);
    expect(Math.min(...cells.map(([left, right]) => right - left))).toBeGreaterThan(
      Math.min(60, 400 / columns),
    );
  },
);

test('printing shows every fold, and then leaves the page as it was', async () => {
  const { page } = await open(BIKES);
  await page
    .locator('.card')
    .nth(9)
    .evaluate((card) => card.scrollIntoView());
  const stateOf = () =>
    page.evaluate(() => [scrollY, document.querySelectorAll('main details:not([open])').length]);
  const before = await stateOf();
  expect(Math.min(...before)).toBeGreaterThan(0);
  await page.evaluate(() =>
    addEventListener('beforeprint', () => {
      window.closedInPrint = document.querySelectorAll('main details:not([open])').length;
    }),
  );
  await page.pdf();
  expect(await page.evaluate('closedInPrint')).toBe(0);
  await expect.poll(stateOf).toEqual(before);
});

test('on a phone, the tap that closes the contents follows no link', async () => {
  const { page } = await open(BIKES, { ...PHONE, hasTouch: true });
  const link = page.locator('main td a').first();
  await link.evaluate((element) => element.scrollIntoView({ block: 'end' }));
  await page.evaluate('scrollBy(0, 20)');
  const { x, y } = await link.boundingBox();
  await page.tap('nav summary');
  expect(
    await page.evaluate(
      ([x, y]) => document.elementFromPoint(x, y).closest('main a') !== null,
      [x + 3, y + 5],
    ),
  ).toBe(true);
  await page.touchscreen.tap(x + 3, y + 5);
  await expect.poll(() => page.locator('nav a:visible').count()).toBe(0);
  expect(page.url()).not.toContain('#');
  await link.tap();
  await expect.poll(() => page.url()).toContain('#');
});

test.each(['objectResource', 'resourceAPI'])(
  'the card of a method says that its %s is deprecated',
  async (keyword) => {
    const source = resource('URI /a', 'method GET go').replace(
      keyword,
      '/** @deprecated Use Two. */ $&',
    );
    const { page } = await open(await soundProjectOf(source));
    await page.click('nav a:has-text("go")');
    expect(await page.locator(':target').innerText()).toContain('Deprecated Use Two.');
  },
);
