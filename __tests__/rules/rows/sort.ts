import { compare } from '../../../src/sort/compare';
import { array, callback, count, each, index, items, key, text } from '../parameters';

const cmp = () => callback((a, b) => compare(a, b));
const sorted = () => array({ sorted: true });
const sortWith = (comparator) => ['b', 'c', 'a'].sort(comparator);

export default {
  binarySearch: [sorted(), 4, cmp()],
  bottomK: [items(), count(3), key()],
  compare: [array({ bad: [{}] }), array({ bad: [{}] })],
  compareBy: {
    args: [callback((item) => item, { bad: [null, {}] }), callback(compare, { bad: ['up', null] })],
    use: sortWith,
  },
  compareLocale: { args: ['en', { numeric: true }], use: sortWith },
  compareNatural: [text({ bad: [42, {}] }), text({ bad: [42, {}] })],
  compareSequences: [items({ reads: 1 }), items({ reads: 1 }), cmp()],
  isPartiallySorted: [items({ reads: 2 }), count(3), cmp()],
  isSorted: [items({ reads: 2 }), cmp()],
  mergeSorted: [items({ shape: (value) => [value] }), cmp()],
  nthSmallest: [items(), index(2), cmp()],
  orderBy: {
    args: [items(), key(), 'desc'],
    refuses: [
      [[[2, 1], String, true], /"asc", "desc"/],
      [[[2, 1]], /a function or a property name/],
      [[{ a: 1 }, String], /values\(object\)/],
    ],
  },
  partialSort: [items(), count(3), cmp()],
  partitionPoint: [sorted(), each((n) => n < 4)],
  reverseOrder: { args: [cmp()], use: sortWith },
  sort: { args: [items(), cmp()], refuses: [[[[{}, {}]], /pass a key or a comparator/]] },
  sortBy: {
    args: [items(), key()],
    refuses: [
      [[[{ a: 1 }], { a: 1 }], /a function or a property name/],
      [[[{}, {}]], /pass a key/],
      [[{ a: 1 }, String], /values\(object\)/],
    ],
  },
  sortIndices: [items(), cmp()],
  sortedDifference: [sorted(), sorted(), cmp()],
  sortedIndex: [sorted(), 4, cmp()],
  sortedInsert: [sorted(), 4, cmp()],
  sortedIntersect: [sorted(), sorted(), cmp()],
  sortedIntersectMultiset: [sorted(), sorted(), cmp()],
  sortedLastIndex: [sorted(), 4, cmp()],
  sortedUnion: [sorted(), sorted(), cmp()],
  sortedUniq: [sorted(), cmp()],
  topK: [items(), count(3), key()],
};
