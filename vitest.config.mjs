import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

// Some tests start processes or a compiler, which a busy machine makes slow.
const patient = { testTimeout: 120_000, hookTimeout: 300_000 };

// No test replaces a module, so a worker can import the source once for all its files.
const sharing = { ...patient, isolate: false };

// These have a short run among the unit tests, and their full one in the soak.
const generative = readdirSync('test', { recursive: true })
  .filter((name) => name.endsWith('.test.ts'))
  .map((name) => `test/${name.replaceAll('\\', '/')}`)
  .filter((path) => /\b(?:fuzz|isSoak|someOf)\b/.test(readFileSync(path, 'utf8')));

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          ...sharing,
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{package,browser,soak}/**'],
        },
      },
      {
        test: {
          ...sharing,
          name: 'soak',
          include: ['test/soak/*.test.ts', ...generative],
          env: { SOAK: 'true' },
        },
      },
      { test: { ...patient, name: 'package', include: ['test/package/*.test.ts'] } },
      { test: { ...patient, name: 'editors', include: ['editors/test/*.test.ts'] } },
      { test: { ...patient, name: 'browser', include: ['test/browser/*.test.ts'] } },
    ],
  },
});
