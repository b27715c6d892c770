import { callback, count, each, index, items, key, map, object, size } from '../parameters';

const groups = () => map({ shape: (value) => [value, 2] });
// A search for this reads the whole map, whatever its size.
const ABSENT = -1;
const isLarge = (n) => n > 2;
const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
// The same keys in the same order, wherever it stands, so that a comparison reaches the values.
const constantMap = () => map({ build: () => new Map([[1, 2]]) });

export default {
  associate: [items(), each((n, position) => [n, position])],
  chunk: [map(), size(3)],
  compact: [map()],
  count: [map(), each(isLarge)],
  countBy: [items(), key()],
  diff: [map(), map(), callback(Object.is)],
  difference: [map(), map()],
  drop: [map(), count(2)],
  equals: [constantMap(), constantMap(), callback(Object.is)],
  equalsInOrder: [constantMap(), constantMap(), callback(Object.is)],
  every: [map(), each(() => true)],
  filter: [map(), each(isLarge)],
  filterGroups: [groups(), callback(isLarge)],
  filterMap: [map(), each()],
  findEntry: [map(), each((n) => n === ABSENT)],
  findKey: [map(), each((n) => n === ABSENT)],
  frequencies: { args: [items()], refuses: [[[[1], String], /use maps\.countBy/]] },
  fromKeys: [items(), each()],
  fromLists: [items({ reads: 7 }), items()],
  fromObject: { args: [object()], refuses: [[[[['a', 1]]], /use new Map\(entries\)/]] },
  getMany: [map(), items()],
  getOrThrow: [map(), 1],
  groupBy: [items(), key()],
  hasAll: [map(), items({ reads: 2 })],
  hasAny: [map(), items({ reads: 1 })],
  hasValue: [map(), -1],
  indexOfKey: [map(), ABSENT],
  insertAt: [map(), index(2), 7, 0],
  intersect: [map(), map(), callback(Object.is)],
  invert: [map()],
  invertAll: [map()],
  keyBy: [items(), key()],
  keyOf: [map(), ABSENT],
  mapEntries: [map(), each((value, name) => [value, name])],
  mapGroups: [groups(), callback((item) => item)],
  mapKeys: [map(), each()],
  mapValues: {
    args: [map(), key()],
    refuses: [
      [[{ a: 1 }, String], /pass maps\.fromObject\(object\)/],
      [[[['a', 1]], String], /pass new Map\(entries\)/],
    ],
  },
  merge: [map(), map()],
  mergeWith: [map(), map(), callback((a, b) => [a, b])],
  omit: {
    args: [map(), items()],
    refuses: [
      [[new Map([[7, 1]]), 7], /put a single key in an array/],
      [[new Map([['auth', { token: 't' }]]), ['auth.token']], /use removeIn/],
    ],
  },
  orderKeys: [map(), items()],
  partition: [map(), each(isLarge)],
  pick: [map(), items()],
  reduce: [map(), callback((_, value) => value), 0],
  reject: [map(), each(isLarge)],
  renameKey: [map(), 1, 7],
  reverse: [map()],
  rollup: [items(), key(), callback((group) => group.length)],
  set: [map(), 7, 0],
  setIfAbsent: [map(), 1, 0],
  some: [map(), each(() => false)],
  sortByKey: [map(), callback(ascending)],
  sortByValue: [map(), callback(ascending)],
  sortGroups: [groups(), callback(ascending)],
  splitInto: [map(), size(3)],
  take: [map(), count(2)],
  toObject: { args: [map()], refuses: [[[new Map([[{ id: 1 }, 1]])], /maps\.mapKeys/]] },
  ungroup: [groups()],
  update: [map(), 1, callback((n) => [n])],
};
