import { pathToFileURL } from 'node:url';
import { deflateRawSync } from 'node:zlib';
import { browser, problemsOn } from '../../test/support/browser.js';

export const ADDRESS = pathToFileURL('out/playground.html').href;
export const linkTo = (text) =>
  `${ADDRESS}#model=${deflateRawSync(JSON.stringify({ text })).toString('base64url')}`;

export async function open(address = ADDRESS, options = {}) {
  const page = await browser.newPage({ offline: true, ...options });
  const problems = problemsOn(page, ADDRESS);
  await page.goto(address);
  const sees = (selector, text) => page.locator(selector, { hasText: text }).first().waitFor();
  await sees('#code', 'rapidModel');
  return { page, problems, sees };
}
