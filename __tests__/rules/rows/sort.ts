import { compare } from '../../../src/sort/compare';
import { array, callback, count, each, index, items, key, text } from '../parameters';

const cmp = () => callback((a, b) => compare(a, b));
const sorted = () => array({ sorted: true });
const sortWith = (comparator) => ['b', 'c', 'a'].sort(comparator);

export default {
  binarySearch: [sorted(), 4, cmp()],
  bottomK: [items(), count(3), each()],
  compare: [array({ bad: [{}] }), array({ bad: [{}] })],
  compareBy: {
    args: [callback((item) => item, { bad: [null, {}] }), callback(compare, { bad: ['up', null] })],
    use: sortWith,
  },
  compareLocale: { args: ['en', { numeric: true }], use: sortWith },
  compareNatural: [text(), text()],
  compareSequences: [items({ reads: 1 }), items({ reads: 1 }), cmp()],
  isPartiallySorted: [items({ reads: 2 }), count(3), cmp()],
  isSorted: [items({ reads: 2 }), cmp()],
  mergeSorted: [items({ shape: (value) => [value] }), cmp()],
  nthSmallest: [items(), index(2), cmp()],
  orderBy: [items(), key(), 'desc'],
  partialSort: [items(), count(3), cmp()],
  partitionPoint: [sorted(), each((n) => n < 4)],
  reverseOrder: { args: [cmp()], use: sortWith },
  sort: [items(), cmp()],
  sortBy: [items(), key()],
  sortIndices: [items(), cmp()],
  sortedDifference: [sorted(), sorted(), cmp()],
  sortedIndex: [sorted(), 4, cmp()],
  sortedInsert: [sorted(), 4, cmp()],
  sortedIntersect: [sorted(), sorted(), cmp()],
  sortedIntersectMultiset: [sorted(), sorted(), cmp()],
  sortedLastIndex: [sorted(), 4, cmp()],
  sortedUnion: [sorted(), sorted(), cmp()],
  sortedUniq: [sorted(), cmp()],
  topK: [items(), count(3), each()],
};
