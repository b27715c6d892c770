// The steps of the build that rollup and its plugins do not have.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { posix } from 'node:path';
import { renderJavaScript, renderTypeScript } from '../snippets/render.js';
import { listExports, modulePath, resolveImport } from './layout.js';
import { listingsOf } from './listings.js';

/** An absolute module id as a path from the project's root. */
export const fromRoot = (id) => id.slice(process.cwd().length + 1).replaceAll('\\', '/');

export const emptyDist = () => ({
  name: 'empty-dist',
  buildStart: () => rmSync('dist', { recursive: true, force: true }),
});

const entries = listExports();
const defaultExportOf = (file) => {
  const entry = entries.find((candidate) => candidate.file === file);
  return entry ? `export default ${entry.name};\n` : '';
};

/** Makes each public file's one export its default export too. */
export const defaultExports = () => ({
  name: 'default-exports',
  transform: (code, id) => `${code}\n${defaultExportOf(fromRoot(id))}`,
});

/** Moves each declaration file from its place in src/ to the side of its module. */
export const placeDeclarations = () => ({
  name: 'place-declarations',
  generateBundle(_, bundle) {
    for (const [fileName, { source }] of Object.entries(bundle)) {
      if (!fileName.endsWith('.d.ts')) continue;
      const file = `src/${fileName.replace(/\.d\.ts$/, '.ts')}`;
      const path = modulePath(file);
      const text = String(source).replace(/(from |import\()['"](\.[^'"]*)['"]/g, (_, keyword, specifier) => {
        const target = posix.relative(
          posix.dirname(path),
          `${modulePath(resolveImport(file, specifier))}.js`,
        );
        return `${keyword}'${target.startsWith('.') ? '' : './'}${target}'`;
      });
      delete bundle[fileName];
      this.emitFile({ type: 'asset', fileName: `${path}.d.ts`, source: text + defaultExportOf(file) });
    }
  },
});

/** The same declarations serve CommonJS, under a package.json that says which format the folder holds. */
export const commonJsDeclarations = () => ({
  name: 'commonjs-declarations',
  generateBundle() {
    for (const fileName of readdirSync('dist/esm', { recursive: true })) {
      if (!fileName.endsWith('.d.ts')) continue;
      this.emitFile({ type: 'asset', fileName, source: readFileSync(`dist/esm/${fileName}`) });
    }
    const manifest = { type: 'commonjs', sideEffects: false };
    this.emitFile({ type: 'asset', fileName: 'package.json', source: `${JSON.stringify(manifest)}\n` });
  },
});

/** Supplies the entry that exports every container, and writes for each a module that picks it from there. */
export const containersInOneFile = (modulesByName) => ({
  name: 'containers-in-one-file',
  resolveId: (id, importer) => (importer ? null : id),
  load(id) {
    if (!this.getModuleInfo(id).isEntry) return null;
    return [...modulesByName]
      .map(([name, module]) => `export { ${name} } from ${JSON.stringify(module)};`)
      .join('\n');
  },
  generateBundle(_, bundle) {
    const [together] = Object.keys(bundle);
    for (const name of modulesByName.keys()) {
      const source = `export { ${name}, ${name} as default } from './${together}';\n`;
      this.emitFile({ type: 'asset', fileName: `${name}.js`, source });
    }
  },
});

export const snippets = () => ({
  name: 'snippets',
  async generateBundle() {
    this.emitFile({
      type: 'asset',
      fileName: 'snippets/index.json',
      source: JSON.stringify(listingsOf(entries)),
    });
    for (const entry of entries.filter(({ isClass }) => !isClass)) {
      const emit = (extension, source) =>
        this.emitFile({ type: 'asset', fileName: `snippets/${entry.path}.${extension}`, source });
      const typeScript = await renderTypeScript(entry);
      emit('ts', typeScript);
      emit('js', await renderJavaScript(typeScript));
    }
  },
});
