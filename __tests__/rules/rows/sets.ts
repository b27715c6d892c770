import { callback, each, items, key } from '../parameters';

const equal = () => callback((a, b) => a === b);
const byKey = () => [items(), items(), each()];
const quadratic = (...args) => ({ args, large: 1000 });

export default {
  dedupe: [items()],
  dedupeBy: [items(), each()],
  dedupeWith: [items(), equal()],
  diffBy: byKey(),
  difference: [items(), items(), items()],
  differenceBy: byKey(),
  differenceMultiset: [items(), items()],
  differenceWith: quadratic(items(), items(), equal()),
  duplicates: [items()],
  duplicatesBy: [items(), each()],
  firstDuplicateIndex: [items({ reads: 4 })],
  intersect: [items(), items()],
  intersectBy: byKey(),
  intersectMultiset: [items(), items()],
  intersectWith: quadratic(items(), items(), equal()),
  intersection: { args: [items(), items()], name: 'intersect' },
  intersectionBy: { args: byKey(), name: 'intersectBy' },
  intersectionWith: { ...quadratic(items(), items(), equal()), name: 'intersectWith' },
  isDisjoint: [items({ reads: 2 }), items()],
  isSubset: [items({ reads: 1 }), items()],
  isSubsetWith: quadratic(items({ reads: 1 }), items(), equal()),
  isSuperset: [items(), items({ reads: 2 })],
  retain: [items(), items()],
  union: [items(), items()],
  unionBy: byKey(),
  unionWith: quadratic(items(), items(), equal()),
  uniq: [items()],
  uniqBy: [items(), key()],
  uniqWith: quadratic(items(), equal()),
  without: [items(), 1, 9],
  xor: [items(), items()],
  xorBy: byKey(),
  xorWith: quadratic(items(), items(), equal()),
};
