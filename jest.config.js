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

export default {
  testTimeout: 120_000,
  collectCoverageFrom: ['src/**/*.ts', '!src/**/index.ts'],
  coverageReporters: ['text-summary', 'lcov'],
  coverageThreshold: { global: { lines: 98, branches: 98 } },
  projects: [
    {
      ...shared,
      displayName: 'source',
      testMatch: ['<rootDir>/__tests__/**/*.test.ts'],
      testPathIgnorePatterns: ['/__tests__/(package|browser|site)/'],
      setupFiles: ['<rootDir>/__tests__/support/seed.ts'],
      // Reading a global is slow inside Jest's sandbox, and many tests run a million items.
      sandboxInjectedGlobals: [
        'Array',
        'Map',
        'Math',
        'Number',
        'Object',
        'Promise',
        'Set',
        'String',
        'Symbol',
      ],
    },
    {
      ...shared,
      displayName: 'package',
      testMatch: ['<rootDir>/__tests__/package/*.test.ts'],
      globalSetup: '<rootDir>/__tests__/package/support/install.mjs',
      globalTeardown: '<rootDir>/__tests__/package/support/uninstall.mjs',
    },
    {
      ...shared,
      // The containers' private names are shortened in the script, so their shared suite runs on it too.
      displayName: 'script',
      testMatch: ['<rootDir>/__tests__/containers/*.test.ts'],
      moduleNameMapper: { '^\\.\\./\\.\\./src$': '<rootDir>/__tests__/containers/script.ts' },
    },
    { ...shared, displayName: 'browser', testMatch: ['<rootDir>/__tests__/browser/*.test.ts'] },
    { ...shared, displayName: 'site', testMatch: ['<rootDir>/__tests__/site/*.test.ts'] },
  ],
};
