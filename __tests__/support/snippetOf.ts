import ts from 'typescript';
import { listExports } from '../../scripts/lib/layout.js';
import { buildSnippet } from '../../scripts/snippets/buildSnippet.js';

const entries = listExports();

/** A function's snippet, ready to call. `id` is `'chunk'` or `'maps.filter'`. */
export function snippetOf(id) {
  const entry = entries.find((candidate) => candidate.id === id);
  const { outputText } = ts.transpileModule(buildSnippet(entry), {
    compilerOptions: { target: 'es2022', module: 'commonjs' },
  });
  const exported = {};
  new Function('exports', outputText)(exported);
  return exported[entry.name];
}
