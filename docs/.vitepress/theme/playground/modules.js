// What the playground's code can import. Reading an export that is not there throws, and names the nearest.
import * as yaml from 'yaml';
import { misspeltAs, nearest } from '../../../../cli/nearest.ts';
import * as everything from '../../../../dist/esm/index.js';
import * as lite from '../../../../dist/esm/lite.js';
import listings from '../../../../dist/snippets/index.json';

/** What `await`, `JSON.stringify` and the compiled imports ask of any object. */
const PROBES = ['then', 'toJSON', '__esModule'];

export const isNearExport = (name) => misspeltAs(listings, name).length > 0;

export const suggestion = (path) => `Did you mean ${nearest(listings, path)[0].replace('/', '.')}?`;

function strictModule(specifier, exports, prefix = '') {
  return new Proxy(Object.defineProperty({ ...exports }, '__esModule', { value: true }), {
    get(target, name) {
      if (name in target || typeof name === 'symbol' || PROBES.includes(name)) return target[name];
      const advice = name === 'default' ? 'Import by name, in braces.' : suggestion(prefix + name);
      throw new ReferenceError(`'${specifier}' has no export named "${name}". ${advice}`);
    },
  });
}

const namespaces = Object.entries(everything)
  .filter(([, value]) => typeof value === 'object')
  .map(([name, exports]) => [name, strictModule(`sheaves/${name}`, exports, `${name}/`)]);

export const Sheaves = strictModule('sheaves', { ...everything, ...Object.fromEntries(namespaces) });

/** The package by any of its paths, and the one other package that the guides use. */
export function importModule(specifier) {
  if (specifier === 'yaml') return { ...yaml, __esModule: true };
  if (specifier === 'sheaves/lite') return strictModule(specifier, lite);
  const [name, ...path] = specifier.split('/');
  if (name !== 'sheaves') throw new Error(`The playground has no module "${specifier}".`);
  const found = path.reduce((parent, key) => parent[key], Sheaves);
  return typeof found === 'function'
    ? strictModule(specifier, { [path.at(-1)]: found, default: found })
    : found;
}
