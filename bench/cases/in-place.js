import { fill } from '../lib/data.js';
import { forAll } from '../lib/suites.js';

const LODASH_LIKE = ['lodash', 'es-toolkit/compat'];
const DEFAULTS = { port: 80, host: 'localhost', tls: false, retries: 3 };

const sized = (size) => ({ size });
/** Each call gets rows of its own to change. */
const onRows = (make, edit) => ({
  setup: (_, { size }) => fill(size, make),
  run: (lib, _, rows) => rows.map((row) => edit(lib, row)),
});
const onCopy = (remove) => ({
  setup: (_, { items }) => [...items],
  run: (lib, { test }, array) => [remove(lib, array, test), array],
});

const options = (id) => ({ id, port: id % 2 ? id : undefined });
const counters = (id) => ({ id, stock: { oat: id } });
const increment = (count) => count + 1;

export default [
  {
    name: 'defaultsInPlace',
    row: 'additions',
    inputs: { records: sized },
    contenders: {
      sheaves: onRows(options, (lib, row) => lib.defaultsInPlace(row, DEFAULTS)),
      ...forAll(
        LODASH_LIKE,
        onRows(options, (lib, row) => lib.defaults(row, DEFAULTS)),
      ),
    },
  },
  {
    name: 'updateInPlace',
    row: 'additions',
    inputs: { records: sized },
    contenders: {
      sheaves: onRows(counters, (lib, row) => lib.updateInPlace(row, 'stock.oat', increment)),
      ...forAll(
        LODASH_LIKE,
        onRows(counters, (lib, row) => lib.update(row, 'stock.oat', increment)),
      ),
    },
  },
  {
    name: 'removeInPlace',
    row: 'additions',
    timed: ['integers', 'objects'],
    // lodash splices once for each item, which takes seconds on a long array.
    sizes: [10, 1000],
    contenders: {
      sheaves: onCopy((lib, array, test) => lib.removeInPlace(array, test)),
      ...forAll(
        ['lodash', 'es-toolkit'],
        onCopy((lib, array, test) => lib.remove(array, test)),
      ),
    },
  },
];
