import { defineConfig } from 'vitest/config';

const SERVER_TESTS = '{packages/*/,}test/**/*.servers.test.ts';

export default defineConfig({
  test: {
    // Generous, because tests start real processes and databases; none asserts on time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    setupFiles: ['test/seed-properties.ts'],
    projects: [
      {
        extends: true,
        test: {
          name: 'local',
          include: ['{packages/*/,}test/**/*.test.ts'],
          exclude: [SERVER_TESTS],
          typecheck: {
            enabled: true,
            include: ['packages/*/test/**/*.test-d.ts'],
            tsconfig: 'tsconfig.type-tests.json',
          },
        },
      },
      { extends: true, test: { name: 'servers', include: [SERVER_TESTS], fileParallelism: false } },
    ],
  },
});
