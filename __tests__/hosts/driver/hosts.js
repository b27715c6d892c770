// Each host: how to run the suite in it, and which features of suite/support/features.js it may lack.
import { readFileSync, writeFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { bundle, inBrowser, inProgram, inWorkerd } from './launch.js';
import { newestNode, platformBinary, toolFile } from './install.js';

const { env } = process;
const inNode = (project, ...args) => inProgram(project, process.execPath, ...args);

/** What engines gained after Node 20. */
const RECENT = ['SuppressedError', 'Temporal'];

export const HOSTS = {
  node: {
    run: (project) => inNode(project, 'entries/program.js'),
    mayLack: ['document', ...RECENT],
  },
  'node-newest': {
    run: (project) => inProgram(project, env.NEWEST_NODE_PATH || newestNode(), 'entries/program.js'),
    mayLack: ['document', 'Temporal'],
  },
  bun: {
    run(project) {
      const bun = env.BUN_PATH || platformBinary('@oven', 'bin/bun');
      return inProgram(project, bun, '--no-install', 'entries/program.js');
    },
    mayLack: ['document', 'Temporal'],
  },
  deno: {
    run(project) {
      const deno = env.DENO_PATH || platformBinary('@deno', 'deno');
      const flags = ['--cached-only', '--no-lock', '--allow-read', '--allow-env'];
      return inProgram(project, deno, 'run', ...flags, 'entries/program.js');
    },
    mayLack: ['document'],
  },
  'jest-jsdom': {
    run(project) {
      // Jest's users load CommonJS. The package is left out of the bundle, for Jest to resolve.
      const file = bundle(project, 'test.js', 'suite.test.cjs', { external: ['sheaves'] });
      // Converted apart from the bundling, a default import follows `__esModule`, as with Babel and ts-jest.
      writeFileSync(file, transformSync(readFileSync(file), { format: 'cjs' }).code);
      const config = { testEnvironment: 'jsdom', testRegex: 'suite.test.cjs', transform: {}, cache: false };
      return inNode(project, toolFile('jest/bin/jest.js'), '--config', JSON.stringify(config), file);
    },
    mayLack: [
      ...RECENT,
      'Blob.prototype.stream',
      'ReadableStream',
      'Request',
      'Response',
      'structuredClone',
      'TextDecoder',
      'TextEncoder',
      'TextEncoderStream',
    ],
  },
  'vitest-happy-dom': {
    run: (project) =>
      inNode(project, toolFile('vitest/vitest.mjs'), 'run', '--config', 'entries/vitest.config.js'),
    mayLack: RECENT,
  },
  workerd: {
    async run(project) {
      const { compatibilityDate } = await import('workerd');
      return inWorkerd(project, compatibilityDate);
    },
    mayLack: ['document', 'read-only tags', 'Temporal'],
  },
  'workerd-2024': {
    run: (project) => inWorkerd(project, '2024-09-23'),
    mayLack: ['AsyncLocalStorage', 'document', 'read-only tags', 'Temporal', 'WeakRef'],
  },
  'edge-runtime': {
    run(project) {
      const file = bundle(project, '../runSuite.js', 'edge.js', { format: 'iife', globalName: 'suite' });
      return inNode(project, 'entries/edgeRuntime.js', file);
    },
    mayLack: ['AsyncLocalStorage', 'document', ...RECENT],
  },
  chromium: { run: (project) => inBrowser(project, 'chromium'), mayLack: ['AsyncLocalStorage'] },
  firefox: {
    run: (project) => inBrowser(project, 'firefox'),
    mayLack: ['AsyncLocalStorage', 'SuppressedError'],
  },
  'react-native-stand-in': {
    run: (project) => inNode(project, '--import', './entries/reactNativeStandIn.js', 'entries/program.js'),
    mayLack: [
      ...RECENT,
      'AbortSignal.abort',
      'AbortSignal.prototype.reason',
      'AbortSignal.timeout',
      'document',
      'DOMException',
      'Intl.Segmenter',
      'ReadableStream',
      'structuredClone',
      'TextDecoder',
    ],
  },
  'sloppy-frozen-bundle': {
    run(project) {
      const options = { format: 'iife', banner: { js: 'Object.freeze(Object.prototype);' } };
      return inNode(project, bundle(project, 'program.js', 'sloppy.cjs', options));
    },
    mayLack: ['document', ...RECENT],
  },
  frameworks: {
    run: (project) => inNode(project, 'entries/frameworks.js'),
    mayLack: ['document', ...RECENT],
  },
};
