import { fill, word } from '../lib/data.js';
import { documents } from '../lib/documents.js';
import { records } from '../lib/records.js';

const sizes = [20, 1000];
const data = Object.fromEntries(
  ['rows', 'nested'].map((kind) => [kind, (size, random) => ({ value: documents[kind](size, random) })]),
);
const rows = { records: (size, random) => ({ rows: records(size, random) }) };

/** Three layers of settings, each with `size` sections. */
function settings(size) {
  const section = (level, id) => [
    word(id),
    { on: level > 0, limits: { [word(level)]: id }, tags: ['a', 'b'] },
  ];
  return { layers: fill(3, (level) => Object.fromEntries(fill(size, (id) => section(level, id)))) };
}

export default [
  { name: 'clone', inputs: rows, sizes, run: (clone, { rows }) => rows.map((row) => clone(row)) },
  { name: 'cloneDeep', inputs: data, sizes, run: (cloneDeep, { value }) => cloneDeep(value) },
  { name: 'toNative', inputs: data, sizes, run: (toNative, { value }) => toNative(value) },
  {
    name: 'isMatch',
    inputs: rows,
    sizes,
    run: (isMatch, { rows }) => rows.filter((row) => isMatch(row, { owner: { id: rows[0].owner.id } })),
  },
  { name: 'mergeAll', inputs: { settings }, sizes, run: (mergeAll, { layers }) => mergeAll(layers) },
];
