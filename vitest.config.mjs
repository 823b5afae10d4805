import { defineConfig } from 'vitest/config';

// Some tests start processes or a compiler, which a busy machine makes slow.
const patient = { testTimeout: 120_000, hookTimeout: 300_000 };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...patient,
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/package/**', 'test/browser/**'],
        },
      },
      { test: { ...patient, name: 'package', include: ['test/package/*.test.ts'] } },
      { test: { ...patient, name: 'editors', include: ['editors/test/*.test.ts'] } },
      { test: { ...patient, name: 'browser', include: ['test/browser/*.test.ts'] } },
    ],
  },
});
