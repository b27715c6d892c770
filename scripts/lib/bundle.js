// Bundles one import as a user's build would.
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { minify } from 'terser';

export const gzippedSize = (code) => gzipSync(code, { level: 9 }).length;

/**
 * Gives a function from `export { … } from '…'` to the bytes that it costs once rollup has bundled it, terser
 * has minified it and gzip has compressed it. Packages are resolved from `folder`.
 */
export function createSizer(folder = process.cwd()) {
  const entry = `${folder}/entry.js`;
  let cache;
  return async (source) => {
    const bundle = await rollup({
      input: entry,
      cache,
      onwarn(warning) {
        if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
      },
      plugins: [
        {
          name: 'entry',
          resolveId: (id) => (id === entry ? id : null),
          load: (id) => (id === entry ? source : null),
        },
        nodeResolve(),
      ],
    });
    cache = bundle.cache;
    const { output } = await bundle.generate({ format: 'es' });
    const { code } = await minify(output[0].code, { module: true, ecma: 2022, compress: { passes: 2 } });
    return gzippedSize(code);
  };
}

/** The gzipped size of each export from its own path, by id. */
export async function measureExports(entries) {
  const sizeOf = createSizer();
  const sizes = new Map();
  for (const { id, name, path } of entries)
    sizes.set(id, await sizeOf(`export { ${name} } from 'sheaves/${path}';`));
  return sizes;
}
