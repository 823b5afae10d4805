// The reference page inside the playground's sandbox.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { resource } from '../../test/support/models.js';
import { ADDRESS, linkTo, open } from './playground.js';

async function openPageTab(comment, options?) {
  const { page } = await open(
    linkTo(resource('URI /a', `/** ${comment} */`, 'method GET')),
    options,
  );
  await page.click('[data-kind=html]');
  return { page, frame: page.frameLocator('#page') };
}

test('Copy copies the command', async () => {
  const { page, frame } = await openPageTab('Gets.');
  await frame.getByRole('button', { name: 'Copy' }).click();
  await expect.poll(() => frame.locator('.curl button').textContent()).toBe('Copied');
  await page.click('#model .cm-line');
  await page.keyboard.press('ControlOrMeta+v');
  expect(await page.textContent('#model')).toContain("curl 'http://localhost/a'");
});

test('a web link opens in a new tab, and the preview stays', async () => {
  const server = createServer((_, response) => response.end('The manual.')).listen(0, '127.0.0.1');
  onTestFinished(() => server.close());
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}/`;
  const { page, frame } = await openPageTab(`See [the manual](${url}).`, { offline: false });
  const opened = page.context().waitForEvent('page', { timeout: 10_000 });
  await frame.getByRole('link', { name: 'the manual' }).click();
  const tab = await opened;
  expect(await tab.textContent('body')).toBe('The manual.');
  expect(await tab.evaluate('opener')).toBe(null);

  await frame.locator('main a[href="#type-Animals.Pen"]').first().click();
  expect(await frame.locator(':target').getAttribute('id')).toBe('type-Animals.Pen');
  expect(page.context().pages()).toHaveLength(2);
});

test('at 320 pixels, each button is on the screen', async () => {
  const { page } = await open(ADDRESS, { viewport: { width: 320, height: 600 } });
  for (const button of await page.locator('button:visible').all()) {
    const { x, width } = await button.boundingBox();
    expect(x + width, await button.textContent()).toBeLessThanOrEqual(320);
  }
});
