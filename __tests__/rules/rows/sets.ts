import { callback, items, key } from '../parameters';

const equal = () => callback((a, b) => a === b);
const byKey = () => [items(), items(), key()];
// lodash takes any number of inputs before the function.
const twoInputs = (row) => ({ ...row, refuses: [[[[1], [2], [3], Object.is], /for a third input, /]] });
const withoutKey = (twin) => ({ args: [items()], refuses: [[[[1], String], `use ${twin}`]] });
const quadratic = (...args) => ({ args, large: 1000 });

export default {
  dedupe: withoutKey('dedupeBy'),
  dedupeBy: [items(), key()],
  dedupeWith: [items(), equal()],
  diffBy: byKey(),
  difference: [items(), items(), items()],
  differenceBy: twoInputs({ args: byKey() }),
  differenceMultiset: [items(), items()],
  differenceWith: twoInputs(quadratic(items(), items(), equal())),
  duplicates: withoutKey('duplicatesBy'),
  duplicatesBy: [items(), key()],
  firstDuplicateIndex: [items({ reads: 4 })],
  intersect: [items(), items()],
  intersectBy: twoInputs({ args: byKey() }),
  intersectMultiset: [items(), items()],
  intersectWith: twoInputs(quadratic(items(), items(), equal())),
  intersection: { args: [items(), items()], name: 'intersect' },
  intersectionBy: { args: byKey(), name: 'intersectBy' },
  intersectionWith: { ...quadratic(items(), items(), equal()), name: 'intersectWith' },
  isDisjoint: [items({ reads: 2 }), items()],
  isSubset: [items({ reads: 1 }), items()],
  isSubsetWith: quadratic(items({ reads: 1 }), items(), equal()),
  isSuperset: [items(), items({ reads: 2 })],
  retain: [items(), items()],
  union: [items(), items()],
  unionBy: twoInputs({ args: byKey() }),
  unionWith: twoInputs(quadratic(items(), items(), equal())),
  uniq: withoutKey('uniqBy'),
  uniqBy: [items(), key()],
  uniqWith: quadratic(items(), equal()),
  without: [items(), 1, 9],
  xor: [items(), items()],
  xorBy: twoInputs({ args: byKey() }),
  xorWith: twoInputs(quadratic(items(), items(), equal())),
};
