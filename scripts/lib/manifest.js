// Writes the `exports` of package.json.
import { readFileSync } from 'node:fs';

export const SCRIPTS = ['dist/sheaves.min.js', 'dist/sheaves.core.min.js', 'dist/sheaves.min.mjs'];

/** `forNode` leads Node's `import` to dist/node/. Bundlers take `module` first, and so still get separate files. */
function conditions(path, { forNode = false } = {}) {
  const esm = `./dist/esm/${path}.js`;
  return {
    import: {
      types: `./dist/esm/${path}.d.ts`,
      ...(forNode && { module: esm, node: `./dist/node/${path}.js` }),
      default: esm,
    },
    require: { types: `./dist/cjs/${path}.d.ts`, default: `./dist/cjs/${path}.js` },
  };
}

export function renderManifest(entries) {
  const containers = entries.filter(({ isClass }) => isClass).map(({ name }) => name);
  const files = ['package.json', ...SCRIPTS, 'dist/snippets/*.js', 'dist/snippets/*.ts'];
  const exports = {
    '.': conditions('index', { forNode: true }),
    './*': conditions('*'),
    './index': null,
    './internal/*': {
      import: { types: './dist/esm/internal/*.d.ts' },
      require: { types: './dist/cjs/internal/*.d.ts' },
    },
    ...Object.fromEntries(files.map((file) => [`./${file}`, `./${file}`])),
    ...Object.fromEntries(containers.map((name) => [`./${name}`, conditions(name, { forNode: true })])),
  };
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  return new Map([['package.json', `${JSON.stringify({ ...manifest, exports }, null, 2)}\n`]]);
}
