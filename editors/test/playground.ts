import { pathToFileURL } from 'node:url';
import { deflateRawSync } from 'node:zlib';
import { onTestFinished } from 'vitest';
import { browser, problemsOn } from '../../test/support/browser.js';

export const ADDRESS = pathToFileURL('out/playground.html').href;
export const linkTo = (text) =>
  `${ADDRESS}#model=${deflateRawSync(JSON.stringify({ text })).toString('base64url')}`;

/** Opens the playground in a new tab of `context`, or else in a browser that has no saved work. */
export async function open(address = ADDRESS, options = {}, context = undefined) {
  const page = await (
    context ?? (await browser.newContext({ offline: true, ...options }))
  ).newPage();
  const problems = problemsOn(page, ADDRESS);
  // Leaving a shared model that has been edited asks first.
  page.on('dialog', (dialog) => dialog.type() === 'beforeunload' && dialog.accept());
  onTestFinished(() => page.context().close());
  await page.goto(address);
  const sees = (selector, text) => page.locator(selector, { hasText: text }).first().waitFor();
  await sees('#code', 'rapidModel');
  return { page, problems, sees };
}

export const textOf = async (page) =>
  (await page.locator('#model .cm-line').allTextContents()).join('\n');

export async function typeProperty(page, text) {
  await page.locator('#model .cm-line', { hasText: 'text :' }).click();
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await page.keyboard.type(text);
}
