// Writes dist/snippets/, and makes `sheaves/lite` of it.
import { execFileSync } from 'node:child_process';
import ts from 'typescript';
import { isInLite, listExports } from '../lib/layout.js';
import { listingsOf } from '../lib/listings.js';
import { renderJavaScript, renderTypeScript } from '../snippets/render.js';
import { emitText } from './modules.js';

const entries = listExports();

/** The snippets name these plainly, but the package's declarations compile without the platform's types too. */
const PLATFORM_TYPES = `import type { Signal as AbortSignal, WebStream as ReadableStream } from './internal/async/types.js';\n`;

export const snippets = () => ({
  name: 'snippets',
  async generateBundle() {
    emitText(this, 'snippets/index.json', JSON.stringify(listingsOf(entries)));
    for (const entry of entries.filter(({ isClass }) => !isClass)) {
      const typeScript = await renderTypeScript(entry);
      emitText(this, `snippets/${entry.path}.ts`, typeScript);
      emitText(this, `snippets/${entry.path}.js`, await renderJavaScript(typeScript));
    }
  },
});

/** Supplies the entry `lite.js`, which is what the built command prints for all the flat functions, and its types. */
export function lite() {
  const names = entries.filter(isInLite).map(({ name }) => name);
  const print = (...flags) =>
    execFileSync(process.execPath, ['dist/cli.js', 'snippet', ...flags, ...names], { encoding: 'utf8' });
  return {
    name: 'lite',
    resolveId: (id) => id,
    load: () => print('--js'),
    generateBundle() {
      // A user's own declarations may have to name any type that a signature does.
      const source = print().replace(/^(?=(type|interface) )/gm, 'export ');
      emitText(this, 'lite.d.ts', PLATFORM_TYPES + declarationsOf(source));
    },
  };
}

function declarationsOf(source) {
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    types: [],
    declaration: true,
    emitDeclarationOnly: true,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (file) => (file === 'lite.ts' ? source : readFile(file));
  let declarations;
  const { diagnostics } = ts
    .createProgram(['lite.ts'], options, host)
    .emit(undefined, (_, text) => (declarations = text));
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, host));
  return declarations;
}
