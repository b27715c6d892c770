const shared = {
  transform: {
    '\\.[jt]s$': [
      'ts-jest',
      {
        tsconfig: {
          isolatedModules: true,
          allowJs: true,
          target: 'es2022',
          module: 'commonjs',
          esModuleInterop: true,
          useDefineForClassFields: false,
          verbatimModuleSyntax: false,
          rootDir: '.',
        },
      },
    ],
  },
  modulePathIgnorePatterns: ['<rootDir>/dist/', '<rootDir>/docs/'],
};

const onSource = {
  ...shared,
  setupFiles: ['<rootDir>/__tests__/support/seed.ts'],
  // Reading a global is slow inside Jest's sandbox, and many tests run a million items.
  sandboxInjectedGlobals: ['Array', 'Map', 'Math', 'Number', 'Object', 'Promise', 'Set', 'String', 'Symbol'],
};

export default {
  // Jest would leave one core idle, which on a small machine is half of them.
  maxWorkers: '100%',
  testTimeout: 120_000,
  // Nothing imports a written snippet: the tests run the text that the generator makes of it.
  collectCoverageFrom: ['src/**/*.ts', '!src/**/index.ts', '!src/*/snippets/**'],
  coverageReporters: ['text-summary', 'lcov'],
  coverageThreshold: { global: { lines: 98, branches: 98 } },
  projects: [
    {
      ...onSource,
      displayName: 'source',
      testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
      testPathIgnorePatterns: ['/__tests__/(package|browser|site|hosts)/', '\\.large\\.test\\.ts$'],
    },
    { ...onSource, displayName: 'large', testMatch: ['<rootDir>/__tests__/**/*.large.test.ts'] },
    {
      ...shared,
      displayName: 'package',
      testMatch: ['<rootDir>/__tests__/package/*.test.ts'],
      globalSetup: '<rootDir>/__tests__/package/support/install.mjs',
      globalTeardown: '<rootDir>/__tests__/package/support/uninstall.mjs',
    },
    { ...shared, displayName: 'browser', testMatch: ['<rootDir>/__tests__/browser/*.test.ts'] },
    { ...shared, displayName: 'site', testMatch: ['<rootDir>/__tests__/site/*.test.ts'] },
  ],
};
