// The speed targets. `mean` bounds the geometric mean of a row's ratios, and `each` bounds every one of them.
import { geometricMean } from './measure.js';

export const TARGETS = {
  everyday: { title: 'Everyday calls on small records and lists of 20', mean: 1.25, each: 0.9 },
  functions: { title: 'Common functions', mean: 1.3, each: 0.9 },
  integerSets: { title: 'Set operations on 100,000 integers', each: 3 },
  numericSorts: { title: 'Sorts of 100,000 numeric or Date keys', each: 2.5 },
  stringSorts: { title: 'sortBy on string keys', each: 1.2 },
  topKAgainstSort: { title: 'topK against sort and slice', each: 10 },
  topK: { title: 'topK against takeFirstBy', each: 1 },
  lazy: { title: 'lazy map, filter and toArray', each: 1.5 },
  iter: { title: 'iter functions against iter-tools', each: 1.3 },
  async: { title: 'mapAsync and asyncIter.map against p-map', each: 1 },
  deep: { title: 'isEqual and cloneDeep against lodash and es-toolkit', each: 1.5 },
  deepSpecialists: { title: 'isEqual and cloneDeep against fast-equals and rfdc', each: 0.7 },
  sortedMap: { title: 'SortedMap set, get and delete', each: 1.3 },
  containers: { title: 'OrderedMap, LruMap, Deque, Heap and BiMap', each: 1 },
  otherContainers: { title: 'The other mutable containers' },
  immutable: { title: 'Immutable list, map and set', mean: 1.5, each: 0.9 },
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
