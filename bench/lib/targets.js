// The families of cases, and the speed that they should keep. `mean` bounds the geometric mean of a family's ratios,
// and `each` bounds every one of them.
import { geometricMean } from './measure.js';

export const TARGETS = {
  everyday: { title: 'Everyday calls on small records and lists of 20', mean: 1.25, each: 0.9 },
  simpleLoops: { title: 'Simple loops, such as chunk, partition and keyBy', each: 0.85 },
  functions: { title: 'Other common functions, on 10 to 100,000 items' },
  additions: { title: 'Functions on strings and nested data', each: 0.85 },
  integerSets: { title: 'Set operations on 100,000 integers', mean: 2.84 },
  numericSorts: { title: 'Sorts of 100,000 numeric or Date keys', mean: 3.74 },
  stringSorts: { title: 'Sorts by words, URLs or 20 distinct strings', mean: 2.3 },
  otherStringSorts: { title: 'Sorts by Cyrillic, Greek or ISO timestamps', mean: 1.8 },
  chineseSorts: { title: 'Sorts by Chinese words', mean: 1 },
  topKAgainstSort: { title: 'topK against sort and slice', each: 10 },
  topK: { title: 'topK against takeFirstBy', each: 1 },
  lazy: { title: 'lazy map, filter and toArray', mean: 1.53 },
  iter: { title: 'iter functions against iter-tools', mean: 2.28 },
  async: { title: 'mapAsync and asyncIter.map against p-map', each: 1 },
  deep: { title: 'isEqual and cloneDeep against lodash and es-toolkit', mean: 1.66 },
  deepSpecialists: { title: 'isEqual and cloneDeep against fast-equals and rfdc', each: 0.7 },
  sortedMap: { title: 'SortedMap set, get and delete', mean: 1.3 },
  sortedMapComparator: { title: 'SortedMap with a comparator', mean: 1.05 },
  lru: { title: 'LruMap', mean: 0.95 },
  weightedLru: { title: 'LruMap with weights', mean: 0.9 },
  ttl: { title: 'TtlMap', mean: 0.9 },
  deque: { title: 'Deque, filled and drained', mean: 1 },
  largeDeque: { title: 'Deque, filled with 100,000 and drained', mean: 0.5 },
  linkedList: { title: 'LinkedList push and shift', mean: 0.9 },
  otherContainers: { title: 'Other containers and operations' },
  droppedIterator: { title: 'A container after a dropped iterator, against before', each: 1 / 1.5 },
  immutable: { title: 'Immutable list, map and set', mean: 1.67 },
  immutableSorted: { title: 'Immutable sorted map and set', mean: 1.5, each: 0.9 },
  parseJson: { title: 'parseJson against lossless-json', each: 1 },
  parseJsonNative: { title: 'parseJson against JSON.parse', each: 0.2 },
};

/** For each row that has results: its mean, its lowest ratio and the cases that fall short. */
export function judge(results) {
  return Object.entries(TARGETS).flatMap(([row, target]) => {
    const cases = results.filter(({ rows }) => rows.includes(row));
    if (cases.length === 0) return [];
    const ratios = cases.map(({ ratio }) => ratio);
    const mean = geometricMean(ratios);
    const short = cases.filter(({ ratio }) => ratio < target.each);
    const met = short.length === 0 && !(mean < target.mean);
    return [{ row, target, cases, mean, lowest: Math.min(...ratios), short, met }];
  });
}
