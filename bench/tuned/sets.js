import { integers, objects, strings } from '../lib/data.js';

const inputs = { integers, strings, objects };
const ofTwoLists = (name) => ({ name, inputs, run: (fn, { items, other }) => fn(items, other) });

export default [
  { name: 'uniq', inputs, run: (uniq, { items }) => uniq(items) },
  { name: 'uniqBy', inputs, run: (uniqBy, { items, id }) => uniqBy(items, id) },
  { name: 'without', inputs, run: (without, { items }) => without(items, items[1], items[4]) },
  ...['union', 'intersect', 'difference', 'xor'].map(ofTwoLists),
];
