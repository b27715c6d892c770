// The benchmark's many families, gathered into the kinds of work that a user chooses a package for.
import { geometricMean } from './measure.js';

/** Each has a title, short enough for the chart on a phone, and then its families. */
const KINDS_OF_WORK = {
  everyday: ['Everyday calls on small records', 'everyday'],
  loops: ['Simple loops: chunk, partition, keyBy', 'simpleLoops'],
  functions: ['Other array, object and string functions', 'functions', 'additions'],
  integerSets: ['Set operations on 100,000 integers', 'integerSets'],
  numericSorts: ['Sorts of 100,000 numbers or Dates', 'numericSorts'],
  stringSorts: ['Sorts by a string', 'stringSorts', 'otherStringSorts', 'chineseSorts'],
  deep: ['isEqual and cloneDeep', 'deep', 'deepSpecialists'],
  lazy: ['Lazy chains and iterators', 'lazy', 'iter'],
  sortedMap: ['SortedMap', 'sortedMap', 'sortedMapComparator'],
  caches: ['LruMap and TtlMap', 'lru', 'weightedLru', 'ttl'],
  queues: ['Deque and LinkedList as queues', 'deque', 'largeDeque', 'linkedList'],
  immutable: ['Immutable lists, maps and sets', 'immutable', 'immutableSorted'],
};

/** The cases that pass a test, with the mean and the ends of their ratios, and the peers that were fastest in them. */
export function summarise(results, test) {
  const cases = results.filter(test);
  if (cases.length === 0) throw new Error(`The saved results have no case for ${test}`);
  const ratios = cases.map(({ ratio }) => ratio);
  return {
    cases,
    mean: geometricMean(ratios),
    lowest: Math.min(...ratios),
    highest: Math.max(...ratios),
    peers: [...new Set(cases.map(({ peer }) => peer))].sort(),
  };
}

/** A case may be in the general family and in a special one. Here it counts once, in the special one. */
const familyOf = ({ rows }) => rows.find((row) => row !== 'functions') ?? 'functions';

export const overviewOf = (results) =>
  Object.fromEntries(
    Object.entries(KINDS_OF_WORK).map(([kind, [title, ...families]]) => [
      kind,
      { title, ...summarise(results, (result) => families.includes(familyOf(result))) },
    ]),
  );
