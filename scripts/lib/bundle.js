// Bundles imports as a user's build would, and weighs the result.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { listExports } from './layout.js';
import { SCRIPTS } from './manifest.js';

export const RECORDED_SIZES = 'scripts/sizes.json';

/** The functions that applications import most, which are also weighed together. */
export const COMMON_FUNCTIONS = (
  'chunk uniq uniqBy groupBy partition zip sortBy isEqual cloneDeep pick ' +
  'omit mapValues difference intersection range sum sumBy keyBy flatten maxBy'
).split(' ');

const gzippedSize = (code) => gzipSync(code, { level: 9 }).length;

/** The bytes of a module once esbuild has bundled and minified it, and gzip has compressed it. */
function bundledSize(source, resolveDir = process.cwd()) {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzippedSize(outputFiles[0].contents);
}

export const importSize = (names, specifier, resolveDir) =>
  bundledSize(`export { ${names.join(', ')} } from '${specifier}';`, resolveDir);

/** The size of each script, of the common functions together by each way in, and of each export by its own path. */
export function measureSizes() {
  const customScript = execFileSync(process.execPath, [
    'dist/cli.js',
    'snippet',
    '--script',
    ...COMMON_FUNCTIONS,
  ]);
  return Object.fromEntries([
    ...SCRIPTS.map((file) => [file, gzippedSize(readFileSync(file))]),
    ...['sheaves', 'sheaves/lite'].map((from) => [`common from ${from}`, importSize(COMMON_FUNCTIONS, from)]),
    ['common as a custom script', gzippedSize(customScript)],
    ...listExports().map(({ name, path }) => [`sheaves/${path}`, importSize([name], `sheaves/${path}`)]),
  ]);
}
