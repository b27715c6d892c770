import { callback, count, each, index, items, size } from '../parameters';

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
  chunkBy: [items(), each()],
  combinations: { args: [items(), count(2)], large: 300 },
  concat: [items(), items()],
  countFrom: { args: [0, 1], use: readSome },
  cycle: { args: [items()], use: readSome },
  dedupe: [items()],
  difference: [items(), items()],
  drain: [items()],
  drop: [items(), count(1)],
  dropWhile: [items(), each(isNotFour)],
  enumerate: [items(), index(1)],
  filter: [items(), each(isLarge)],
  filterMap: [items(), each()],
  flatMap: [items(), each((item) => [item, item])],
  flatten: [items()],
  inspect: [items(), each()],
  interleave: [items(), items()],
  intersect: [items(), items()],
  intersperse: [items(), 0],
  iterate: { args: [1, callback((n) => n * 2)], use: readSome },
  lines: [items({ shape: (value) => `${value}\n` })],
  map: [items(), each()],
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
  replicate: ['x', count(3)],
  scan: [items(), callback((_, item) => item), 0],
  slice: [items({ reads: 4 }), count(1), count(4)],
  take: [items({ reads: 3 }), count(3)],
  takeWhile: [items({ reads: 3 }), each(isNotFour)],
  tee: { args: [items(), size(2)], use: readAll },
  union: [items(), items()],
  uniq: [items()],
  uniqBy: [items(), each()],
  windowed: [items(), size(3), { step: size(2), partial: true }],
  zip: [items({ reads: 7 }), items()],
  zipLongest: [items(), items()],
};
