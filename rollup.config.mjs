import { resolve } from 'node:path';
import typescript from '@rollup/plugin-typescript';
import { listExports, modulePath, sourceFiles } from './scripts/lib/layout.js';
import * as steps from './scripts/lib/rollupPlugins.js';
import { barrelByFolder, minifiers } from './scripts/lib/singleFiles.js';

const entries = listExports();
const containers = entries.filter(({ isClass }) => isClass);
const publicFiles = [
  ...sourceFiles().filter((file) => file.endsWith('/index.ts')),
  ...entries.map(({ file }) => file),
];
const built = (file) => resolve(`dist/esm/${modulePath(file)}.js`);
const barrel = built('src/index.ts');
// Node loads one file far faster than hundreds, so its barrels have the functions inlined. The containers stay
// outside them, so that each is one class by every path.
const inlinedBarrel = { input: barrel, external: containers.map(({ file }) => built(file)) };

const generatedCode = { preset: 'es2015', symbols: false };
const commonJs = { format: 'cjs', exports: 'named', esModule: true, generatedCode };

/** A warning (a type error, an import cycle) fails the build. */
function onwarn(warning) {
  throw new Error(warning.message);
}

export default [
  // One ES module per source file, named by its import path. The other formats are made from these.
  {
    input: publicFiles,
    plugins: [
      steps.emptyDist(),
      typescript({ noEmit: false, declaration: true, outDir: 'dist/esm' }),
      steps.defaultExports(),
      steps.placeDeclarations(),
    ],
    output: {
      dir: 'dist/esm',
      preserveModules: true,
      entryFileNames: ({ facadeModuleId }) => `${modulePath(steps.fromRoot(facadeModuleId))}.js`,
      generatedCode,
    },
  },
  {
    input: publicFiles.map(built).filter((file) => file !== barrel),
    plugins: [steps.commonJsDeclarations()],
    output: { dir: 'dist/cjs', preserveModules: true, preserveModulesRoot: 'dist/esm', ...commonJs },
  },
  { ...inlinedBarrel, output: { file: 'dist/cjs/index.js', ...commonJs } },
  {
    input: 'sheaves.js',
    plugins: [barrelByFolder(entries, built)],
    output: {
      file: 'dist/sheaves.min.js',
      format: 'umd',
      name: 'Sheaves',
      generatedCode,
      plugins: minifiers,
    },
  },
  {
    input: barrel,
    output: {
      dir: 'dist',
      entryFileNames: 'sheaves.min.mjs',
      generatedCode,
      plugins: [...minifiers, steps.snippets()],
    },
  },
  { ...inlinedBarrel, output: { file: 'dist/node/index.js', paths: () => 'containers.js', generatedCode } },
  {
    input: 'containers.js',
    plugins: [steps.containersInOneFile(new Map(containers.map(({ name, file }) => [name, built(file)])))],
    output: { dir: 'dist/node', generatedCode },
  },
  {
    input: 'cli/main.ts',
    external: /^node:/,
    plugins: [typescript({ tsconfig: 'cli/tsconfig.json', noEmit: false, outDir: 'dist' })],
    output: { file: 'dist/cli.js', banner: '#!/usr/bin/env node', generatedCode },
  },
].map((config) => ({ onwarn, ...config }));
