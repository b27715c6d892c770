// Bundles imports as a user's build would, and weighs the result.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** The functions that applications import most, which are also weighed together. */
export const COMMON_FUNCTIONS = (
  'chunk uniq uniqBy groupBy partition zip sortBy isEqual cloneDeep pick ' +
  'omit mapValues difference intersection range sum sumBy keyBy flatten maxBy'
).split(' ');

export const gzippedSize = (code) => gzipSync(code, { level: 9 }).length;

/** The bytes of a module once esbuild has bundled and minified it, and gzip has compressed it. */
export function bundledSize(source, resolveDir = process.cwd()) {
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

/** The size of each export from its own path, by id. */
export const measureExports = (entries) =>
  new Map(entries.map(({ id, name, path }) => [id, importSize([name], `sheaves/${path}`)]));
