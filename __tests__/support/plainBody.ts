import ts from 'typescript';
import { listExports } from '../../scripts/lib/layout.js';
import { buildSnippet } from '../../scripts/snippets/buildSnippet.js';

const entries = listExports();

/** A function without its tuned version, which is its snippet. `id` is `'chunk'` or `'maps.filter'`. */
export function plainBody(id) {
  const entry = entries.find((candidate) => candidate.id === id);
  const { outputText } = ts.transpileModule(buildSnippet(entry), {
    compilerOptions: { target: 'es2022', module: 'commonjs', useDefineForClassFields: false },
  });
  const exported = {};
  new Function('exports', outputText)(exported);
  return exported[entry.name];
}
