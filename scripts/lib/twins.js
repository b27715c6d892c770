// Which exports do the same job in another way.

/** Where the names alone would pair the wrong functions, or miss a pair. */
const JOBS = {
  setInPlace: 'setIn',
  unsetInPlace: 'removeIn',
  mergeInPlace: 'mergeDeep',
  defaultsInPlace: 'withDefaults',
  updateInPlace: 'updateIn',
  removeInPlace: 'reject',
  'maps.fromLists': 'zipObject',
  'maps.sortByKey': 'sortKeys',
  'maps.merge': 'merge maps',
};

const jobOf = ({ id, name }) => JOBS[id] ?? name.replace(/(InPlace|Async)$/, '');

function kindOf({ name, namespace, folder }) {
  if (namespace) return { maps: 'for Maps', iter: 'lazy', asyncIter: 'async and lazy' }[namespace];
  if (name.endsWith('Async')) return 'async';
  if (folder === 'in-place') return 'in place';
  if (folder === 'object') return 'for objects';
  return folder === 'function' || folder === 'lazy' ? 'synchronous' : 'eager';
}

/** The eager, lazy, async, Map and in-place twins of an export, as `{ id, kind }`. */
export function twinsOf(entry, entries) {
  return entries
    .filter((other) => other.id !== entry.id && jobOf(other) === jobOf(entry))
    .map((twin) => ({ id: twin.id, kind: kindOf(twin) }));
}
