import { resolve } from 'node:path';
import { compileWithoutHandOvers, filesOfBody } from '../../bench/lib/handOvers.js';
import { listExports, resolveImport } from '../../scripts/lib/layout.js';

const entries = listExports();

/**
 * A function of the package without its hand-over into `fast/`, and with all else that it has: its checks, and the
 * very modules that the package uses. `id` is `'chunk'` or `'maps.filter'`.
 */
export function plainBody(id) {
  const entry = entries.find((candidate) => candidate.id === id);
  const files = filesOfBody(entry);
  if (files.length === 0) throw new Error(`${id} has no tuned version`);

  const modules = new Map();
  function load(file) {
    if (!files.includes(file)) return jest.requireActual(resolve(file));
    if (!modules.has(file)) {
      modules.set(file, {});
      const run = new Function('exports', 'require', compileWithoutHandOvers(file, 'commonjs'));
      run(modules.get(file), (specifier) => load(resolveImport(file, specifier)));
    }
    return modules.get(file);
  }
  return load(entry.file)[entry.name];
}
