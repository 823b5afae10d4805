import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll } from 'vitest';

const executablePath = ['chromium', 'chromium-browser', 'google-chrome']
  .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
  .find(existsSync);
if (!executablePath) throw new Error('This test needs Chromium on the PATH.');

export const browser = await chromium.launch({ executablePath });
afterAll(() => browser.close());

/** Collects whatever a page logs, throws, shows in a dialog or tries to load. */
export function problemsOn(page, url) {
  const problems = [];
  page.on('console', (message) => problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('dialog', (dialog) => problems.push(dialog.message()));
  page.on(
    'request',
    (request) =>
      [url, 'blob:'].some((own) => request.url().startsWith(own)) || problems.push(request.url()),
  );
  return problems;
}
