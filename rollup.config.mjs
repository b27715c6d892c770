import { resolve } from 'node:path';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { commonJsDeclarations, placeDeclarations } from './scripts/build/declarations.js';
import { defaultExports, emptyDist, entryOf, fromRoot, modulePerName } from './scripts/build/modules.js';
import { lite, snippets } from './scripts/build/snippets.js';
import { isInCore, listExports, modulePath, sourceFiles } from './scripts/lib/layout.js';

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
const exportAll = (chosen) =>
  chosen.map(({ name, file }) => `export { ${name} } from ${JSON.stringify(built(file))};`).join('\n');

// Consoles show a container by its class's name, and a page that declares no charset would misread all but ASCII.
const minify = terser({ keep_classnames: true, format: { ascii_only: true } });
const generatedCode = { preset: 'es2015', symbols: false };
const commonJs = { format: 'cjs', exports: 'named', esModule: true, generatedCode };
const script = { format: 'umd', name: 'Sheaves', generatedCode, plugins: [minify] };

/** A warning (a type error, an import cycle) fails the build. */
function onwarn(warning) {
  throw new Error(warning.message);
}

export default [
  // One ES module per source file, named by its import path. The other formats are made from these.
  {
    input: publicFiles,
    plugins: [
      emptyDist(),
      typescript({ noEmit: false, declaration: true, outDir: 'dist/esm' }),
      defaultExports(),
      placeDeclarations(),
    ],
    output: {
      dir: 'dist/esm',
      preserveModules: true,
      entryFileNames: ({ facadeModuleId }) => `${modulePath(fromRoot(facadeModuleId))}.js`,
      generatedCode,
    },
  },
  {
    input: publicFiles.map(built).filter((file) => file !== barrel),
    plugins: [commonJsDeclarations()],
    output: { dir: 'dist/cjs', preserveModules: true, preserveModulesRoot: 'dist/esm', ...commonJs },
  },
  { ...inlinedBarrel, output: { file: 'dist/cjs/index.js', ...commonJs } },
  { ...inlinedBarrel, output: { file: 'dist/node/index.js', paths: () => 'containers.js', generatedCode } },
  {
    input: 'containers.js',
    plugins: [
      entryOf('containers.js', exportAll(containers)),
      modulePerName(containers.map(({ name }) => name)),
    ],
    output: { dir: 'dist/node', generatedCode },
  },
  {
    input: barrel,
    output: [
      { file: 'dist/sheaves.min.js', ...script },
      { file: 'dist/sheaves.min.mjs', generatedCode, plugins: [minify] },
    ],
  },
  {
    input: 'core.js',
    plugins: [entryOf('core.js', exportAll(entries.filter(isInCore)))],
    // `extend` adds to a global that is already there, so that the core script does not undo the whole one.
    output: { file: 'dist/sheaves.core.min.js', ...script, extend: true },
  },
  {
    input: { cli: 'cli/main.ts' },
    external: /^node:/,
    plugins: [typescript({ tsconfig: 'cli/tsconfig.json', noEmit: false, outDir: 'dist' }), snippets()],
    output: { dir: 'dist', banner: '#!/usr/bin/env node', generatedCode },
  },
  {
    input: 'lite.js',
    plugins: [lite()],
    output: [
      { dir: 'dist/esm', generatedCode },
      { dir: 'dist/cjs', ...commonJs },
    ],
  },
].map((config) => ({ onwarn, ...config }));
