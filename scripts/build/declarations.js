// Which declaration files ship, and where.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { modulePath, resolveImport } from '../lib/layout.js';
import { defaultExportOf, emitText } from './modules.js';

/** The helpers that a released signature reaches. Users' own declarations name them, so they stay for good. */
const RELEASED = JSON.parse(readFileSync('scripts/build/releasedDeclarations.json', 'utf8'));

/** Puts each declaration file that users can reach beside its module, and drops the others. */
export const placeDeclarations = () => ({
  name: 'place-declarations',
  generateBundle(_, bundle) {
    const declarations = new Map();
    for (const [fileName, { source }] of Object.entries(bundle)) {
      if (!fileName.endsWith('.d.ts')) continue;
      const file = `src/${fileName.replace(/\.d\.ts$/, '.ts')}`;
      declarations.set(modulePath(file), relocate(file, String(source)));
      delete bundle[fileName];
    }

    const publicPaths = [...declarations.keys()].filter((path) => !path.startsWith('internal/'));
    const reached = new Set([...publicPaths, ...RELEASED]);
    for (const path of reached) {
      if (!declarations.has(path)) this.error(`sheaves/${path} was released, and has no source file now`);
      const { text, imports } = declarations.get(path);
      for (const imported of imports) reached.add(imported);
      emitText(this, `${path}.d.ts`, text);
    }
  },
});

/** A source file's declarations with their imports as they are in dist/, and the paths that those lead to. */
function relocate(file, source) {
  const imports = [];
  const text = source.replace(/(from |import\()['"](\.[^'"]*)['"]/g, (_, keyword, specifier) => {
    const imported = modulePath(resolveImport(file, specifier));
    imports.push(imported);
    const target = posix.relative(posix.dirname(modulePath(file)), `${imported}.js`);
    return `${keyword}'${target.startsWith('.') ? '' : './'}${target}'`;
  });
  return { text: text + defaultExportOf(file), imports };
}

/** The same declarations serve CommonJS, under a package.json that says which format the folder holds. */
export const commonJsDeclarations = () => ({
  name: 'commonjs-declarations',
  generateBundle() {
    for (const fileName of readdirSync('dist/esm', { recursive: true })) {
      if (fileName.endsWith('.d.ts')) emitText(this, fileName, readFileSync(`dist/esm/${fileName}`));
    }
    emitText(this, 'package.json', `${JSON.stringify({ type: 'commonjs', sideEffects: false })}\n`);
  },
});
