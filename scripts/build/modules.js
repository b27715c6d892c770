// The build's steps for JavaScript that rollup and its plugins do not have.
import { rmSync } from 'node:fs';
import { listExports } from '../lib/layout.js';

const entries = listExports();

/** An absolute module id as a path from the project's root. */
export const fromRoot = (id) => id.slice(process.cwd().length + 1).replaceAll('\\', '/');

export const emitText = (context, fileName, source) => context.emitFile({ type: 'asset', fileName, source });

export const emptyDist = () => ({
  name: 'empty-dist',
  buildStart: () => rmSync('dist', { recursive: true, force: true }),
});

export function defaultExportOf(file) {
  const entry = entries.find((candidate) => candidate.file === file);
  return entry ? `export default ${entry.name};\n` : '';
}

/** Makes each public file's one export its default export too. */
export const defaultExports = () => ({
  name: 'default-exports',
  transform: (code, id) => `${code}\n${defaultExportOf(fromRoot(id))}`,
});

/** Supplies an entry that has no file. */
export const entryOf = (name, code) => ({
  name: 'entry-of',
  resolveId: (id) => (id === name ? id : null),
  load: (id) => (id === name ? code : null),
});

/** Writes for each name a module that picks it from the bundle. */
export const modulePerName = (names) => ({
  name: 'module-per-name',
  generateBundle(_, bundle) {
    const [together] = Object.keys(bundle);
    for (const name of names) {
      emitText(this, `${name}.js`, `export { ${name}, ${name} as default } from './${together}';\n`);
    }
  },
});
