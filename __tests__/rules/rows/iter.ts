import { callback, count, each, index, items, key, size } from '../parameters';

const isLarge = (n) => n > 3;
const isNotFour = (n) => n !== 4;
const readAll = (iterators) => iterators.map((iterator) => [...iterator]);
const readSome = (iterator) => {
  const read = [];
  for (const item of iterator) if (read.push(item) === 20) break;
  return read;
};

export default {
  cartesianProduct: { args: [items(), items()], large: 300 },
  chunk: [items(), size(3)],
  chunkBy: [items(), key()],
  combinations: { args: [items(), count(2)], large: 300 },
  concat: { args: [items(), items()], refuses: [[[[1], 2], /put a single item in an array/]] },
  countFrom: { args: [0, 1], use: readSome },
  cycle: { args: [items()], use: readSome },
  dedupe: { args: [items()], refuses: [[[[1], String], /iter\.chunkBy/]] },
  difference: { args: [items(), items()], refuses: [[[[1, 2], [1], [2]], /one call for each/]] },
  drain: [items()],
  drop: [items(), count(1)],
  dropWhile: [items(), each(isNotFour)],
  enumerate: [items(), index(1)],
  filter: [items(), each(isLarge)],
  filterMap: [items(), each()],
  flatMap: [items(), key((item) => [item, item])],
  flatten: { args: [items()], refuses: [[[[[1]], Infinity], /use flattenDeep/]] },
  inspect: [items(), each()],
  interleave: [items(), items()],
  intersect: { args: [items(), items()], refuses: [[[[1, 2], [1], [2]], /one call for each/]] },
  intersperse: [items(), 0],
  iterate: { args: [1, callback((n) => n * 2)], use: readSome },
  lines: [items({ shape: (value) => `${value}\n` })],
  map: [items(), key()],
  mergeSorted: [
    [items({ sorted: true }), items({ sorted: true })],
    callback((a, b) => (a < b ? -1 : +(a > b))),
  ],
  pairwise: [items()],
  partition: { args: [items(), each(isLarge)], use: readAll },
  peekable: [items()],
  permutations: { args: [items(), count(2)], large: 300 },
  powerSet: { args: [items()], use: readSome },
  range: [0, 5],
  rangeInclusive: [0, 5],
  replicate: { args: ['x', count(3)], use: readSome },
  scan: {
    args: [items(), callback((_, item) => item), 0],
    refuses: [[[[1, 2], (a, b) => a + b], /initial value/]],
  },
  slice: [items({ reads: 4 }), count(1), count(4)],
  take: [items({ reads: 3 }), count(3)],
  takeWhile: [items({ reads: 3 }), each(isNotFour)],
  tee: { args: [items(), size(2)], use: readAll },
  union: [items(), items()],
  uniq: { args: [items()], refuses: [[[[1], String], /iter\.uniqBy/]] },
  uniqBy: [items(), key()],
  windowed: {
    args: [items(), size(3), { step: size(2), partial: true }],
    refuses: [[[[1, 2, 3], 2, 2], /\{ step: 2 \}/]],
  },
  zip: [items({ reads: 7 }), items()],
  zipLongest: [items(), items()],
};
