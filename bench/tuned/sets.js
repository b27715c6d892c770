import { integers, objects, strings } from '../lib/data.js';

const inputs = { integers, strings, objects };
const each = (names, run) => names.map((name) => ({ name, inputs, run }));

export default [
  ...each(['uniq', 'duplicates'], (fn, { items }) => fn(items)),
  ...each(['uniqBy', 'duplicatesBy'], (fn, { items, id }) => fn(items, id)),
  ...each(
    [
      'union',
      'intersect',
      'difference',
      'xor',
      'retain',
      'intersectMultiset',
      'differenceMultiset',
      'isSubset',
      'isDisjoint',
    ],
    (fn, { items, other }) => fn(items, other),
  ),
  ...each(['unionBy', 'intersectBy', 'differenceBy', 'xorBy', 'diffBy'], (fn, { items, other, id }) =>
    fn(items, other, id),
  ),
  ...each(['without'], (fn, { items }) => fn(items, items[1], items[4])),
];
