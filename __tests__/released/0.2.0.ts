// Programs that compiled against Sheaves 0.2.0, one to a line. Every later release must compile them.
// This file is frozen: if a line fails, mend the library.
import {
  BiMap, Deque, Heap, ImmutableList, ImmutableMap, ImmutableSet, ImmutableSortedMap, ImmutableSortedSet,
  LinkedList, LruMap, OrderedMap, OrderedSet, SortedList, SortedMap, SortedSet, TtlMap, ValueSortedMap,
  append, applyDiff, associate, asyncIter, binarySearch, bottomK, camelCase, capitalize, cartesianProduct,
  castArray, ceil, chunk, chunkBy, clamp, clone, cloneDeep, cloneDeepWith, combinations, compact, compare,
  compareBy, compareLocale, compareNatural, compareSequences, compositeKey, concat, constantCase, copyWithin,
  count, countBy, countPalindromes, cumulativeSum, debounce, debounceAsync, deburr, dedupe, dedupeBy,
  dedupeInPlace, dedupeWith, diffBy, diffDeep, difference, differenceBy, differenceInPlace,
  differenceMultiset, differenceWith, drop, dropRight, dropRightWhile, dropWhile, duplicates, duplicatesBy,
  endsWith, entries, escape, escapeRegExp, every, expandPalindrome, extent, fill, filter, filterAsync,
  filterInPlace, filterMap, find, findAllPalindromes, findIndex, findIndices, findKey, findLast,
  findLastIndex, findMany, findMap, firstDuplicateIndex, flatMap, flatten, flattenDeep, flattenObject, floor,
  flow, forEach, forEachAsync, forEachRight, fromEntries, get, getOrCreate, groupBy, has, head, identity,
  inRange, includes, indexOf, indexOfSequence, initial, innerJoin, insertAt, intercalate, interleave,
  interpolate, intersect, intersectBy, intersectMultiset, intersectWith, intersection, intersectionBy,
  intersectionWith, intersperse, invert, isArray, isBoolean, isDate, isDisjoint, isEmpty, isEqual,
  isEqualWith, isError, isFunction, isIterable, isMap, isMatch, isNil, isNotNil, isNull, isNumber, isObject,
  isPalindrome, isPartiallySorted, isPlainObject, isRegExp, isSet, isSorted, isString, isSubset,
  isSubsetWith, isSuperset, isUndefined, iter, join, kebabCase, keyBy, keys, last, lastIndexOf, lazy,
  lazyAsync, leftJoin, limitConcurrency, longestPalindrome, lowerFirst, map, mapAsync, mapEntries, mapKeys,
  mapKeysDeep, mapValues, maps, matches, max, maxBy, maxIndex, maxWith, maximalPalindromes, mean, meanBy,
  median, memoize, memoizeAsync, mergeAll, mergeDeep, mergeInPlace, mergeSorted, min, minBy, minIndex,
  minWith, mode, move, negate, none, noop, nth, nthSmallest, omit, omitBy, once, orderBy, pairwise,
  parseJson, partialSort, partialSortInPlace, partition, partitionBy, partitionPoint, pascalCase,
  permutations, pick, pickBy, pipe, prepend, product, property, quantile, randomInt, range, rangeInclusive,
  reduce, reduceRight, reject, removeAt, removeIn, replaceAt, replaceValue, replicate, retain, retainInPlace,
  retry, reverse, reverseOrder, rotate, round, sameElements, sample, sampleSize, scan, seededRandom,
  sequenceEqual, setIn, setInPlace, shuffle, shuffleInPlace, size, sleep, slice, snakeCase, some, sort,
  sortBy, sortIndices, sortKeys, sortedDifference, sortedIndex, sortedInsert, sortedIntersect,
  sortedIntersectMultiset, sortedLastIndex, sortedUnion, sortedUniq, splice, splitAt, splitInto, splitOn,
  splitWhen, standardDeviation, startCase, startsWith, stringifyJson, sum, sumBy, sumPrecise, swap, tail,
  take, takeRight, takeRightWhile, takeWhile, tap, throttle, times, toNative, toggle, topK, trim, trimEnd,
  trimStart, truncate, unescape, unflattenObject, union, unionBy, unionWith, uniq, uniqBy, uniqByInPlace,
  uniqInPlace, uniqWith, uniqueId, unsetInPlace, unzip, updateAt, updateIn, upperFirst, upsertBy, values,
  variance, weightedSample, windowed, withDefaults, withTimeout, without, words, xor, xorBy, xorWith, zip,
  zipLongest, zipObject, zipWith,
} from 'sheaves';
import type {
  CaseOptions, Comparator, DeepDifference, ImmutableListBuilder, ImmutableMapBuilder, ImmutableSetBuilder,
  ImmutableSortedMapBuilder, ImmutableSortedSetBuilder, LazyAsyncChain, LazyChain, LinkedListNode,
  MemoizeOptions, OrderedJson, Paced, SortedRange, TruncateOptions,
} from 'sheaves';

interface Row {
  id: number;
  name: string;
  kind: 'fruit' | 'grain';
  tags: string[];
  price?: number;
  address: { city: string };
}
interface Sale extends Row {
  price: number;
}
interface Note {
  id: number;
  note: string;
}

/** Compiles when the value, typed with no help from its context, can be used as a `T`. */
declare function the<Actual>(value: Actual): { is<T>(...proof: [Actual] extends [T] ? [] : [got: Actual]): void };
declare function accepts<T>(value: T): void;
declare function valueOf<T>(): T;

declare const row: Row, rows: Row[], nested: Row[][], maybeRows: (Row | undefined)[], notes: Note[];
declare const record: Record<string, Row>, pairs: [string, Row][], stream: AsyncIterable<Row>;
declare const byName: Map<string, Row>, groups: Map<string, Row[]>, mixed: (string | number)[];
declare const n: number, numbers: number[], text: string, texts: string[], value: unknown, anything: any;
declare const idOf: (item: { id: number }) => number, isSale: (item: Row) => item is Sale;
declare const biMap: BiMap<string, Row>;
declare const deque: Deque<Row>;
declare const heap: Heap<Row>;
declare const linkedList: LinkedList<Row>;
declare const lruMap: LruMap<string, Row>;
declare const orderedMap: OrderedMap<string, Row>;
declare const orderedSet: OrderedSet<Row>;
declare const sortedList: SortedList<Row>;
declare const sortedMap: SortedMap<string, Row>;
declare const sortedSet: SortedSet<Row>;
declare const ttlMap: TtlMap<string, Row>;
declare const valueSortedMap: ValueSortedMap<string, Row>;
declare const immutableList: ImmutableList<Row>;
declare const immutableMap: ImmutableMap<string, Row>;
declare const immutableSet: ImmutableSet<Row>;
declare const immutableSortedMap: ImmutableSortedMap<string, Row>;
declare const immutableSortedSet: ImmutableSortedSet<Row>;
declare const lazyChain: LazyChain<Row>;
declare const lazyAsyncChain: LazyAsyncChain<Row>;
declare const immutableListBuilder: ImmutableListBuilder<Row>;
declare const immutableMapBuilder: ImmutableMapBuilder<string, Row>;
declare const immutableSetBuilder: ImmutableSetBuilder<Row>;
declare const immutableSortedMapBuilder: ImmutableSortedMapBuilder<string, Row>;
declare const immutableSortedSetBuilder: ImmutableSortedSetBuilder<Row>;

// append
the(append(rows, row)).is<Row[]>();
the(append<Row>(rows, row)).is<Row[]>();
the(flow(append)(rows, row)).is<Row[]>();
accepts<Parameters<typeof append<Row>>>([rows, row]);
the(valueOf<ReturnType<typeof append<Row>>>()).is<Row[]>();
accepts<typeof append>((a, b) => append(a, b));
accepts<typeof import('sheaves/append').default>(append);

// cartesianProduct
the(cartesianProduct(rows, numbers)).is<[Row, number][]>();
the(cartesianProduct<[Row, number]>(rows, numbers)).is<[Row, number][]>();
accepts<Parameters<typeof cartesianProduct<[Row, number]>>>([rows, numbers]);
the(valueOf<ReturnType<typeof cartesianProduct<[Row, number]>>>()).is<[Row, number][]>();
accepts<typeof import('sheaves/cartesianProduct').default>(cartesianProduct);

// castArray
the(castArray(rows)).is<Row[]>();
the(castArray<Row>(rows)).is<Row[]>();
the((castArray<Row>)(rows)).is<Row[]>();
the(flow(castArray)(rows)).is<unknown[]>();
the([rows].map(castArray)).is<unknown[][]>();
accepts<(a: Row[]) => Row[]>(castArray);
the(valueOf<ReturnType<typeof castArray<Row>>>()).is<Row[]>();
accepts<typeof castArray>((a) => castArray(a));
the(castArray(row)).is<Row[]>();
the(castArray<Row>(row)).is<Row[]>();
the((castArray<Row>)(row)).is<Row[]>();
the(flow(castArray)(row)).is<unknown[]>();
the([row].map(castArray)).is<unknown[][]>();
accepts<(a: Row) => Row[]>(castArray);
accepts<Parameters<typeof castArray<Row>>>([row]);
the(castArray(valueOf<string | number[]>())).is<(string | number)[]>();
the(castArray<string | number[]>(valueOf<string | number[]>())).is<(string | number[])[]>();
the((castArray<string | number[]>)(valueOf<string | number[]>())).is<(string | number[])[]>();
the(flow(castArray)(valueOf<string | number[]>())).is<unknown[]>();
the([valueOf<string | number[]>()].map(castArray)).is<unknown[][]>();
accepts<(a: string | number[]) => (string | number)[]>(castArray);
accepts<Parameters<typeof castArray<string | number[]>>>([valueOf<string | number[]>()]);
the(valueOf<ReturnType<typeof castArray<string | number[]>>>()).is<(string | number)[]>();
accepts<typeof import('sheaves/castArray').default>(castArray);

// chunk
the(chunk(rows, 2)).is<Row[][]>();
the(chunk<Row>(rows, 2)).is<Row[][]>();
the(flow(chunk)(rows, 2)).is<Row[][]>();
accepts<Parameters<typeof chunk<Row>>>([rows, 2]);
the(valueOf<ReturnType<typeof chunk<Row>>>()).is<Row[][]>();
accepts<typeof chunk>((a, b) => chunk(a, b));
accepts<typeof import('sheaves/chunk').default>(chunk);

// chunkBy
the(chunkBy(rows, (item) => item.id)).is<Row[][]>();
the(chunkBy<Row>(rows, (item) => item.id)).is<Row[][]>();
the((chunkBy<Row>)(rows, (item) => item.id)).is<Row[][]>();
accepts<(a: Row[], b: (item: Row) => number) => Row[][]>(chunkBy);
accepts<Parameters<typeof chunkBy<Row>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof chunkBy<Row>>>()).is<Row[][]>();
the(chunkBy(rows, 'kind')).is<Row[][]>();
the(chunkBy<Row>(rows, 'kind')).is<Row[][]>();
the((chunkBy<Row>)(rows, 'kind')).is<Row[][]>();
the(chunkBy<Row, 'kind'>(rows, 'kind')).is<Row[][]>();
the((chunkBy<Row, 'kind'>)(rows, 'kind')).is<Row[][]>();
accepts<(a: Row[], b: 'kind') => Row[][]>(chunkBy);
accepts<Parameters<typeof chunkBy<Row, 'kind'>>>([rows, 'kind']);
the(valueOf<ReturnType<typeof chunkBy<Row, 'kind'>>>()).is<Row[][]>();
the(chunkBy(rows, 'address.city')).is<Row[][]>();
accepts<typeof import('sheaves/chunkBy').default>(chunkBy);

// combinations
the(combinations(rows, 2)).is<Row[][]>();
the(combinations<Row>(rows, 2)).is<Row[][]>();
the(flow(combinations)(rows, 2)).is<Row[][]>();
accepts<Parameters<typeof combinations<Row>>>([rows, 2]);
the(valueOf<ReturnType<typeof combinations<Row>>>()).is<Row[][]>();
accepts<typeof combinations>((a, b) => combinations(a, b));
accepts<typeof import('sheaves/combinations').default>(combinations);

// compact
the(compact(maybeRows)).is<Row[]>();
the(compact<Row | undefined>(maybeRows)).is<Row[]>();
the(flow(compact)(maybeRows)).is<Row[]>();
the([maybeRows].map(compact)).is<Row[][]>();
accepts<Parameters<typeof compact<Row | undefined>>>([maybeRows]);
the(valueOf<ReturnType<typeof compact<Row | undefined>>>()).is<Row[]>();
accepts<typeof compact>((a) => compact(a));
accepts<typeof import('sheaves/compact').default>(compact);

// concat
the(concat(rows, numbers)).is<(number | Row)[]>();
the(concat<[Row, number]>(rows, numbers)).is<(number | Row)[]>();
accepts<Parameters<typeof concat<[Row, number]>>>([rows, numbers]);
the(valueOf<ReturnType<typeof concat<[Row, number]>>>()).is<(number | Row)[]>();
accepts<typeof import('sheaves/concat').default>(concat);

// copyWithin
the(copyWithin(rows, 0, 1)).is<Row[]>();
the(copyWithin<Row>(rows, 0, 1)).is<Row[]>();
the(flow(copyWithin)(rows, 0, 1)).is<Row[]>();
accepts<Parameters<typeof copyWithin<Row>>>([rows, 0, 1]);
the(valueOf<ReturnType<typeof copyWithin<Row>>>()).is<Row[]>();
accepts<typeof copyWithin>((a, b, c) => copyWithin(a, b, c));
accepts<typeof import('sheaves/copyWithin').default>(copyWithin);

// drop
the(drop(rows, 1)).is<Row[]>();
the(drop<Row>(rows, 1)).is<Row[]>();
the(flow(drop)(rows, 1)).is<Row[]>();
accepts<Parameters<typeof drop<Row>>>([rows, 1]);
the(valueOf<ReturnType<typeof drop<Row>>>()).is<Row[]>();
accepts<typeof drop>((a, b) => drop(a, b));
accepts<typeof import('sheaves/drop').default>(drop);

// dropRight
the(dropRight(rows, 1)).is<Row[]>();
the(dropRight<Row>(rows, 1)).is<Row[]>();
the(flow(dropRight)(rows, 1)).is<Row[]>();
accepts<Parameters<typeof dropRight<Row>>>([rows, 1]);
the(valueOf<ReturnType<typeof dropRight<Row>>>()).is<Row[]>();
accepts<typeof dropRight>((a, b) => dropRight(a, b));
accepts<typeof import('sheaves/dropRight').default>(dropRight);

// dropRightWhile
the(dropRightWhile(rows, (item) => item.id > 0)).is<Row[]>();
the(dropRightWhile<Row>(rows, (item) => item.id > 0)).is<Row[]>();
the(flow(dropRightWhile)(rows, (item) => item.id > 0)).is<Row[]>();
accepts<Parameters<typeof dropRightWhile<Row>>>([rows, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof dropRightWhile<Row>>>()).is<Row[]>();
accepts<typeof dropRightWhile>((a, b) => dropRightWhile(a, b));
accepts<typeof import('sheaves/dropRightWhile').default>(dropRightWhile);

// dropWhile
the(dropWhile(rows, (item) => item.id > 0)).is<Row[]>();
the(dropWhile<Row>(rows, (item) => item.id > 0)).is<Row[]>();
the(flow(dropWhile)(rows, (item) => item.id > 0)).is<Row[]>();
accepts<Parameters<typeof dropWhile<Row>>>([rows, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof dropWhile<Row>>>()).is<Row[]>();
accepts<typeof dropWhile>((a, b) => dropWhile(a, b));
accepts<typeof import('sheaves/dropWhile').default>(dropWhile);

// fill
the(fill(rows, null)).is<(Row | null)[]>();
the(fill<Row, null>(rows, null)).is<(Row | null)[]>();
the(flow(fill)(rows, null)).is<(Row | null)[]>();
accepts<Parameters<typeof fill<Row, null>>>([rows, null]);
the(valueOf<ReturnType<typeof fill<Row, null>>>()).is<(Row | null)[]>();
accepts<typeof fill>((a, b) => fill(a, b));
accepts<typeof import('sheaves/fill').default>(fill);

// filter
the(filter(rows, (item) => item.id > 0)).is<Row[]>();
the(filter<Row>(rows, (item) => item.id > 0)).is<Row[]>();
the((filter<Row>)(rows, (item) => item.id > 0)).is<Row[]>();
accepts<(a: Row[], b: (item: NoInfer<Row>) => boolean) => Row[]>(filter);
accepts<Parameters<typeof filter<Row>>>([rows, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof filter<Row>>>()).is<Row[]>();
the(filter(maybeRows, isNotNil)).is<Row[]>();
the(filter<Row | undefined>(maybeRows, isNotNil)).is<(Row | undefined)[]>();
the((filter<Row | undefined>)(maybeRows, isNotNil)).is<(Row | undefined)[]>();
the(filter<Row | undefined, Row>(maybeRows, isNotNil)).is<Row[]>();
the((filter<Row | undefined, Row>)(maybeRows, isNotNil)).is<Row[]>();
the(flow(filter)(maybeRows, isNotNil)).is<unknown[]>();
accepts<(a: (Row | undefined)[], b: <T>(value: T | null | undefined) => value is NonNullable<T>) => Row[]>(filter);
accepts<Parameters<typeof filter<Row | undefined, Row>>>([maybeRows, isNotNil]);
the(valueOf<ReturnType<typeof filter<Row | undefined, Row>>>()).is<Row[]>();
the(filter(valueOf<(string | string[])[]>(), isArray)).is<string[][]>();
the(filter<string | string[]>(valueOf<(string | string[])[]>(), isArray)).is<(string | string[])[]>();
the((filter<string | string[]>)(valueOf<(string | string[])[]>(), isArray)).is<(string | string[])[]>();
the(filter<string | string[], readonly unknown[], unknown>(valueOf<(string | string[])[]>(), isArray)).is<string[][]>();
the((filter<string | string[], readonly unknown[], unknown>)(valueOf<(string | string[])[]>(), isArray)).is<string[][]>();
the(flow(filter)(valueOf<(string | string[])[]>(), isArray)).is<unknown[]>();
accepts<(a: (string | string[])[], b: { <T>(value: Iterable<T> | null | undefined): value is readonly T[]; (value: unknown): value is readonly unknown[]; }) => string[][]>(filter);
accepts<Parameters<typeof filter<string | string[], readonly unknown[], unknown>>>([valueOf<(string | string[])[]>(), isArray]);
the(valueOf<ReturnType<typeof filter<string | string[], readonly unknown[], unknown>>>()).is<string[][]>();
the(filter(maybeRows, Boolean)).is<(Row | undefined)[]>();
the(filter<Row | undefined>(maybeRows, Boolean)).is<(Row | undefined)[]>();
the((filter<Row | undefined>)(maybeRows, Boolean)).is<(Row | undefined)[]>();
the(flow(filter)(maybeRows, Boolean)).is<unknown[]>();
accepts<(a: (Row | undefined)[], b: BooleanConstructor) => (Row | undefined)[]>(filter);
accepts<Parameters<typeof filter<Row | undefined>>>([maybeRows, Boolean]);
the(valueOf<ReturnType<typeof filter<Row | undefined>>>()).is<(Row | undefined)[]>();
the(filter(rows, isSale)).is<Sale[]>();
the(filter<Row>(rows, isSale)).is<Row[]>();
the((filter<Row>)(rows, isSale)).is<Row[]>();
the(filter<Row, Sale>(rows, isSale)).is<Sale[]>();
the((filter<Row, Sale>)(rows, isSale)).is<Sale[]>();
accepts<(a: Row[], b: (item: Row) => item is Sale) => Sale[]>(filter);
accepts<Parameters<typeof filter<Row, Sale>>>([rows, isSale]);
the(valueOf<ReturnType<typeof filter<Row, Sale>>>()).is<Sale[]>();
the(filter(rows, isNotNil)).is<Row[]>();
the(filter<Row>(rows, isNotNil)).is<Row[]>();
the((filter<Row>)(rows, isNotNil)).is<Row[]>();
the(filter<Row, Row>(rows, isNotNil)).is<Row[]>();
the((filter<Row, Row>)(rows, isNotNil)).is<Row[]>();
the(flow(filter)(rows, isNotNil)).is<unknown[]>();
accepts<(a: Row[], b: <T>(value: T | null | undefined) => value is NonNullable<T>) => Row[]>(filter);
accepts<Parameters<typeof filter<Row, Row>>>([rows, isNotNil]);
the(valueOf<ReturnType<typeof filter<Row, Row>>>()).is<Row[]>();
accepts<typeof import('sheaves/filter').default>(filter);

// filterMap
the(filterMap(rows, (item) => (item.id ? item : undefined))).is<Row[]>();
the(filterMap<Row, Row>(rows, (item) => (item.id ? item : undefined))).is<Row[]>();
the(flow(filterMap)(rows, (item) => (item.id ? item : undefined))).is<Row[]>();
accepts<Parameters<typeof filterMap<Row, Row>>>([rows, (item) => (item.id ? item : undefined)]);
the(valueOf<ReturnType<typeof filterMap<Row, Row>>>()).is<Row[]>();
accepts<typeof filterMap>((a, b) => filterMap(a, b));
accepts<typeof import('sheaves/filterMap').default>(filterMap);

// flatMap
the(flatMap(rows, (item) => [item, item])).is<Row[]>();
the(flatMap<Row, Row>(rows, (item) => [item, item])).is<Row[]>();
the(flow(flatMap)(rows, (item) => [item, item])).is<unknown[]>();
accepts<(a: Row[], b: (item: Row) => Row[]) => Row[]>(flatMap);
the(flatMap(rows, 'tags')).is<string[]>();
the(flatMap<Row>(rows, 'tags')).is<(string | number | { city: string; } | undefined)[]>();
the((flatMap<Row>)(rows, 'tags')).is<(string | number | { city: string; } | undefined)[]>();
the(flatMap<Row, 'tags'>(rows, 'tags')).is<string[]>();
the((flatMap<Row, 'tags'>)(rows, 'tags')).is<string[]>();
accepts<(a: Row[], b: 'tags') => string[]>(flatMap);
the(valueOf<ReturnType<typeof flatMap<Row, 'tags'>>>()).is<'tags'[]>();
accepts<typeof import('sheaves/flatMap').default>(flatMap);

// flatten
the(flatten(nested)).is<Row[]>();
the(flatten<Row[]>(nested)).is<Row[]>();
the(flatten<Row[], 1>(nested)).is<Row[]>();
the(flow(flatten)(nested)).is<Row[]>();
the([nested].map(flatten)).is<FlatArray<Row[], 0 | 1 | 2 | -1 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16 | 17 | 18 | 19 | 20>[][]>();
accepts<Parameters<typeof flatten<Row[], 1>>>([nested]);
the(valueOf<ReturnType<typeof flatten<Row[], 1>>>()).is<Row[]>();
accepts<typeof flatten>((a) => flatten(a));
the(flatten([nested], 2)).is<Row[]>();
the(flatten<Row[][], 2>([nested], 2)).is<Row[]>();
the(flow(flatten)([nested], 2)).is<Row[]>();
accepts<typeof import('sheaves/flatten').default>(flatten);

// flattenDeep
the(flattenDeep(nested)).is<Row[]>();
the(flattenDeep<Row[]>(nested)).is<Row[]>();
the(flow(flattenDeep)(nested)).is<Row[]>();
the([nested].map(flattenDeep)).is<Row[][]>();
accepts<Parameters<typeof flattenDeep<Row[]>>>([nested]);
the(valueOf<ReturnType<typeof flattenDeep<Row[]>>>()).is<Row[]>();
accepts<typeof flattenDeep>((a) => flattenDeep(a));
accepts<typeof import('sheaves/flattenDeep').default>(flattenDeep);

// forEach
the(forEach(rows, (item) => item.id)).is<void>();
the(forEach<Row>(rows, (item) => item.id)).is<void>();
the(flow(forEach)(rows, (item) => item.id)).is<void>();
accepts<Parameters<typeof forEach<Row>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof forEach<Row>>>()).is<void>();
accepts<typeof forEach>((a, b) => forEach(a, b));
accepts<typeof import('sheaves/forEach').default>(forEach);

// forEachRight
the(forEachRight(rows, (item) => item.id)).is<void>();
the(forEachRight<Row>(rows, (item) => item.id)).is<void>();
the(flow(forEachRight)(rows, (item) => item.id)).is<void>();
accepts<Parameters<typeof forEachRight<Row>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof forEachRight<Row>>>()).is<void>();
accepts<typeof forEachRight>((a, b) => forEachRight(a, b));
accepts<typeof import('sheaves/forEachRight').default>(forEachRight);

// head
the(head(rows)).is<Row | undefined>();
the(head<Row>(rows)).is<Row | undefined>();
the((head<Row>)(rows)).is<Row | undefined>();
the(flow(head)(rows)).is<unknown>();
the([rows].map(head)).is<unknown[]>();
accepts<(a: Row[]) => Row | undefined>(head);
accepts<Parameters<typeof head<Row>>>([rows]);
the(valueOf<ReturnType<typeof head<Row>>>()).is<Row | undefined>();
accepts<typeof head>((a) => head(a));
the(head([row] as const)).is<Row>();
the(head<Row>([row] as const)).is<Row>();
the((head<Row>)([row] as const)).is<Row>();
the(flow(head)([row] as const)).is<unknown>();
the([[row] as const].map(head)).is<unknown[]>();
accepts<(a: readonly [Row]) => Row>(head);
accepts<Parameters<typeof head<Row>>>([[row] as const]);
accepts<typeof import('sheaves/head').default>(head);

// initial
the(initial(rows)).is<Row[]>();
the(initial<Row>(rows)).is<Row[]>();
the(flow(initial)(rows)).is<Row[]>();
the([rows].map(initial)).is<Row[][]>();
accepts<Parameters<typeof initial<Row>>>([rows]);
the(valueOf<ReturnType<typeof initial<Row>>>()).is<Row[]>();
accepts<typeof initial>((a) => initial(a));
accepts<typeof import('sheaves/initial').default>(initial);

// insertAt
the(insertAt(rows, 1, row)).is<Row[]>();
the(insertAt<Row>(rows, 1, row)).is<Row[]>();
the(flow(insertAt)(rows, 1, row)).is<Row[]>();
accepts<Parameters<typeof insertAt<Row>>>([rows, 1, row]);
the(valueOf<ReturnType<typeof insertAt<Row>>>()).is<Row[]>();
accepts<typeof insertAt>((a, b, c) => insertAt(a, b, c));
accepts<typeof import('sheaves/insertAt').default>(insertAt);

// intercalate
the(intercalate(nested, [null])).is<(Row | null)[]>();
the(intercalate<Row, null>(nested, [null])).is<(Row | null)[]>();
the(flow(intercalate)(nested, [null])).is<(Row | null)[]>();
accepts<Parameters<typeof intercalate<Row, null>>>([nested, [null]]);
the(valueOf<ReturnType<typeof intercalate<Row, null>>>()).is<(Row | null)[]>();
accepts<typeof intercalate>((a, b) => intercalate(a, b));
accepts<typeof import('sheaves/intercalate').default>(intercalate);

// interleave
the(interleave(rows, numbers)).is<(number | Row)[]>();
the(interleave<[Row, number]>(rows, numbers)).is<(number | Row)[]>();
accepts<Parameters<typeof interleave<[Row, number]>>>([rows, numbers]);
the(valueOf<ReturnType<typeof interleave<[Row, number]>>>()).is<(number | Row)[]>();
accepts<typeof import('sheaves/interleave').default>(interleave);

// intersperse
the(intersperse(rows, null)).is<(Row | null)[]>();
the(intersperse<Row, null>(rows, null)).is<(Row | null)[]>();
the(flow(intersperse)(rows, null)).is<(Row | null)[]>();
accepts<Parameters<typeof intersperse<Row, null>>>([rows, null]);
the(valueOf<ReturnType<typeof intersperse<Row, null>>>()).is<(Row | null)[]>();
accepts<typeof intersperse>((a, b) => intersperse(a, b));
accepts<typeof import('sheaves/intersperse').default>(intersperse);

// join
the(join(rows, ', ')).is<string>();
the(flow(join)(rows, ', ')).is<string>();
accepts<typeof import('sheaves/join').default>(join);

// last
the(last(rows)).is<Row | undefined>();
the(last<Row>(rows)).is<Row | undefined>();
the((last<Row>)(rows)).is<Row | undefined>();
the(flow(last)(rows)).is<unknown>();
the([rows].map(last)).is<unknown[]>();
accepts<(a: Row[]) => Row | undefined>(last);
accepts<Parameters<typeof last<Row>>>([rows]);
the(valueOf<ReturnType<typeof last<Row>>>()).is<Row | undefined>();
accepts<typeof last>((a) => last(a));
the(last([row] as const)).is<Row>();
the(last<Row>([row] as const)).is<Row>();
the((last<Row>)([row] as const)).is<Row>();
the(flow(last)([row] as const)).is<unknown>();
the([[row] as const].map(last)).is<unknown[]>();
accepts<(a: readonly [Row]) => Row>(last);
accepts<Parameters<typeof last<Row>>>([[row] as const]);
accepts<typeof import('sheaves/last').default>(last);

// map
the(map(rows, (item) => item.id)).is<number[]>();
the(map<Row, number>(rows, (item) => item.id)).is<number[]>();
the((map<Row, number>)(rows, (item) => item.id)).is<number[]>();
accepts<(a: Row[], b: (item: Row) => number) => number[]>(map);
accepts<Parameters<typeof map<Row, number>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof map<Row, number>>>()).is<number[]>();
the(map(rows, 'name')).is<string[]>();
the(map<Row>(rows, 'name')).is<(string | number | string[] | { city: string; } | undefined)[]>();
the((map<Row>)(rows, 'name')).is<(string | number | string[] | { city: string; } | undefined)[]>();
the(map<Row, 'name'>(rows, 'name')).is<string[]>();
the((map<Row, 'name'>)(rows, 'name')).is<string[]>();
accepts<(a: Row[], b: 'name') => string[]>(map);
the(valueOf<ReturnType<typeof map<Row, 'name'>>>()).is<'name'[]>();
the(map(texts, 'length')).is<number[]>();
the(map<string, 'length'>(texts, 'length')).is<number[]>();
the((map<string, 'length'>)(texts, 'length')).is<number[]>();
accepts<(a: string[], b: 'length') => number[]>(map);
the(valueOf<ReturnType<typeof map<string, 'length'>>>()).is<'length'[]>();
the(map(pairs, 1)).is<Row[]>();
the(map<[string, Row], 1>(pairs, 1)).is<Row[]>();
the((map<[string, Row], 1>)(pairs, 1)).is<Row[]>();
accepts<(a: [string, Row][], b: 1) => Row[]>(map);
the(valueOf<ReturnType<typeof map<[string, Row], 1>>>()).is<1[]>();
the(map(rows, (item) => item)).is<Row[]>();
the(map<Row, Row>(rows, (item) => item)).is<Row[]>();
the(flow(map)(rows, (item) => item)).is<unknown[]>();
accepts<(a: Row[], b: (item: Row) => Row) => Row[]>(map);
the(map(rows, (item) => item.name)).is<string[]>();
the(map<Row, string>(rows, (item) => item.name)).is<string[]>();
the((map<Row, string>)(rows, (item) => item.name)).is<string[]>();
accepts<(a: Row[], b: (item: Row) => string) => string[]>(map);
accepts<Parameters<typeof map<Row, string>>>([rows, (item) => item.name]);
the(valueOf<ReturnType<typeof map<Row, string>>>()).is<string[]>();
the(map(maybeRows, 'name')).is<(string | undefined)[]>();
the(map<Row | undefined, 'name'>(maybeRows, 'name')).is<(string | undefined)[]>();
the((map<Row | undefined, 'name'>)(maybeRows, 'name')).is<(string | undefined)[]>();
accepts<(a: (Row | undefined)[], b: 'name') => (string | undefined)[]>(map);
the(valueOf<ReturnType<typeof map<Row | undefined, 'name'>>>()).is<'name'[]>();
the(map(valueOf<Map<string, number>[]>(), 'rye')).is<(number | undefined)[]>();
the(map<Map<string, number>, 'rye'>(valueOf<Map<string, number>[]>(), 'rye')).is<(number | undefined)[]>();
the((map<Map<string, number>, 'rye'>)(valueOf<Map<string, number>[]>(), 'rye')).is<(number | undefined)[]>();
accepts<(a: Map<string, number>[], b: 'rye') => (number | undefined)[]>(map);
the(valueOf<ReturnType<typeof map<Map<string, number>, 'rye'>>>()).is<'rye'[]>();
the(map(rows, 'address.city')).is<string[]>();
the(map(maybeRows, 'address.city')).is<(string | undefined)[]>();
accepts<typeof import('sheaves/map').default>(map);

// move
the(move(rows, 0, 1)).is<Row[]>();
the(move<Row>(rows, 0, 1)).is<Row[]>();
the(flow(move)(rows, 0, 1)).is<Row[]>();
accepts<Parameters<typeof move<Row>>>([rows, 0, 1]);
the(valueOf<ReturnType<typeof move<Row>>>()).is<Row[]>();
accepts<typeof move>((a, b, c) => move(a, b, c));
accepts<typeof import('sheaves/move').default>(move);

// nth
the(nth(rows, -1)).is<Row | undefined>();
the(nth<Row>(rows, -1)).is<Row | undefined>();
the(flow(nth)(rows, -1)).is<Row | undefined>();
accepts<Parameters<typeof nth<Row>>>([rows, -1]);
the(valueOf<ReturnType<typeof nth<Row>>>()).is<Row | undefined>();
accepts<typeof nth>((a, b) => nth(a, b));
accepts<typeof import('sheaves/nth').default>(nth);

// pairwise
the(pairwise(rows)).is<[Row, Row][]>();
the(pairwise<Row>(rows)).is<[Row, Row][]>();
the(flow(pairwise)(rows)).is<[Row, Row][]>();
the([rows].map(pairwise)).is<[Row, Row][][]>();
accepts<Parameters<typeof pairwise<Row>>>([rows]);
the(valueOf<ReturnType<typeof pairwise<Row>>>()).is<[Row, Row][]>();
accepts<typeof pairwise>((a) => pairwise(a));
accepts<typeof import('sheaves/pairwise').default>(pairwise);

// partition
the(partition(rows, (item) => item.id > 0)).is<[passed: Row[], failed: Row[]]>();
the(partition<Row>(rows, (item) => item.id > 0)).is<[passed: Row[], failed: Row[]]>();
the((partition<Row>)(rows, (item) => item.id > 0)).is<[passed: Row[], failed: Row[]]>();
accepts<(a: Row[], b: (item: NoInfer<Row>) => boolean) => [passed: Row[], failed: Row[]]>(partition);
accepts<Parameters<typeof partition<Row>>>([rows, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof partition<Row>>>()).is<[passed: Row[], failed: Row[]]>();
the(partition(mixed, isNumber)).is<[passed: number[], failed: string[]]>();
the(partition<string | number>(mixed, isNumber)).is<[passed: (string | number)[], failed: (string | number)[]]>();
the((partition<string | number>)(mixed, isNumber)).is<[passed: (string | number)[], failed: (string | number)[]]>();
the(partition<string | number, number>(mixed, isNumber)).is<[passed: number[], failed: string[]]>();
the((partition<string | number, number>)(mixed, isNumber)).is<[passed: number[], failed: string[]]>();
the(flow(partition)(mixed, isNumber)).is<[passed: unknown[], failed: unknown[]]>();
accepts<(a: (string | number)[], b: (value: unknown) => value is number) => [passed: number[], failed: string[]]>(partition);
accepts<Parameters<typeof partition<string | number, number>>>([mixed, isNumber]);
the(valueOf<ReturnType<typeof partition<string | number, number>>>()).is<[passed: number[], failed: string[]]>();
the(partition(rows, isSale)).is<[passed: Sale[], failed: Row[]]>();
the(partition<Row>(rows, isSale)).is<[passed: Row[], failed: Row[]]>();
the((partition<Row>)(rows, isSale)).is<[passed: Row[], failed: Row[]]>();
the(partition<Row, Sale>(rows, isSale)).is<[passed: Sale[], failed: Row[]]>();
the((partition<Row, Sale>)(rows, isSale)).is<[passed: Sale[], failed: Row[]]>();
accepts<(a: Row[], b: (item: Row) => item is Sale) => [passed: Sale[], failed: Row[]]>(partition);
accepts<Parameters<typeof partition<Row, Sale>>>([rows, isSale]);
the(valueOf<ReturnType<typeof partition<Row, Sale>>>()).is<[passed: Sale[], failed: Row[]]>();
the(partition(rows, isNotNil)).is<[passed: Row[], failed: never[]]>();
the(partition<Row>(rows, isNotNil)).is<[passed: Row[], failed: Row[]]>();
the((partition<Row>)(rows, isNotNil)).is<[passed: Row[], failed: Row[]]>();
the(partition<Row, Row>(rows, isNotNil)).is<[passed: Row[], failed: never[]]>();
the((partition<Row, Row>)(rows, isNotNil)).is<[passed: Row[], failed: never[]]>();
the(flow(partition)(rows, isNotNil)).is<[passed: unknown[], failed: unknown[]]>();
accepts<(a: Row[], b: <T>(value: T | null | undefined) => value is NonNullable<T>) => [passed: Row[], failed: never[]]>(partition);
accepts<Parameters<typeof partition<Row, Row>>>([rows, isNotNil]);
the(valueOf<ReturnType<typeof partition<Row, Row>>>()).is<[passed: Row[], failed: never[]]>();
accepts<typeof import('sheaves/partition').default>(partition);

// permutations
the(permutations(rows, 2)).is<Row[][]>();
the(permutations<Row>(rows, 2)).is<Row[][]>();
the(flow(permutations)(rows, 2)).is<Row[][]>();
accepts<Parameters<typeof permutations<Row>>>([rows, 2]);
the(valueOf<ReturnType<typeof permutations<Row>>>()).is<Row[][]>();
accepts<typeof permutations>((a, b) => permutations(a, b));
accepts<typeof import('sheaves/permutations').default>(permutations);

// prepend
the(prepend(rows, row)).is<Row[]>();
the(prepend<Row>(rows, row)).is<Row[]>();
the(flow(prepend)(rows, row)).is<Row[]>();
accepts<Parameters<typeof prepend<Row>>>([rows, row]);
the(valueOf<ReturnType<typeof prepend<Row>>>()).is<Row[]>();
accepts<typeof prepend>((a, b) => prepend(a, b));
accepts<typeof import('sheaves/prepend').default>(prepend);

// range
the(range(n)).is<number[]>();
the([n].map(range)).is<number[][]>();
accepts<(a: number) => number[]>(range);
the(valueOf<ReturnType<typeof range>>()).is<number[]>();
accepts<typeof range>((a) => range(a));
the(range(n, 10, 2)).is<number[]>();
the(flow(range)(n, 10, 2)).is<number[]>();
accepts<(a: number, b: 10, c: 2) => number[]>(range);
accepts<Parameters<typeof range>>([n, 10, 2]);
accepts<typeof import('sheaves/range').default>(range);

// rangeInclusive
the(rangeInclusive(n, 10, 2)).is<number[]>();
the(flow(rangeInclusive)(n, 10, 2)).is<number[]>();
accepts<typeof import('sheaves/rangeInclusive').default>(rangeInclusive);

// reduce
the(reduce(rows, (total, item) => total + Number(item.id), 0)).is<number>();
the(reduce<Row, number>(rows, (total, item) => total + Number(item.id), 0)).is<number>();
the((reduce<Row, number>)(rows, (total, item) => total + Number(item.id), 0)).is<number>();
accepts<(a: Row[], b: (total: number, item: Row) => number, c: 0) => number>(reduce);
accepts<Parameters<typeof reduce<Row, number>>>([rows, (total, item) => total + Number(item.id), 0]);
the(valueOf<ReturnType<typeof reduce<Row, number>>>()).is<number>();
the(reduce(rows, (best, item) => (item.id > best.id ? item : best))).is<Row>();
the(reduce<Row>(rows, (best, item) => (item.id > best.id ? item : best))).is<Row>();
the((reduce<Row>)(rows, (best, item) => (item.id > best.id ? item : best))).is<Row>();
accepts<(a: Row[], b: (best: Row, item: Row) => Row) => Row>(reduce);
accepts<Parameters<typeof reduce<Row>>>([rows, (best, item) => (item.id > best.id ? item : best)]);
the(valueOf<ReturnType<typeof reduce<Row>>>()).is<Row>();
accepts<typeof import('sheaves/reduce').default>(reduce);

// reduceRight
the(reduceRight(rows, (total, item) => total + Number(item.id), 0)).is<number>();
the(reduceRight<Row, number>(rows, (total, item) => total + Number(item.id), 0)).is<number>();
the((reduceRight<Row, number>)(rows, (total, item) => total + Number(item.id), 0)).is<number>();
accepts<(a: Row[], b: (total: number, item: Row) => number, c: 0) => number>(reduceRight);
accepts<Parameters<typeof reduceRight<Row, number>>>([rows, (total, item) => total + Number(item.id), 0]);
the(valueOf<ReturnType<typeof reduceRight<Row, number>>>()).is<number>();
the(reduceRight(rows, (best, item) => (item.id > best.id ? item : best))).is<Row>();
the(reduceRight<Row>(rows, (best, item) => (item.id > best.id ? item : best))).is<Row>();
the((reduceRight<Row>)(rows, (best, item) => (item.id > best.id ? item : best))).is<Row>();
accepts<(a: Row[], b: (best: Row, item: Row) => Row) => Row>(reduceRight);
accepts<Parameters<typeof reduceRight<Row>>>([rows, (best, item) => (item.id > best.id ? item : best)]);
the(valueOf<ReturnType<typeof reduceRight<Row>>>()).is<Row>();
accepts<typeof import('sheaves/reduceRight').default>(reduceRight);

// reject
the(reject(rows, (item) => item.id > 0)).is<Row[]>();
the(reject<Row>(rows, (item) => item.id > 0)).is<Row[]>();
the((reject<Row>)(rows, (item) => item.id > 0)).is<Row[]>();
accepts<(a: Row[], b: (item: NoInfer<Row>) => boolean) => Row[]>(reject);
accepts<Parameters<typeof reject<Row>>>([rows, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof reject<Row>>>()).is<Row[]>();
the(reject(maybeRows, isNil)).is<Row[]>();
the(reject<Row | undefined>(maybeRows, isNil)).is<(Row | undefined)[]>();
the((reject<Row | undefined>)(maybeRows, isNil)).is<(Row | undefined)[]>();
the(reject<Row | undefined, null | undefined, unknown>(maybeRows, isNil)).is<Row[]>();
the((reject<Row | undefined, null | undefined, unknown>)(maybeRows, isNil)).is<Row[]>();
the(flow(reject)(maybeRows, isNil)).is<unknown[]>();
accepts<(a: (Row | undefined)[], b: (value: unknown) => value is null | undefined) => Row[]>(reject);
accepts<Parameters<typeof reject<Row | undefined, null | undefined, unknown>>>([maybeRows, isNil]);
the(valueOf<ReturnType<typeof reject<Row | undefined, null | undefined, unknown>>>()).is<Row[]>();
the(reject(rows, isSale)).is<Row[]>();
the(reject<Row>(rows, isSale)).is<Row[]>();
the((reject<Row>)(rows, isSale)).is<Row[]>();
the(reject<Row, Sale>(rows, isSale)).is<Row[]>();
the((reject<Row, Sale>)(rows, isSale)).is<Row[]>();
accepts<(a: Row[], b: (item: Row) => item is Sale) => Row[]>(reject);
accepts<Parameters<typeof reject<Row, Sale>>>([rows, isSale]);
the(valueOf<ReturnType<typeof reject<Row, Sale>>>()).is<Row[]>();
the(reject(rows, isNotNil)).is<never[]>();
the(reject<Row>(rows, isNotNil)).is<Row[]>();
the((reject<Row>)(rows, isNotNil)).is<Row[]>();
the(reject<Row, Row>(rows, isNotNil)).is<never[]>();
the((reject<Row, Row>)(rows, isNotNil)).is<never[]>();
the(flow(reject)(rows, isNotNil)).is<unknown[]>();
accepts<(a: Row[], b: <T>(value: T | null | undefined) => value is NonNullable<T>) => never[]>(reject);
accepts<Parameters<typeof reject<Row, Row>>>([rows, isNotNil]);
the(valueOf<ReturnType<typeof reject<Row, Row>>>()).is<never[]>();
accepts<typeof import('sheaves/reject').default>(reject);

// removeAt
the(removeAt(rows, 1)).is<Row[]>();
the(removeAt<Row>(rows, 1)).is<Row[]>();
the(flow(removeAt)(rows, 1)).is<Row[]>();
accepts<Parameters<typeof removeAt<Row>>>([rows, 1]);
the(valueOf<ReturnType<typeof removeAt<Row>>>()).is<Row[]>();
accepts<typeof removeAt>((a, b) => removeAt(a, b));
accepts<typeof import('sheaves/removeAt').default>(removeAt);

// replaceAt
the(replaceAt(rows, 1, row)).is<Row[]>();
the(replaceAt<Row>(rows, 1, row)).is<Row[]>();
the(flow(replaceAt)(rows, 1, row)).is<Row[]>();
accepts<Parameters<typeof replaceAt<Row>>>([rows, 1, row]);
the(valueOf<ReturnType<typeof replaceAt<Row>>>()).is<Row[]>();
accepts<typeof replaceAt>((a, b, c) => replaceAt(a, b, c));
accepts<typeof import('sheaves/replaceAt').default>(replaceAt);

// replaceValue
the(replaceValue(rows, row, null)).is<(Row | null)[]>();
the(replaceValue<Row, null>(rows, row, null)).is<(Row | null)[]>();
the(flow(replaceValue)(rows, row, null)).is<(Row | null)[]>();
accepts<Parameters<typeof replaceValue<Row, null>>>([rows, row, null]);
the(valueOf<ReturnType<typeof replaceValue<Row, null>>>()).is<(Row | null)[]>();
accepts<typeof replaceValue>((a, b, c) => replaceValue(a, b, c));
accepts<typeof import('sheaves/replaceValue').default>(replaceValue);

// replicate
the(replicate(row, 2)).is<Row[]>();
the(replicate<Row>(row, 2)).is<Row[]>();
the(flow(replicate)(row, 2)).is<Row[]>();
accepts<Parameters<typeof replicate<Row>>>([row, 2]);
the(valueOf<ReturnType<typeof replicate<Row>>>()).is<Row[]>();
accepts<typeof replicate>((a, b) => replicate(a, b));
accepts<typeof import('sheaves/replicate').default>(replicate);

// reverse
the(reverse(rows)).is<Row[]>();
the(reverse<Row>(rows)).is<Row[]>();
the(flow(reverse)(rows)).is<Row[]>();
the([rows].map(reverse)).is<Row[][]>();
accepts<Parameters<typeof reverse<Row>>>([rows]);
the(valueOf<ReturnType<typeof reverse<Row>>>()).is<Row[]>();
accepts<typeof reverse>((a) => reverse(a));
accepts<typeof import('sheaves/reverse').default>(reverse);

// rotate
the(rotate(rows, 1)).is<Row[]>();
the(rotate<Row>(rows, 1)).is<Row[]>();
the(flow(rotate)(rows, 1)).is<Row[]>();
accepts<Parameters<typeof rotate<Row>>>([rows, 1]);
the(valueOf<ReturnType<typeof rotate<Row>>>()).is<Row[]>();
accepts<typeof rotate>((a, b) => rotate(a, b));
accepts<typeof import('sheaves/rotate').default>(rotate);

// scan
the(scan(rows, (total, item) => total + Number(item.id), 0)).is<number[]>();
the(scan<Row, number>(rows, (total, item) => total + Number(item.id), 0)).is<number[]>();
the(flow(scan)(rows, (total, item) => total + Number(item.id), 0)).is<number[]>();
accepts<Parameters<typeof scan<Row, number>>>([rows, (total, item) => total + Number(item.id), 0]);
the(valueOf<ReturnType<typeof scan<Row, number>>>()).is<number[]>();
accepts<typeof scan>((a, b, c) => scan(a, b, c));
accepts<typeof import('sheaves/scan').default>(scan);

// slice
the(slice(rows, 1, -1)).is<Row[]>();
the(slice<Row>(rows, 1, -1)).is<Row[]>();
the(flow(slice)(rows, 1, -1)).is<Row[]>();
accepts<Parameters<typeof slice<Row>>>([rows, 1, -1]);
the(valueOf<ReturnType<typeof slice<Row>>>()).is<Row[]>();
accepts<typeof slice>((a, b, c) => slice(a, b, c));
accepts<typeof import('sheaves/slice').default>(slice);

// splice
the(splice(rows, 1, 1, row)).is<Row[]>();
the(splice<Row>(rows, 1, 1, row)).is<Row[]>();
the(flow(splice)(rows, 1, 1, row)).is<Row[]>();
accepts<Parameters<typeof splice<Row>>>([rows, 1, 1, row]);
the(valueOf<ReturnType<typeof splice<Row>>>()).is<Row[]>();
accepts<typeof splice>((a, b, c, d) => splice(a, b, c, d));
accepts<typeof import('sheaves/splice').default>(splice);

// splitAt
the(splitAt(rows, 1)).is<[before: Row[], rest: Row[]]>();
the(splitAt<Row>(rows, 1)).is<[before: Row[], rest: Row[]]>();
the(flow(splitAt)(rows, 1)).is<[before: Row[], rest: Row[]]>();
accepts<Parameters<typeof splitAt<Row>>>([rows, 1]);
the(valueOf<ReturnType<typeof splitAt<Row>>>()).is<[before: Row[], rest: Row[]]>();
accepts<typeof splitAt>((a, b) => splitAt(a, b));
accepts<typeof import('sheaves/splitAt').default>(splitAt);

// splitInto
the(splitInto(rows, 2)).is<Row[][]>();
the(splitInto<Row>(rows, 2)).is<Row[][]>();
the(flow(splitInto)(rows, 2)).is<Row[][]>();
accepts<Parameters<typeof splitInto<Row>>>([rows, 2]);
the(valueOf<ReturnType<typeof splitInto<Row>>>()).is<Row[][]>();
accepts<typeof splitInto>((a, b) => splitInto(a, b));
accepts<typeof import('sheaves/splitInto').default>(splitInto);

// splitOn
the(splitOn(rows, (item) => item.id > 0)).is<Row[][]>();
the(splitOn<Row>(rows, (item) => item.id > 0)).is<Row[][]>();
the(flow(splitOn)(rows, (item) => item.id > 0)).is<Row[][]>();
accepts<Parameters<typeof splitOn<Row>>>([rows, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof splitOn<Row>>>()).is<Row[][]>();
accepts<typeof splitOn>((a, b) => splitOn(a, b));
accepts<typeof import('sheaves/splitOn').default>(splitOn);

// splitWhen
the(splitWhen(rows, (item) => item.id > 0)).is<[before: Row[], rest: Row[]]>();
the(splitWhen<Row>(rows, (item) => item.id > 0)).is<[before: Row[], rest: Row[]]>();
the(flow(splitWhen)(rows, (item) => item.id > 0)).is<[before: Row[], rest: Row[]]>();
accepts<Parameters<typeof splitWhen<Row>>>([rows, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof splitWhen<Row>>>()).is<[before: Row[], rest: Row[]]>();
accepts<typeof splitWhen>((a, b) => splitWhen(a, b));
accepts<typeof import('sheaves/splitWhen').default>(splitWhen);

// swap
the(swap(rows, 0, 1)).is<Row[]>();
the(swap<Row>(rows, 0, 1)).is<Row[]>();
the(flow(swap)(rows, 0, 1)).is<Row[]>();
accepts<Parameters<typeof swap<Row>>>([rows, 0, 1]);
the(valueOf<ReturnType<typeof swap<Row>>>()).is<Row[]>();
accepts<typeof swap>((a, b, c) => swap(a, b, c));
accepts<typeof import('sheaves/swap').default>(swap);

// tail
the(tail(rows)).is<Row[]>();
the(tail<Row>(rows)).is<Row[]>();
the(flow(tail)(rows)).is<Row[]>();
the([rows].map(tail)).is<Row[][]>();
accepts<Parameters<typeof tail<Row>>>([rows]);
the(valueOf<ReturnType<typeof tail<Row>>>()).is<Row[]>();
accepts<typeof tail>((a) => tail(a));
accepts<typeof import('sheaves/tail').default>(tail);

// take
the(take(rows, 1)).is<Row[]>();
the(take<Row>(rows, 1)).is<Row[]>();
the(flow(take)(rows, 1)).is<Row[]>();
accepts<Parameters<typeof take<Row>>>([rows, 1]);
the(valueOf<ReturnType<typeof take<Row>>>()).is<Row[]>();
accepts<typeof take>((a, b) => take(a, b));
accepts<typeof import('sheaves/take').default>(take);

// takeRight
the(takeRight(rows, 1)).is<Row[]>();
the(takeRight<Row>(rows, 1)).is<Row[]>();
the(flow(takeRight)(rows, 1)).is<Row[]>();
accepts<Parameters<typeof takeRight<Row>>>([rows, 1]);
the(valueOf<ReturnType<typeof takeRight<Row>>>()).is<Row[]>();
accepts<typeof takeRight>((a, b) => takeRight(a, b));
accepts<typeof import('sheaves/takeRight').default>(takeRight);

// takeRightWhile
the(takeRightWhile(rows, (item) => item.id > 0)).is<Row[]>();
the(takeRightWhile<Row>(rows, (item) => item.id > 0)).is<Row[]>();
the((takeRightWhile<Row>)(rows, (item) => item.id > 0)).is<Row[]>();
accepts<(a: Row[], b: (item: NoInfer<Row>) => boolean) => Row[]>(takeRightWhile);
accepts<Parameters<typeof takeRightWhile<Row>>>([rows, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof takeRightWhile<Row>>>()).is<Row[]>();
the(takeRightWhile(maybeRows, isNotNil)).is<Row[]>();
the(takeRightWhile<Row | undefined>(maybeRows, isNotNil)).is<(Row | undefined)[]>();
the((takeRightWhile<Row | undefined>)(maybeRows, isNotNil)).is<(Row | undefined)[]>();
the(takeRightWhile<Row | undefined, Row>(maybeRows, isNotNil)).is<Row[]>();
the((takeRightWhile<Row | undefined, Row>)(maybeRows, isNotNil)).is<Row[]>();
the(flow(takeRightWhile)(maybeRows, isNotNil)).is<unknown[]>();
accepts<(a: (Row | undefined)[], b: <T>(value: T | null | undefined) => value is NonNullable<T>) => Row[]>(takeRightWhile);
accepts<Parameters<typeof takeRightWhile<Row | undefined, Row>>>([maybeRows, isNotNil]);
the(valueOf<ReturnType<typeof takeRightWhile<Row | undefined, Row>>>()).is<Row[]>();
the(takeRightWhile(rows, isSale)).is<Sale[]>();
the(takeRightWhile<Row>(rows, isSale)).is<Row[]>();
the((takeRightWhile<Row>)(rows, isSale)).is<Row[]>();
the(takeRightWhile<Row, Sale>(rows, isSale)).is<Sale[]>();
the((takeRightWhile<Row, Sale>)(rows, isSale)).is<Sale[]>();
accepts<(a: Row[], b: (item: Row) => item is Sale) => Sale[]>(takeRightWhile);
accepts<Parameters<typeof takeRightWhile<Row, Sale>>>([rows, isSale]);
the(valueOf<ReturnType<typeof takeRightWhile<Row, Sale>>>()).is<Sale[]>();
the(takeRightWhile(rows, isNotNil)).is<Row[]>();
the(takeRightWhile<Row>(rows, isNotNil)).is<Row[]>();
the((takeRightWhile<Row>)(rows, isNotNil)).is<Row[]>();
the(takeRightWhile<Row, Row>(rows, isNotNil)).is<Row[]>();
the((takeRightWhile<Row, Row>)(rows, isNotNil)).is<Row[]>();
the(flow(takeRightWhile)(rows, isNotNil)).is<unknown[]>();
accepts<(a: Row[], b: <T>(value: T | null | undefined) => value is NonNullable<T>) => Row[]>(takeRightWhile);
accepts<Parameters<typeof takeRightWhile<Row, Row>>>([rows, isNotNil]);
the(valueOf<ReturnType<typeof takeRightWhile<Row, Row>>>()).is<Row[]>();
accepts<typeof import('sheaves/takeRightWhile').default>(takeRightWhile);

// takeWhile
the(takeWhile(rows, (item) => item.id > 0)).is<Row[]>();
the(takeWhile<Row>(rows, (item) => item.id > 0)).is<Row[]>();
the((takeWhile<Row>)(rows, (item) => item.id > 0)).is<Row[]>();
accepts<(a: Row[], b: (item: NoInfer<Row>) => boolean) => Row[]>(takeWhile);
accepts<Parameters<typeof takeWhile<Row>>>([rows, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof takeWhile<Row>>>()).is<Row[]>();
the(takeWhile(maybeRows, isNotNil)).is<Row[]>();
the(takeWhile<Row | undefined>(maybeRows, isNotNil)).is<(Row | undefined)[]>();
the((takeWhile<Row | undefined>)(maybeRows, isNotNil)).is<(Row | undefined)[]>();
the(takeWhile<Row | undefined, Row>(maybeRows, isNotNil)).is<Row[]>();
the((takeWhile<Row | undefined, Row>)(maybeRows, isNotNil)).is<Row[]>();
the(flow(takeWhile)(maybeRows, isNotNil)).is<unknown[]>();
accepts<(a: (Row | undefined)[], b: <T>(value: T | null | undefined) => value is NonNullable<T>) => Row[]>(takeWhile);
accepts<Parameters<typeof takeWhile<Row | undefined, Row>>>([maybeRows, isNotNil]);
the(valueOf<ReturnType<typeof takeWhile<Row | undefined, Row>>>()).is<Row[]>();
the(takeWhile(rows, isSale)).is<Sale[]>();
the(takeWhile<Row>(rows, isSale)).is<Row[]>();
the((takeWhile<Row>)(rows, isSale)).is<Row[]>();
the(takeWhile<Row, Sale>(rows, isSale)).is<Sale[]>();
the((takeWhile<Row, Sale>)(rows, isSale)).is<Sale[]>();
accepts<(a: Row[], b: (item: Row) => item is Sale) => Sale[]>(takeWhile);
accepts<Parameters<typeof takeWhile<Row, Sale>>>([rows, isSale]);
the(valueOf<ReturnType<typeof takeWhile<Row, Sale>>>()).is<Sale[]>();
the(takeWhile(rows, isNotNil)).is<Row[]>();
the(takeWhile<Row>(rows, isNotNil)).is<Row[]>();
the((takeWhile<Row>)(rows, isNotNil)).is<Row[]>();
the(takeWhile<Row, Row>(rows, isNotNil)).is<Row[]>();
the((takeWhile<Row, Row>)(rows, isNotNil)).is<Row[]>();
the(flow(takeWhile)(rows, isNotNil)).is<unknown[]>();
accepts<(a: Row[], b: <T>(value: T | null | undefined) => value is NonNullable<T>) => Row[]>(takeWhile);
accepts<Parameters<typeof takeWhile<Row, Row>>>([rows, isNotNil]);
the(valueOf<ReturnType<typeof takeWhile<Row, Row>>>()).is<Row[]>();
accepts<typeof import('sheaves/takeWhile').default>(takeWhile);

// times
the(times(n, () => row)).is<Row[]>();
the(times<Row>(n, () => row)).is<Row[]>();
the(flow(times)(n, () => row)).is<Row[]>();
accepts<Parameters<typeof times<Row>>>([n, () => row]);
the(valueOf<ReturnType<typeof times<Row>>>()).is<Row[]>();
accepts<typeof times>((a, b) => times(a, b));
accepts<typeof import('sheaves/times').default>(times);

// toggle
the(toggle(rows, row)).is<Row[]>();
the(toggle<Row>(rows, row)).is<Row[]>();
the(flow(toggle)(rows, row)).is<Row[]>();
accepts<Parameters<typeof toggle<Row>>>([rows, row]);
the(valueOf<ReturnType<typeof toggle<Row>>>()).is<Row[]>();
accepts<typeof toggle>((a, b) => toggle(a, b));
accepts<typeof import('sheaves/toggle').default>(toggle);

// unzip
the(unzip(pairs)).is<[string[], Row[]]>();
the(unzip<[string, Row]>(pairs)).is<[string[], Row[]]>();
the((unzip<[string, Row]>)(pairs)).is<[string[], Row[]]>();
the(flow(unzip)(pairs)).is<unknown[][]>();
the([pairs].map(unzip)).is<unknown[][][]>();
the(valueOf<ReturnType<typeof unzip<[string, Row]>>>()).is<([string, Row] | undefined)[][]>();
the(unzip(valueOf<Set<Row>[]>())).is<(Row | undefined)[][]>();
the(unzip<Row>(valueOf<Set<Row>[]>())).is<(Row | undefined)[][]>();
the(flow(unzip)(valueOf<Set<Row>[]>())).is<unknown[][]>();
the([valueOf<Set<Row>[]>()].map(unzip)).is<unknown[][][]>();
accepts<(a: Set<Row>[]) => (Row | undefined)[][]>(unzip);
accepts<typeof import('sheaves/unzip').default>(unzip);

// updateAt
the(updateAt(rows, 0, (item) => ({ ...item, id: item.id + 1 }))).is<Row[]>();
the(updateAt<Row>(rows, 0, (item) => ({ ...item, id: item.id + 1 }))).is<Row[]>();
the(flow(updateAt)(rows, 0, (item) => ({ ...item, id: item.id + 1 }))).is<Row[]>();
accepts<Parameters<typeof updateAt<Row>>>([rows, 0, (item) => ({ ...item, id: item.id + 1 })]);
the(valueOf<ReturnType<typeof updateAt<Row>>>()).is<Row[]>();
accepts<typeof updateAt>((a, b, c) => updateAt(a, b, c));
accepts<typeof import('sheaves/updateAt').default>(updateAt);

// upsertBy
the(upsertBy(rows, row, (item) => item.id)).is<Row[]>();
the(upsertBy<Row>(rows, row, (item) => item.id)).is<Row[]>();
the((upsertBy<Row>)(rows, row, (item) => item.id)).is<Row[]>();
accepts<(a: Row[], b: Row, c: (item: Row) => number) => Row[]>(upsertBy);
accepts<Parameters<typeof upsertBy<Row>>>([rows, row, (item) => item.id]);
the(valueOf<ReturnType<typeof upsertBy<Row>>>()).is<Row[]>();
the(upsertBy(rows, row, 'id')).is<Row[]>();
the(upsertBy<Row>(rows, row, 'id')).is<Row[]>();
the((upsertBy<Row>)(rows, row, 'id')).is<Row[]>();
the(upsertBy<Row, 'id'>(rows, row, 'id')).is<Row[]>();
the((upsertBy<Row, 'id'>)(rows, row, 'id')).is<Row[]>();
accepts<(a: Row[], b: Row, c: 'id') => Row[]>(upsertBy);
accepts<Parameters<typeof upsertBy<Row, 'id'>>>([rows, row, 'id']);
the(valueOf<ReturnType<typeof upsertBy<Row, 'id'>>>()).is<Row[]>();
the(upsertBy(rows, row, 'address.city')).is<Row[]>();
accepts<typeof import('sheaves/upsertBy').default>(upsertBy);

// windowed
the(windowed(rows, 2)).is<Row[][]>();
the(windowed<Row>(rows, 2)).is<Row[][]>();
the(flow(windowed)(rows, 2)).is<Row[][]>();
accepts<Parameters<typeof windowed<Row>>>([rows, 2]);
the(valueOf<ReturnType<typeof windowed<Row>>>()).is<Row[][]>();
accepts<typeof windowed>((a, b) => windowed(a, b));
accepts<typeof import('sheaves/windowed').default>(windowed);

// zip
the(zip(rows, numbers)).is<[Row, number][]>();
the(zip<[Row, number]>(rows, numbers)).is<[Row, number][]>();
accepts<Parameters<typeof zip<[Row, number]>>>([rows, numbers]);
the(valueOf<ReturnType<typeof zip<[Row, number]>>>()).is<[Row, number][]>();
accepts<typeof import('sheaves/zip').default>(zip);

// zipLongest
the(zipLongest(rows, numbers)).is<[Row | undefined, number | undefined][]>();
the(zipLongest<[Row, number]>(rows, numbers)).is<[Row | undefined, number | undefined][]>();
accepts<Parameters<typeof zipLongest<[Row, number]>>>([rows, numbers]);
the(valueOf<ReturnType<typeof zipLongest<[Row, number]>>>()).is<[Row | undefined, number | undefined][]>();
accepts<typeof import('sheaves/zipLongest').default>(zipLongest);

// zipWith
the(zipWith(rows, numbers, (item, factor) => item.id * factor)).is<number[]>();
the(zipWith<Row, number, number>(rows, numbers, (item, factor) => item.id * factor)).is<number[]>();
the(flow(zipWith)(rows, numbers, (item, factor) => item.id * factor)).is<number[]>();
accepts<Parameters<typeof zipWith<Row, number, number>>>([rows, numbers, (item, factor) => item.id * factor]);
the(valueOf<ReturnType<typeof zipWith<Row, number, number>>>()).is<number[]>();
accepts<typeof zipWith>((a, b, c) => zipWith(a, b, c));
accepts<typeof import('sheaves/zipWith').default>(zipWith);

// count
the(count(rows, (item) => item.id > 0)).is<number>();
the(count<Row>(rows, (item) => item.id > 0)).is<number>();
the(flow(count)(rows, (item) => item.id > 0)).is<number>();
accepts<Parameters<typeof count<Row>>>([rows, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof count<Row>>>()).is<number>();
accepts<typeof count>((a, b) => count(a, b));
the(count(rows)).is<number>();
the(count<Row>(rows)).is<number>();
the(flow(count)(rows)).is<number>();
accepts<typeof import('sheaves/count').default>(count);

// endsWith
the(endsWith(rows, rows)).is<boolean>();
the(endsWith<Row>(rows, rows)).is<boolean>();
the(flow(endsWith)(rows, rows)).is<boolean>();
accepts<Parameters<typeof endsWith<Row>>>([rows, rows]);
the(valueOf<ReturnType<typeof endsWith<Row>>>()).is<boolean>();
accepts<typeof endsWith>((a, b) => endsWith(a, b));
accepts<typeof import('sheaves/endsWith').default>(endsWith);

// every
the(every(rows, (item) => item.id > 0)).is<boolean>();
the(every<Row>(rows, (item) => item.id > 0)).is<boolean>();
the((every<Row>)(rows, (item) => item.id > 0)).is<boolean>();
accepts<(a: Row[], b: (item: Row) => boolean) => boolean>(every);
accepts<Parameters<typeof every<Row>>>([rows, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof every<Row>>>()).is<boolean>();
the(every(rows)).is<boolean>();
the(every<Row>(rows)).is<boolean>();
the((every<Row>)(rows)).is<boolean>();
the(flow(every)(rows)).is<boolean>();
accepts<(a: Row[]) => boolean>(every);
accepts<Parameters<typeof every<Row>>>([rows]);
the(every(rows, isSale)).is<boolean>();
the(every<Row>(rows, isSale)).is<boolean>();
the((every<Row>)(rows, isSale)).is<boolean>();
the(every<Row, Sale>(rows, isSale)).is<boolean>();
the((every<Row, Sale>)(rows, isSale)).is<boolean>();
accepts<(a: Row[], b: (item: Row) => item is Sale) => boolean>(every);
accepts<Parameters<typeof every<Row, Sale>>>([rows, isSale]);
the(valueOf<ReturnType<typeof every<Row, Sale>>>()).is<boolean>();
accepts<typeof import('sheaves/every').default>(every);

// find
the(find(rows, (item) => item.id > 0)).is<Row | undefined>();
the(find<Row>(rows, (item) => item.id > 0)).is<Row | undefined>();
the((find<Row>)(rows, (item) => item.id > 0)).is<Row | undefined>();
accepts<(a: Row[], b: (item: NoInfer<Row>) => boolean) => Row | undefined>(find);
accepts<Parameters<typeof find<Row>>>([rows, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof find<Row>>>()).is<Row | undefined>();
the(find(mixed, isNumber)).is<number | undefined>();
the(find<string | number>(mixed, isNumber)).is<string | number | undefined>();
the((find<string | number>)(mixed, isNumber)).is<string | number | undefined>();
the(find<string | number, number>(mixed, isNumber)).is<number | undefined>();
the((find<string | number, number>)(mixed, isNumber)).is<number | undefined>();
the(flow(find)(mixed, isNumber)).is<unknown>();
accepts<(a: (string | number)[], b: (value: unknown) => value is number) => number | undefined>(find);
accepts<Parameters<typeof find<string | number, number>>>([mixed, isNumber]);
the(valueOf<ReturnType<typeof find<string | number, number>>>()).is<number | undefined>();
the(find(rows, isSale)).is<Sale | undefined>();
the(find<Row>(rows, isSale)).is<Row | undefined>();
the((find<Row>)(rows, isSale)).is<Row | undefined>();
the(find<Row, Sale>(rows, isSale)).is<Sale | undefined>();
the((find<Row, Sale>)(rows, isSale)).is<Sale | undefined>();
accepts<(a: Row[], b: (item: Row) => item is Sale) => Sale | undefined>(find);
accepts<Parameters<typeof find<Row, Sale>>>([rows, isSale]);
the(valueOf<ReturnType<typeof find<Row, Sale>>>()).is<Sale | undefined>();
the(find(rows, isNotNil)).is<Row | undefined>();
the(find<Row>(rows, isNotNil)).is<Row | undefined>();
the((find<Row>)(rows, isNotNil)).is<Row | undefined>();
the(find<Row, Row>(rows, isNotNil)).is<Row | undefined>();
the((find<Row, Row>)(rows, isNotNil)).is<Row | undefined>();
the(flow(find)(rows, isNotNil)).is<unknown>();
accepts<(a: Row[], b: <T>(value: T | null | undefined) => value is NonNullable<T>) => Row | undefined>(find);
accepts<Parameters<typeof find<Row, Row>>>([rows, isNotNil]);
the(valueOf<ReturnType<typeof find<Row, Row>>>()).is<Row | undefined>();
accepts<typeof import('sheaves/find').default>(find);

// findIndex
the(findIndex(rows, (item) => item.id > 0)).is<number>();
the(findIndex<Row>(rows, (item) => item.id > 0)).is<number>();
the(flow(findIndex)(rows, (item) => item.id > 0)).is<number>();
accepts<Parameters<typeof findIndex<Row>>>([rows, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof findIndex<Row>>>()).is<number>();
accepts<typeof findIndex>((a, b) => findIndex(a, b));
accepts<typeof import('sheaves/findIndex').default>(findIndex);

// findIndices
the(findIndices(rows, (item) => item.id > 0)).is<number[]>();
the(findIndices<Row>(rows, (item) => item.id > 0)).is<number[]>();
the(flow(findIndices)(rows, (item) => item.id > 0)).is<number[]>();
accepts<Parameters<typeof findIndices<Row>>>([rows, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof findIndices<Row>>>()).is<number[]>();
accepts<typeof findIndices>((a, b) => findIndices(a, b));
accepts<typeof import('sheaves/findIndices').default>(findIndices);

// findLast
the(findLast(rows, (item) => item.id > 0)).is<Row | undefined>();
the(findLast<Row>(rows, (item) => item.id > 0)).is<Row | undefined>();
the((findLast<Row>)(rows, (item) => item.id > 0)).is<Row | undefined>();
accepts<(a: Row[], b: (item: NoInfer<Row>) => boolean) => Row | undefined>(findLast);
accepts<Parameters<typeof findLast<Row>>>([rows, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof findLast<Row>>>()).is<Row | undefined>();
the(findLast(mixed, isNumber)).is<number | undefined>();
the(findLast<string | number>(mixed, isNumber)).is<string | number | undefined>();
the((findLast<string | number>)(mixed, isNumber)).is<string | number | undefined>();
the(findLast<string | number, number>(mixed, isNumber)).is<number | undefined>();
the((findLast<string | number, number>)(mixed, isNumber)).is<number | undefined>();
the(flow(findLast)(mixed, isNumber)).is<unknown>();
accepts<(a: (string | number)[], b: (value: unknown) => value is number) => number | undefined>(findLast);
accepts<Parameters<typeof findLast<string | number, number>>>([mixed, isNumber]);
the(valueOf<ReturnType<typeof findLast<string | number, number>>>()).is<number | undefined>();
the(findLast(rows, isSale)).is<Sale | undefined>();
the(findLast<Row>(rows, isSale)).is<Row | undefined>();
the((findLast<Row>)(rows, isSale)).is<Row | undefined>();
the(findLast<Row, Sale>(rows, isSale)).is<Sale | undefined>();
the((findLast<Row, Sale>)(rows, isSale)).is<Sale | undefined>();
accepts<(a: Row[], b: (item: Row) => item is Sale) => Sale | undefined>(findLast);
accepts<Parameters<typeof findLast<Row, Sale>>>([rows, isSale]);
the(valueOf<ReturnType<typeof findLast<Row, Sale>>>()).is<Sale | undefined>();
the(findLast(rows, isNotNil)).is<Row | undefined>();
the(findLast<Row>(rows, isNotNil)).is<Row | undefined>();
the((findLast<Row>)(rows, isNotNil)).is<Row | undefined>();
the(findLast<Row, Row>(rows, isNotNil)).is<Row | undefined>();
the((findLast<Row, Row>)(rows, isNotNil)).is<Row | undefined>();
the(flow(findLast)(rows, isNotNil)).is<unknown>();
accepts<(a: Row[], b: <T>(value: T | null | undefined) => value is NonNullable<T>) => Row | undefined>(findLast);
accepts<Parameters<typeof findLast<Row, Row>>>([rows, isNotNil]);
the(valueOf<ReturnType<typeof findLast<Row, Row>>>()).is<Row | undefined>();
accepts<typeof import('sheaves/findLast').default>(findLast);

// findLastIndex
the(findLastIndex(rows, (item) => item.id > 0)).is<number>();
the(findLastIndex<Row>(rows, (item) => item.id > 0)).is<number>();
the(flow(findLastIndex)(rows, (item) => item.id > 0)).is<number>();
accepts<Parameters<typeof findLastIndex<Row>>>([rows, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof findLastIndex<Row>>>()).is<number>();
accepts<typeof findLastIndex>((a, b) => findLastIndex(a, b));
accepts<typeof import('sheaves/findLastIndex').default>(findLastIndex);

// findMany
the(findMany(rows, (item) => item.id > 0, 2)).is<Row[]>();
the(findMany<Row>(rows, (item) => item.id > 0, 2)).is<Row[]>();
the((findMany<Row>)(rows, (item) => item.id > 0, 2)).is<Row[]>();
accepts<(a: Row[], b: (item: NoInfer<Row>) => boolean, c: 2) => Row[]>(findMany);
accepts<Parameters<typeof findMany<Row>>>([rows, (item) => item.id > 0, 2]);
the(valueOf<ReturnType<typeof findMany<Row>>>()).is<Row[]>();
the(findMany(mixed, isNumber, 2)).is<number[]>();
the(findMany<string | number>(mixed, isNumber, 2)).is<(string | number)[]>();
the((findMany<string | number>)(mixed, isNumber, 2)).is<(string | number)[]>();
the(findMany<string | number, number>(mixed, isNumber, 2)).is<number[]>();
the((findMany<string | number, number>)(mixed, isNumber, 2)).is<number[]>();
the(flow(findMany)(mixed, isNumber, 2)).is<unknown[]>();
accepts<(a: (string | number)[], b: (value: unknown) => value is number, c: 2) => number[]>(findMany);
accepts<Parameters<typeof findMany<string | number, number>>>([mixed, isNumber, 2]);
the(valueOf<ReturnType<typeof findMany<string | number, number>>>()).is<number[]>();
the(findMany(rows, isSale, 2)).is<Sale[]>();
the(findMany<Row>(rows, isSale, 2)).is<Row[]>();
the((findMany<Row>)(rows, isSale, 2)).is<Row[]>();
the(findMany<Row, Sale>(rows, isSale, 2)).is<Sale[]>();
the((findMany<Row, Sale>)(rows, isSale, 2)).is<Sale[]>();
accepts<(a: Row[], b: (item: Row) => item is Sale, c: 2) => Sale[]>(findMany);
accepts<Parameters<typeof findMany<Row, Sale>>>([rows, isSale, 2]);
the(valueOf<ReturnType<typeof findMany<Row, Sale>>>()).is<Sale[]>();
the(findMany(rows, isNotNil, 2)).is<Row[]>();
the(findMany<Row>(rows, isNotNil, 2)).is<Row[]>();
the((findMany<Row>)(rows, isNotNil, 2)).is<Row[]>();
the(findMany<Row, Row>(rows, isNotNil, 2)).is<Row[]>();
the((findMany<Row, Row>)(rows, isNotNil, 2)).is<Row[]>();
the(flow(findMany)(rows, isNotNil, 2)).is<unknown[]>();
accepts<(a: Row[], b: <T>(value: T | null | undefined) => value is NonNullable<T>, c: 2) => Row[]>(findMany);
accepts<Parameters<typeof findMany<Row, Row>>>([rows, isNotNil, 2]);
the(valueOf<ReturnType<typeof findMany<Row, Row>>>()).is<Row[]>();
accepts<typeof import('sheaves/findMany').default>(findMany);

// findMap
the(findMap(rows, (item) => item.price)).is<number | undefined>();
the(findMap<Row, number>(rows, (item) => item.price)).is<number | undefined>();
the(flow(findMap)(rows, (item) => item.price)).is<number | undefined>();
accepts<Parameters<typeof findMap<Row, number>>>([rows, (item) => item.price]);
the(valueOf<ReturnType<typeof findMap<Row, number>>>()).is<number | undefined>();
accepts<typeof findMap>((a, b) => findMap(a, b));
accepts<typeof import('sheaves/findMap').default>(findMap);

// includes
the(includes(rows, row)).is<boolean>();
the(includes<Row>(rows, row)).is<boolean>();
the(flow(includes)(rows, row)).is<boolean>();
accepts<Parameters<typeof includes<Row>>>([rows, row]);
the(valueOf<ReturnType<typeof includes<Row>>>()).is<boolean>();
accepts<typeof includes>((a, b) => includes(a, b));
accepts<typeof import('sheaves/includes').default>(includes);

// indexOf
the(indexOf(rows, row)).is<number>();
the(indexOf<Row>(rows, row)).is<number>();
the(flow(indexOf)(rows, row)).is<number>();
accepts<Parameters<typeof indexOf<Row>>>([rows, row]);
the(valueOf<ReturnType<typeof indexOf<Row>>>()).is<number>();
accepts<typeof indexOf>((a, b) => indexOf(a, b));
accepts<typeof import('sheaves/indexOf').default>(indexOf);

// indexOfSequence
the(indexOfSequence(rows, rows)).is<number>();
the(indexOfSequence<Row>(rows, rows)).is<number>();
the(flow(indexOfSequence)(rows, rows)).is<number>();
accepts<Parameters<typeof indexOfSequence<Row>>>([rows, rows]);
the(valueOf<ReturnType<typeof indexOfSequence<Row>>>()).is<number>();
accepts<typeof indexOfSequence>((a, b) => indexOfSequence(a, b));
accepts<typeof import('sheaves/indexOfSequence').default>(indexOfSequence);

// lastIndexOf
the(lastIndexOf(rows, row)).is<number>();
the(lastIndexOf<Row>(rows, row)).is<number>();
the(flow(lastIndexOf)(rows, row)).is<number>();
accepts<Parameters<typeof lastIndexOf<Row>>>([rows, row]);
the(valueOf<ReturnType<typeof lastIndexOf<Row>>>()).is<number>();
accepts<typeof lastIndexOf>((a, b) => lastIndexOf(a, b));
accepts<typeof import('sheaves/lastIndexOf').default>(lastIndexOf);

// none
the(none(rows, (item) => item.id > 0)).is<boolean>();
the(none<Row>(rows, (item) => item.id > 0)).is<boolean>();
the(flow(none)(rows, (item) => item.id > 0)).is<boolean>();
accepts<Parameters<typeof none<Row>>>([rows, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof none<Row>>>()).is<boolean>();
accepts<typeof none>((a, b) => none(a, b));
accepts<typeof import('sheaves/none').default>(none);

// sameElements
the(sameElements(rows, rows)).is<boolean>();
the(sameElements<Row>(rows, rows)).is<boolean>();
the(flow(sameElements)(rows, rows)).is<boolean>();
accepts<Parameters<typeof sameElements<Row>>>([rows, rows]);
the(valueOf<ReturnType<typeof sameElements<Row>>>()).is<boolean>();
accepts<typeof sameElements>((a, b) => sameElements(a, b));
accepts<typeof import('sheaves/sameElements').default>(sameElements);

// sequenceEqual
the(sequenceEqual(rows, notes, (a, b) => a.id === b.id)).is<boolean>();
the(sequenceEqual<Row, Note>(rows, notes, (a, b) => a.id === b.id)).is<boolean>();
the(flow(sequenceEqual)(rows, notes, (a, b) => a.id === b.id)).is<boolean>();
accepts<Parameters<typeof sequenceEqual<Row, Note>>>([rows, notes, (a, b) => a.id === b.id]);
the(valueOf<ReturnType<typeof sequenceEqual<Row, Note>>>()).is<boolean>();
accepts<typeof sequenceEqual>((a, b, c) => sequenceEqual(a, b, c));
accepts<typeof import('sheaves/sequenceEqual').default>(sequenceEqual);

// some
the(some(rows, (item) => item.id > 0)).is<boolean>();
the(some<Row>(rows, (item) => item.id > 0)).is<boolean>();
the(flow(some)(rows, (item) => item.id > 0)).is<boolean>();
accepts<Parameters<typeof some<Row>>>([rows, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof some<Row>>>()).is<boolean>();
accepts<typeof some>((a, b) => some(a, b));
the(some(rows)).is<boolean>();
the(some<Row>(rows)).is<boolean>();
the(flow(some)(rows)).is<boolean>();
accepts<typeof import('sheaves/some').default>(some);

// startsWith
the(startsWith(rows, rows)).is<boolean>();
the(startsWith<Row>(rows, rows)).is<boolean>();
the(flow(startsWith)(rows, rows)).is<boolean>();
accepts<Parameters<typeof startsWith<Row>>>([rows, rows]);
the(valueOf<ReturnType<typeof startsWith<Row>>>()).is<boolean>();
accepts<typeof startsWith>((a, b) => startsWith(a, b));
accepts<typeof import('sheaves/startsWith').default>(startsWith);

// dedupe
the(dedupe(rows)).is<Row[]>();
the(dedupe<Row>(rows)).is<Row[]>();
the(flow(dedupe)(rows)).is<Row[]>();
the([rows].map(dedupe)).is<Row[][]>();
accepts<Parameters<typeof dedupe<Row>>>([rows]);
the(valueOf<ReturnType<typeof dedupe<Row>>>()).is<Row[]>();
accepts<typeof dedupe>((a) => dedupe(a));
accepts<typeof import('sheaves/dedupe').default>(dedupe);

// dedupeBy
the(dedupeBy(rows, (item) => item.id)).is<Row[]>();
the(dedupeBy<Row>(rows, (item) => item.id)).is<Row[]>();
the((dedupeBy<Row>)(rows, (item) => item.id)).is<Row[]>();
accepts<(a: Row[], b: (item: Row) => number) => Row[]>(dedupeBy);
accepts<Parameters<typeof dedupeBy<Row>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof dedupeBy<Row>>>()).is<Row[]>();
the(dedupeBy(rows, 'id')).is<Row[]>();
the(dedupeBy<Row>(rows, 'id')).is<Row[]>();
the((dedupeBy<Row>)(rows, 'id')).is<Row[]>();
the(dedupeBy<Row, 'id'>(rows, 'id')).is<Row[]>();
the((dedupeBy<Row, 'id'>)(rows, 'id')).is<Row[]>();
accepts<(a: Row[], b: 'id') => Row[]>(dedupeBy);
accepts<Parameters<typeof dedupeBy<Row, 'id'>>>([rows, 'id']);
the(valueOf<ReturnType<typeof dedupeBy<Row, 'id'>>>()).is<Row[]>();
the(dedupeBy(rows, 'address.city')).is<Row[]>();
accepts<typeof import('sheaves/dedupeBy').default>(dedupeBy);

// dedupeWith
the(dedupeWith(rows, (a, b) => a.id === b.id)).is<Row[]>();
the(dedupeWith<Row>(rows, (a, b) => a.id === b.id)).is<Row[]>();
the(flow(dedupeWith)(rows, (a, b) => a.id === b.id)).is<Row[]>();
accepts<Parameters<typeof dedupeWith<Row>>>([rows, (a, b) => a.id === b.id]);
the(valueOf<ReturnType<typeof dedupeWith<Row>>>()).is<Row[]>();
accepts<typeof dedupeWith>((a, b) => dedupeWith(a, b));
accepts<typeof import('sheaves/dedupeWith').default>(dedupeWith);

// diffBy
the(diffBy(rows, notes, (item) => item.id)).is<{ added: Note[]; removed: Row[]; kept: [before: Row, after: Note][]; }>();
the(diffBy<Row, Note>(rows, notes, (item) => item.id)).is<{ added: Note[]; removed: Row[]; kept: [before: Row, after: Note][]; }>();
the((diffBy<Row, Note>)(rows, notes, (item) => item.id)).is<{ added: Note[]; removed: Row[]; kept: [before: Row, after: Note][]; }>();
accepts<(a: Row[], b: Note[], c: (item: Row | Note) => number) => { added: Note[]; removed: Row[]; kept: [before: Row, after: Note][]; }>(diffBy);
accepts<Parameters<typeof diffBy<Row, Note>>>([rows, notes, (item) => item.id]);
the(valueOf<ReturnType<typeof diffBy<Row, Note>>>()).is<{ added: Note[]; removed: Row[]; kept: [before: Row, after: Note][]; }>();
the(diffBy(rows, rows, 'id')).is<{ added: Row[]; removed: Row[]; kept: [before: Row, after: Row][]; }>();
the(diffBy<Row>(rows, rows, 'id')).is<{ added: Row[]; removed: Row[]; kept: [before: Row, after: Row][]; }>();
the((diffBy<Row>)(rows, rows, 'id')).is<{ added: Row[]; removed: Row[]; kept: [before: Row, after: Row][]; }>();
the(diffBy<Row, Row>(rows, rows, 'id')).is<{ added: Row[]; removed: Row[]; kept: [before: Row, after: Row][]; }>();
the((diffBy<Row, Row>)(rows, rows, 'id')).is<{ added: Row[]; removed: Row[]; kept: [before: Row, after: Row][]; }>();
the(diffBy<Row, Row, 'id'>(rows, rows, 'id')).is<{ added: Row[]; removed: Row[]; kept: [before: Row, after: Row][]; }>();
the((diffBy<Row, Row, 'id'>)(rows, rows, 'id')).is<{ added: Row[]; removed: Row[]; kept: [before: Row, after: Row][]; }>();
accepts<(a: Row[], b: Row[], c: 'id') => { added: Row[]; removed: Row[]; kept: [before: Row, after: Row][]; }>(diffBy);
accepts<Parameters<typeof diffBy<Row, Row, 'id'>>>([rows, rows, 'id']);
the(valueOf<ReturnType<typeof diffBy<Row, Row, 'id'>>>()).is<{ added: Row[]; removed: Row[]; kept: [before: Row, after: Row][]; }>();
the(diffBy(rows, rows, 'address.city')).is<{ added: Row[]; removed: Row[]; kept: [before: Row, after: Row][]; }>();
accepts<typeof import('sheaves/diffBy').default>(diffBy);

// difference
the(difference(rows, rows)).is<Row[]>();
the(difference<Row>(rows, rows)).is<Row[]>();
the(flow(difference)(rows, rows)).is<Row[]>();
accepts<Parameters<typeof difference<Row>>>([rows, rows]);
the(valueOf<ReturnType<typeof difference<Row>>>()).is<Row[]>();
accepts<typeof difference>((a, b) => difference(a, b));
accepts<typeof import('sheaves/difference').default>(difference);

// differenceBy
the(differenceBy(rows, notes, (item) => item.id)).is<Row[]>();
the(differenceBy<Row, Note>(rows, notes, (item) => item.id)).is<Row[]>();
the((differenceBy<Row, Note>)(rows, notes, (item) => item.id)).is<Row[]>();
accepts<(a: Row[], b: Note[], c: (item: Row | Note) => number) => Row[]>(differenceBy);
accepts<Parameters<typeof differenceBy<Row, Note>>>([rows, notes, (item) => item.id]);
the(valueOf<ReturnType<typeof differenceBy<Row, Note>>>()).is<Row[]>();
the(differenceBy(rows, notes, 'id')).is<Row[]>();
the(differenceBy<Row, Note>(rows, notes, 'id')).is<Row[]>();
the((differenceBy<Row, Note>)(rows, notes, 'id')).is<Row[]>();
the(differenceBy<Row, Note, 'id'>(rows, notes, 'id')).is<Row[]>();
the((differenceBy<Row, Note, 'id'>)(rows, notes, 'id')).is<Row[]>();
accepts<(a: Row[], b: Note[], c: 'id') => Row[]>(differenceBy);
accepts<Parameters<typeof differenceBy<Row, Note, 'id'>>>([rows, notes, 'id']);
the(valueOf<ReturnType<typeof differenceBy<Row, Note, 'id'>>>()).is<Row[]>();
accepts<typeof import('sheaves/differenceBy').default>(differenceBy);

// differenceMultiset
the(differenceMultiset(rows, rows)).is<Row[]>();
the(differenceMultiset<Row>(rows, rows)).is<Row[]>();
the(flow(differenceMultiset)(rows, rows)).is<Row[]>();
accepts<Parameters<typeof differenceMultiset<Row>>>([rows, rows]);
the(valueOf<ReturnType<typeof differenceMultiset<Row>>>()).is<Row[]>();
accepts<typeof differenceMultiset>((a, b) => differenceMultiset(a, b));
accepts<typeof import('sheaves/differenceMultiset').default>(differenceMultiset);

// differenceWith
the(differenceWith(rows, notes, (a, b) => a.id === b.id)).is<Row[]>();
the(differenceWith<Row, Note>(rows, notes, (a, b) => a.id === b.id)).is<Row[]>();
the(flow(differenceWith)(rows, notes, (a, b) => a.id === b.id)).is<Row[]>();
accepts<Parameters<typeof differenceWith<Row, Note>>>([rows, notes, (a, b) => a.id === b.id]);
the(valueOf<ReturnType<typeof differenceWith<Row, Note>>>()).is<Row[]>();
accepts<typeof differenceWith>((a, b, c) => differenceWith(a, b, c));
accepts<typeof import('sheaves/differenceWith').default>(differenceWith);

// duplicates
the(duplicates(rows)).is<Row[]>();
the(duplicates<Row>(rows)).is<Row[]>();
the(flow(duplicates)(rows)).is<Row[]>();
the([rows].map(duplicates)).is<Row[][]>();
accepts<Parameters<typeof duplicates<Row>>>([rows]);
the(valueOf<ReturnType<typeof duplicates<Row>>>()).is<Row[]>();
accepts<typeof duplicates>((a) => duplicates(a));
accepts<typeof import('sheaves/duplicates').default>(duplicates);

// duplicatesBy
the(duplicatesBy(rows, (item) => item.id)).is<Row[]>();
the(duplicatesBy<Row>(rows, (item) => item.id)).is<Row[]>();
the((duplicatesBy<Row>)(rows, (item) => item.id)).is<Row[]>();
accepts<(a: Row[], b: (item: Row) => number) => Row[]>(duplicatesBy);
accepts<Parameters<typeof duplicatesBy<Row>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof duplicatesBy<Row>>>()).is<Row[]>();
the(duplicatesBy(rows, 'id')).is<Row[]>();
the(duplicatesBy<Row>(rows, 'id')).is<Row[]>();
the((duplicatesBy<Row>)(rows, 'id')).is<Row[]>();
the(duplicatesBy<Row, 'id'>(rows, 'id')).is<Row[]>();
the((duplicatesBy<Row, 'id'>)(rows, 'id')).is<Row[]>();
accepts<(a: Row[], b: 'id') => Row[]>(duplicatesBy);
accepts<Parameters<typeof duplicatesBy<Row, 'id'>>>([rows, 'id']);
the(valueOf<ReturnType<typeof duplicatesBy<Row, 'id'>>>()).is<Row[]>();
the(duplicatesBy(rows, 'address.city')).is<Row[]>();
accepts<typeof import('sheaves/duplicatesBy').default>(duplicatesBy);

// firstDuplicateIndex
the(firstDuplicateIndex(rows)).is<number>();
the(flow(firstDuplicateIndex)(rows)).is<number>();
the([rows].map(firstDuplicateIndex)).is<number[]>();
accepts<typeof import('sheaves/firstDuplicateIndex').default>(firstDuplicateIndex);

// intersect
the(intersect(rows, rows)).is<Row[]>();
the(intersect<Row>(rows, rows)).is<Row[]>();
the(valueOf<ReturnType<typeof intersect<Row>>>()).is<Row[]>();
accepts<typeof intersect>((a, b) => intersect(a, b));
accepts<typeof import('sheaves/intersect').default>(intersect);

// intersectBy
the(intersectBy(rows, notes, (item) => item.id)).is<Row[]>();
the(intersectBy<Row, Note>(rows, notes, (item) => item.id)).is<Row[]>();
the((intersectBy<Row, Note>)(rows, notes, (item) => item.id)).is<Row[]>();
accepts<(a: Row[], b: Note[], c: (item: Row | Note) => number) => Row[]>(intersectBy);
accepts<Parameters<typeof intersectBy<Row, Note>>>([rows, notes, (item) => item.id]);
the(valueOf<ReturnType<typeof intersectBy<Row, Note>>>()).is<Row[]>();
the(intersectBy(rows, notes, 'id')).is<Row[]>();
the(intersectBy<Row, Note>(rows, notes, 'id')).is<Row[]>();
the((intersectBy<Row, Note>)(rows, notes, 'id')).is<Row[]>();
the(intersectBy<Row, Note, 'id'>(rows, notes, 'id')).is<Row[]>();
the((intersectBy<Row, Note, 'id'>)(rows, notes, 'id')).is<Row[]>();
accepts<(a: Row[], b: Note[], c: 'id') => Row[]>(intersectBy);
accepts<Parameters<typeof intersectBy<Row, Note, 'id'>>>([rows, notes, 'id']);
the(valueOf<ReturnType<typeof intersectBy<Row, Note, 'id'>>>()).is<Row[]>();
accepts<typeof import('sheaves/intersectBy').default>(intersectBy);

// intersectMultiset
the(intersectMultiset(rows, rows)).is<Row[]>();
the(intersectMultiset<Row>(rows, rows)).is<Row[]>();
the(flow(intersectMultiset)(rows, rows)).is<Row[]>();
accepts<Parameters<typeof intersectMultiset<Row>>>([rows, rows]);
the(valueOf<ReturnType<typeof intersectMultiset<Row>>>()).is<Row[]>();
accepts<typeof intersectMultiset>((a, b) => intersectMultiset(a, b));
accepts<typeof import('sheaves/intersectMultiset').default>(intersectMultiset);

// intersectWith
the(intersectWith(rows, rows, (a, b) => a.id === b.id)).is<Row[]>();
the(intersectWith<Row>(rows, rows, (a, b) => a.id === b.id)).is<Row[]>();
the(flow(intersectWith)(rows, rows, (a, b) => a.id === b.id)).is<Row[]>();
accepts<Parameters<typeof intersectWith<Row>>>([rows, rows, (a, b) => a.id === b.id]);
the(valueOf<ReturnType<typeof intersectWith<Row>>>()).is<Row[]>();
accepts<typeof intersectWith>((a, b, c) => intersectWith(a, b, c));
accepts<typeof import('sheaves/intersectWith').default>(intersectWith);

// intersection
the(intersection(rows, rows)).is<Row[]>();
the(intersection<Row>(rows, rows)).is<Row[]>();
the(valueOf<ReturnType<typeof intersection<Row>>>()).is<Row[]>();
accepts<typeof intersection>((a, b) => intersection(a, b));
accepts<typeof import('sheaves/intersection').default>(intersection);

// intersectionBy
the(intersectionBy(rows, notes, (item) => item.id)).is<Row[]>();
the(intersectionBy<Row, Note>(rows, notes, (item) => item.id)).is<Row[]>();
accepts<Parameters<typeof intersectionBy<Row, Note>>>([rows, notes, (item) => item.id]);
the(valueOf<ReturnType<typeof intersectionBy<Row, Note>>>()).is<Row[]>();
the(intersectionBy(rows, notes, 'id')).is<Row[]>();
the(intersectionBy<Row, Note>(rows, notes, 'id')).is<Row[]>();
the(intersectionBy<Row, Note, 'id'>(rows, notes, 'id')).is<Row[]>();
accepts<typeof import('sheaves/intersectionBy').default>(intersectionBy);

// intersectionWith
the(intersectionWith(rows, rows, (a, b) => a.id === b.id)).is<Row[]>();
the(intersectionWith<Row>(rows, rows, (a, b) => a.id === b.id)).is<Row[]>();
the(flow(intersectionWith)(rows, rows, (a, b) => a.id === b.id)).is<Row[]>();
accepts<Parameters<typeof intersectionWith<Row>>>([rows, rows, (a, b) => a.id === b.id]);
the(valueOf<ReturnType<typeof intersectionWith<Row>>>()).is<Row[]>();
accepts<typeof intersectionWith>((a, b, c) => intersectionWith(a, b, c));
accepts<typeof import('sheaves/intersectionWith').default>(intersectionWith);

// isDisjoint
the(isDisjoint(rows, rows)).is<boolean>();
the(isDisjoint<Row>(rows, rows)).is<boolean>();
the(flow(isDisjoint)(rows, rows)).is<boolean>();
accepts<Parameters<typeof isDisjoint<Row>>>([rows, rows]);
the(valueOf<ReturnType<typeof isDisjoint<Row>>>()).is<boolean>();
accepts<typeof isDisjoint>((a, b) => isDisjoint(a, b));
accepts<typeof import('sheaves/isDisjoint').default>(isDisjoint);

// isSubset
the(isSubset(rows, rows)).is<boolean>();
the(isSubset<Row>(rows, rows)).is<boolean>();
the(flow(isSubset)(rows, rows)).is<boolean>();
accepts<Parameters<typeof isSubset<Row>>>([rows, rows]);
the(valueOf<ReturnType<typeof isSubset<Row>>>()).is<boolean>();
accepts<typeof isSubset>((a, b) => isSubset(a, b));
accepts<typeof import('sheaves/isSubset').default>(isSubset);

// isSubsetWith
the(isSubsetWith(rows, notes, (a, b) => a.id === b.id)).is<boolean>();
the(isSubsetWith<Row, Note>(rows, notes, (a, b) => a.id === b.id)).is<boolean>();
the(flow(isSubsetWith)(rows, notes, (a, b) => a.id === b.id)).is<boolean>();
accepts<Parameters<typeof isSubsetWith<Row, Note>>>([rows, notes, (a, b) => a.id === b.id]);
the(valueOf<ReturnType<typeof isSubsetWith<Row, Note>>>()).is<boolean>();
accepts<typeof isSubsetWith>((a, b, c) => isSubsetWith(a, b, c));
accepts<typeof import('sheaves/isSubsetWith').default>(isSubsetWith);

// isSuperset
the(isSuperset(rows, rows)).is<boolean>();
the(isSuperset<Row>(rows, rows)).is<boolean>();
the(flow(isSuperset)(rows, rows)).is<boolean>();
accepts<Parameters<typeof isSuperset<Row>>>([rows, rows]);
the(valueOf<ReturnType<typeof isSuperset<Row>>>()).is<boolean>();
accepts<typeof isSuperset>((a, b) => isSuperset(a, b));
accepts<typeof import('sheaves/isSuperset').default>(isSuperset);

// retain
the(retain(rows, rows)).is<Row[]>();
the(retain<Row>(rows, rows)).is<Row[]>();
the(flow(retain)(rows, rows)).is<Row[]>();
accepts<Parameters<typeof retain<Row>>>([rows, rows]);
the(valueOf<ReturnType<typeof retain<Row>>>()).is<Row[]>();
accepts<typeof retain>((a, b) => retain(a, b));
accepts<typeof import('sheaves/retain').default>(retain);

// union
the(union(rows, rows)).is<Row[]>();
the(union<Row>(rows, rows)).is<Row[]>();
the(valueOf<ReturnType<typeof union<Row>>>()).is<Row[]>();
accepts<typeof union>((a, b) => union(a, b));
accepts<typeof import('sheaves/union').default>(union);

// unionBy
the(unionBy(rows, notes, (item) => item.id)).is<(Row | Note)[]>();
the(unionBy<Row, Note>(rows, notes, (item) => item.id)).is<(Row | Note)[]>();
the((unionBy<Row, Note>)(rows, notes, (item) => item.id)).is<(Row | Note)[]>();
accepts<(a: Row[], b: Note[], c: (item: Row | Note) => number) => (Row | Note)[]>(unionBy);
accepts<Parameters<typeof unionBy<Row, Note>>>([rows, notes, (item) => item.id]);
the(valueOf<ReturnType<typeof unionBy<Row, Note>>>()).is<(Row | Note)[]>();
the(unionBy(rows, notes, 'id')).is<(Row | Note)[]>();
the(unionBy<Row, Note>(rows, notes, 'id')).is<(Row | Note)[]>();
the((unionBy<Row, Note>)(rows, notes, 'id')).is<(Row | Note)[]>();
the(unionBy<Row, Note, 'id'>(rows, notes, 'id')).is<(Row | Note)[]>();
the((unionBy<Row, Note, 'id'>)(rows, notes, 'id')).is<(Row | Note)[]>();
accepts<(a: Row[], b: Note[], c: 'id') => (Row | Note)[]>(unionBy);
accepts<Parameters<typeof unionBy<Row, Note, 'id'>>>([rows, notes, 'id']);
the(valueOf<ReturnType<typeof unionBy<Row, Note, 'id'>>>()).is<(Row | Note)[]>();
accepts<typeof import('sheaves/unionBy').default>(unionBy);

// unionWith
the(unionWith(rows, rows, (a, b) => a.id === b.id)).is<Row[]>();
the(unionWith<Row>(rows, rows, (a, b) => a.id === b.id)).is<Row[]>();
the(flow(unionWith)(rows, rows, (a, b) => a.id === b.id)).is<Row[]>();
accepts<Parameters<typeof unionWith<Row>>>([rows, rows, (a, b) => a.id === b.id]);
the(valueOf<ReturnType<typeof unionWith<Row>>>()).is<Row[]>();
accepts<typeof unionWith>((a, b, c) => unionWith(a, b, c));
accepts<typeof import('sheaves/unionWith').default>(unionWith);

// uniq
the(uniq(rows)).is<Row[]>();
the(uniq<Row>(rows)).is<Row[]>();
the(flow(uniq)(rows)).is<Row[]>();
the([rows].map(uniq)).is<Row[][]>();
accepts<Parameters<typeof uniq<Row>>>([rows]);
the(valueOf<ReturnType<typeof uniq<Row>>>()).is<Row[]>();
accepts<typeof uniq>((a) => uniq(a));
accepts<typeof import('sheaves/uniq').default>(uniq);

// uniqBy
the(uniqBy(rows, (item) => item.id)).is<Row[]>();
the(uniqBy<Row>(rows, (item) => item.id)).is<Row[]>();
the((uniqBy<Row>)(rows, (item) => item.id)).is<Row[]>();
accepts<(a: Row[], b: (item: Row) => number) => Row[]>(uniqBy);
accepts<Parameters<typeof uniqBy<Row>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof uniqBy<Row>>>()).is<Row[]>();
the(uniqBy(rows, 'id')).is<Row[]>();
the(uniqBy<Row>(rows, 'id')).is<Row[]>();
the((uniqBy<Row>)(rows, 'id')).is<Row[]>();
the(uniqBy<Row, 'id'>(rows, 'id')).is<Row[]>();
the((uniqBy<Row, 'id'>)(rows, 'id')).is<Row[]>();
accepts<(a: Row[], b: 'id') => Row[]>(uniqBy);
accepts<Parameters<typeof uniqBy<Row, 'id'>>>([rows, 'id']);
the(valueOf<ReturnType<typeof uniqBy<Row, 'id'>>>()).is<Row[]>();
the(uniqBy(rows, 'address.city')).is<Row[]>();
accepts<typeof import('sheaves/uniqBy').default>(uniqBy);

// uniqWith
the(uniqWith(rows, (a, b) => a.id === b.id)).is<Row[]>();
the(uniqWith<Row>(rows, (a, b) => a.id === b.id)).is<Row[]>();
the(flow(uniqWith)(rows, (a, b) => a.id === b.id)).is<Row[]>();
accepts<Parameters<typeof uniqWith<Row>>>([rows, (a, b) => a.id === b.id]);
the(valueOf<ReturnType<typeof uniqWith<Row>>>()).is<Row[]>();
accepts<typeof uniqWith>((a, b) => uniqWith(a, b));
accepts<typeof import('sheaves/uniqWith').default>(uniqWith);

// without
the(without(rows, row)).is<Row[]>();
the(without<Row>(rows, row)).is<Row[]>();
the(flow(without)(rows, row)).is<Row[]>();
accepts<Parameters<typeof without<Row>>>([rows, row]);
the(valueOf<ReturnType<typeof without<Row>>>()).is<Row[]>();
accepts<typeof without>((a, b) => without(a, b));
accepts<typeof import('sheaves/without').default>(without);

// xor
the(xor(rows, rows)).is<Row[]>();
the(xor<Row>(rows, rows)).is<Row[]>();
the(valueOf<ReturnType<typeof xor<Row>>>()).is<Row[]>();
accepts<typeof xor>((a, b) => xor(a, b));
accepts<typeof import('sheaves/xor').default>(xor);

// xorBy
the(xorBy(rows, notes, (item) => item.id)).is<(Row | Note)[]>();
the(xorBy<Row, Note>(rows, notes, (item) => item.id)).is<(Row | Note)[]>();
the((xorBy<Row, Note>)(rows, notes, (item) => item.id)).is<(Row | Note)[]>();
accepts<(a: Row[], b: Note[], c: (item: Row | Note) => number) => (Row | Note)[]>(xorBy);
accepts<Parameters<typeof xorBy<Row, Note>>>([rows, notes, (item) => item.id]);
the(valueOf<ReturnType<typeof xorBy<Row, Note>>>()).is<(Row | Note)[]>();
the(xorBy(rows, notes, 'id')).is<(Row | Note)[]>();
the(xorBy<Row, Note>(rows, notes, 'id')).is<(Row | Note)[]>();
the((xorBy<Row, Note>)(rows, notes, 'id')).is<(Row | Note)[]>();
the(xorBy<Row, Note, 'id'>(rows, notes, 'id')).is<(Row | Note)[]>();
the((xorBy<Row, Note, 'id'>)(rows, notes, 'id')).is<(Row | Note)[]>();
accepts<(a: Row[], b: Note[], c: 'id') => (Row | Note)[]>(xorBy);
accepts<Parameters<typeof xorBy<Row, Note, 'id'>>>([rows, notes, 'id']);
the(valueOf<ReturnType<typeof xorBy<Row, Note, 'id'>>>()).is<(Row | Note)[]>();
accepts<typeof import('sheaves/xorBy').default>(xorBy);

// xorWith
the(xorWith(rows, rows, (a, b) => a.id === b.id)).is<Row[]>();
the(xorWith<Row>(rows, rows, (a, b) => a.id === b.id)).is<Row[]>();
the(flow(xorWith)(rows, rows, (a, b) => a.id === b.id)).is<Row[]>();
accepts<Parameters<typeof xorWith<Row>>>([rows, rows, (a, b) => a.id === b.id]);
the(valueOf<ReturnType<typeof xorWith<Row>>>()).is<Row[]>();
accepts<typeof xorWith>((a, b, c) => xorWith(a, b, c));
accepts<typeof import('sheaves/xorWith').default>(xorWith);

// binarySearch
the(binarySearch(rows, row, (a, b) => a.id - b.id)).is<{ index: number; found: boolean; }>();
the(binarySearch<Row>(rows, row, (a, b) => a.id - b.id)).is<{ index: number; found: boolean; }>();
the((binarySearch<Row>)(rows, row, (a, b) => a.id - b.id)).is<{ index: number; found: boolean; }>();
accepts<(a: Row[], b: Row, c: (a: Row, b: Row) => number) => { index: number; found: boolean; }>(binarySearch);
accepts<Parameters<typeof binarySearch<Row>>>([rows, row, (a, b) => a.id - b.id]);
the(valueOf<ReturnType<typeof binarySearch<Row>>>()).is<{ index: number; found: boolean; }>();
the(binarySearch(rows, 7, (item, id) => item.id - id)).is<{ index: number; found: boolean; }>();
the(binarySearch<Row, number>(rows, 7, (item, id) => item.id - id)).is<{ index: number; found: boolean; }>();
the((binarySearch<Row, number>)(rows, 7, (item, id) => item.id - id)).is<{ index: number; found: boolean; }>();
accepts<(a: Row[], b: 7, c: (item: Row, id: number) => number) => { index: number; found: boolean; }>(binarySearch);
accepts<Parameters<typeof binarySearch<Row, number>>>([rows, 7, (item, id) => item.id - id]);
the(valueOf<ReturnType<typeof binarySearch<Row, number>>>()).is<{ index: number; found: boolean; }>();
accepts<typeof import('sheaves/binarySearch').default>(binarySearch);

// bottomK
the(bottomK(rows, 2, (item) => item.id)).is<Row[]>();
the(bottomK<Row>(rows, 2, (item) => item.id)).is<Row[]>();
the((bottomK<Row>)(rows, 2, (item) => item.id)).is<Row[]>();
accepts<(a: Row[], b: 2, c: (item: Row) => number) => Row[]>(bottomK);
accepts<Parameters<typeof bottomK<Row>>>([rows, 2, (item) => item.id]);
the(valueOf<ReturnType<typeof bottomK<Row>>>()).is<Row[]>();
the(bottomK(rows, 2, 'id')).is<Row[]>();
the(bottomK<Row>(rows, 2, 'id')).is<Row[]>();
the((bottomK<Row>)(rows, 2, 'id')).is<Row[]>();
the(bottomK<Row, 'id'>(rows, 2, 'id')).is<Row[]>();
the((bottomK<Row, 'id'>)(rows, 2, 'id')).is<Row[]>();
accepts<(a: Row[], b: 2, c: 'id') => Row[]>(bottomK);
accepts<Parameters<typeof bottomK<Row, 'id'>>>([rows, 2, 'id']);
the(valueOf<ReturnType<typeof bottomK<Row, 'id'>>>()).is<Row[]>();
the(bottomK(numbers, 2)).is<number[]>();
the(bottomK<number>(numbers, 2)).is<number[]>();
the((bottomK<number>)(numbers, 2)).is<number[]>();
the(flow(bottomK)(numbers, 2)).is<unknown[]>();
accepts<(a: number[], b: 2) => number[]>(bottomK);
accepts<Parameters<typeof bottomK<number>>>([numbers, 2]);
the(valueOf<ReturnType<typeof bottomK<number>>>()).is<number[]>();
the(bottomK(rows, 2, 'address.city')).is<Row[]>();
accepts<typeof import('sheaves/bottomK').default>(bottomK);

// compare
the(compare(row, row)).is<number>();
the(flow(compare)(row, row)).is<number>();
accepts<typeof import('sheaves/compare').default>(compare);

// compareBy
the(compareBy((item: Row) => item.id, 'desc')(row, row)).is<number>();
the(compareBy((item: Row) => item.id)).is<Comparator<Row>>();
the(compareBy<Row>((item: Row) => item.id)).is<Comparator<Row>>();
the((compareBy<Row>)((item: Row) => item.id)).is<Comparator<Row>>();
accepts<(a: (item: Row) => number) => Comparator<Row>>(compareBy);
accepts<Parameters<typeof compareBy<Row>>>([(item: Row) => item.id]);
the(valueOf<ReturnType<typeof compareBy<Row>>>()).is<Comparator<Row>>();
the(compareBy<Row>('id')).is<Comparator<Row>>();
the(compareBy<Row, 'address.city'>('address.city')).is<Comparator<Row>>();
accepts<typeof import('sheaves/compareBy').default>(compareBy);

// compareLocale
the(compareLocale('en')(text, text)).is<number>();
the(compareLocale('en')).is<Comparator<string>>();
the(compareLocale<string>('en')).is<Comparator<string>>();
the(flow(compareLocale)('en')).is<Comparator<string>>();
accepts<Parameters<typeof compareLocale<string>>>(['en']);
the(valueOf<ReturnType<typeof compareLocale<string>>>()).is<Comparator<string>>();
accepts<typeof compareLocale>((a) => compareLocale(a));
the(compareLocale<string | null>('en')).is<Comparator<string | null>>();
accepts<typeof import('sheaves/compareLocale').default>(compareLocale);

// compareNatural
the(compareNatural(text, text)).is<number>();
the(texts.sort(compareNatural)).is<string[]>();
the(compareNatural(text, null)).is<number>();
accepts<(a: string, b: null) => number>(compareNatural);
the(valueOf<ReturnType<typeof compareNatural>>()).is<number>();
accepts<typeof compareNatural>((a, b) => compareNatural(a, b));
accepts<typeof import('sheaves/compareNatural').default>(compareNatural);

// compareSequences
the(compareSequences(rows, rows, (a, b) => a.id - b.id)).is<number>();
the(compareSequences<Row>(rows, rows, (a, b) => a.id - b.id)).is<number>();
the(flow(compareSequences)(rows, rows, (a, b) => a.id - b.id)).is<number>();
accepts<Parameters<typeof compareSequences<Row>>>([rows, rows, (a, b) => a.id - b.id]);
the(valueOf<ReturnType<typeof compareSequences<Row>>>()).is<number>();
accepts<typeof compareSequences>((a, b, c) => compareSequences(a, b, c));
accepts<typeof import('sheaves/compareSequences').default>(compareSequences);

// isPartiallySorted
the(isPartiallySorted(rows, 2, (a, b) => a.id - b.id)).is<boolean>();
the(isPartiallySorted<Row>(rows, 2, (a, b) => a.id - b.id)).is<boolean>();
the(flow(isPartiallySorted)(rows, 2, (a, b) => a.id - b.id)).is<boolean>();
accepts<Parameters<typeof isPartiallySorted<Row>>>([rows, 2, (a, b) => a.id - b.id]);
the(valueOf<ReturnType<typeof isPartiallySorted<Row>>>()).is<boolean>();
accepts<typeof isPartiallySorted>((a, b, c) => isPartiallySorted(a, b, c));
accepts<typeof import('sheaves/isPartiallySorted').default>(isPartiallySorted);

// isSorted
the(isSorted(rows, (a, b) => a.id - b.id)).is<boolean>();
the(isSorted<Row>(rows, (a, b) => a.id - b.id)).is<boolean>();
the(flow(isSorted)(rows, (a, b) => a.id - b.id)).is<boolean>();
accepts<Parameters<typeof isSorted<Row>>>([rows, (a, b) => a.id - b.id]);
the(valueOf<ReturnType<typeof isSorted<Row>>>()).is<boolean>();
accepts<typeof isSorted>((a, b) => isSorted(a, b));
accepts<typeof import('sheaves/isSorted').default>(isSorted);

// mergeSorted
the(mergeSorted(nested, (a, b) => a.id - b.id)).is<Row[]>();
the(mergeSorted<Row>(nested, (a, b) => a.id - b.id)).is<Row[]>();
the(flow(mergeSorted)(nested, (a, b) => a.id - b.id)).is<Row[]>();
accepts<Parameters<typeof mergeSorted<Row>>>([nested, (a, b) => a.id - b.id]);
the(valueOf<ReturnType<typeof mergeSorted<Row>>>()).is<Row[]>();
accepts<typeof mergeSorted>((a, b) => mergeSorted(a, b));
accepts<typeof import('sheaves/mergeSorted').default>(mergeSorted);

// nthSmallest
the(nthSmallest(rows, 2, (a, b) => a.id - b.id)).is<Row | undefined>();
the(nthSmallest<Row>(rows, 2, (a, b) => a.id - b.id)).is<Row | undefined>();
the(flow(nthSmallest)(rows, 2, (a, b) => a.id - b.id)).is<Row | undefined>();
accepts<Parameters<typeof nthSmallest<Row>>>([rows, 2, (a, b) => a.id - b.id]);
the(valueOf<ReturnType<typeof nthSmallest<Row>>>()).is<Row | undefined>();
accepts<typeof nthSmallest>((a, b, c) => nthSmallest(a, b, c));
accepts<typeof import('sheaves/nthSmallest').default>(nthSmallest);

// orderBy
the(orderBy(rows, (item) => item.id, 'desc')).is<Row[]>();
the(orderBy<Row>(rows, (item) => item.id, 'desc')).is<Row[]>();
the((orderBy<Row>)(rows, (item) => item.id, 'desc')).is<Row[]>();
the(orderBy<Row, number>(rows, (item) => item.id, 'desc')).is<Row[]>();
accepts<(a: Row[], b: (item: Row) => number, c: 'desc') => Row[]>(orderBy);
the(orderBy(rows, ['kind', 'id'], ['asc', 'desc'])).is<Row[]>();
the(orderBy<Row>(rows, ['kind', 'id'], ['asc', 'desc'])).is<Row[]>();
the((orderBy<Row>)(rows, ['kind', 'id'], ['asc', 'desc'])).is<Row[]>();
the(orderBy<Row, PropertyKey, readonly ['kind', 'id']>(rows, ['kind', 'id'], ['asc', 'desc'])).is<Row[]>();
the((orderBy<Row, PropertyKey, readonly ['kind', 'id']>)(rows, ['kind', 'id'], ['asc', 'desc'])).is<Row[]>();
accepts<(a: Row[], b: ['kind', 'id'], c: ('asc' | 'desc')[]) => Row[]>(orderBy);
accepts<Parameters<typeof orderBy<Row, PropertyKey, readonly ['kind', 'id']>>>([rows, ['kind', 'id'], ['asc', 'desc']]);
the(valueOf<ReturnType<typeof orderBy<Row, PropertyKey, readonly ['kind', 'id']>>>()).is<Row[]>();
the(orderBy(rows, 'id', (a, b) => a - b)).is<Row[]>();
the(orderBy<Row>(rows, 'id', (a, b) => a - b)).is<Row[]>();
the((orderBy<Row>)(rows, 'id', (a, b) => a - b)).is<Row[]>();
the(orderBy<Row, 'id'>(rows, 'id', (a, b) => a - b)).is<Row[]>();
the((orderBy<Row, 'id'>)(rows, 'id', (a, b) => a - b)).is<Row[]>();
accepts<(a: Row[], b: 'id', c: (a: number, b: number) => number) => Row[]>(orderBy);
accepts<Parameters<typeof orderBy<Row, 'id'>>>([rows, 'id', (a, b) => a - b]);
the(valueOf<ReturnType<typeof orderBy<Row, 'id'>>>()).is<Row[]>();
the(orderBy(rows, 'address.city', 'desc')).is<Row[]>();
the(orderBy<Row, 'address.city'>(rows, 'address.city', 'desc')).is<Row[]>();
accepts<(a: Row[], b: 'address.city', c: 'desc') => Row[]>(orderBy);
the(orderBy(rows, (item) => item.name, compareLocale('en'))).is<Row[]>();
the(orderBy<Row>(rows, (item) => item.name, compareLocale('en'))).is<Row[]>();
the((orderBy<Row>)(rows, (item) => item.name, compareLocale('en'))).is<Row[]>();
the(orderBy<Row, string>(rows, (item) => item.name, compareLocale('en'))).is<Row[]>();
accepts<(a: Row[], b: (item: Row) => string, c: Comparator<string>) => Row[]>(orderBy);
the(orderBy(rows, ['address.city', (item) => item.id], 'desc')).is<Row[]>();
the(orderBy<Row, PropertyKey, readonly ['address.city', (item: Row) => number]>(rows, ['address.city', (item) => item.id], 'desc')).is<Row[]>();
the((orderBy<Row, PropertyKey, readonly ['address.city', (item: Row) => number]>)(rows, ['address.city', (item) => item.id], 'desc')).is<Row[]>();
accepts<(a: Row[], b: ['address.city', (item: Row) => number], c: 'desc') => Row[]>(orderBy);
accepts<Parameters<typeof orderBy<Row, PropertyKey, readonly ['address.city', (item: Row) => number]>>>([rows, ['address.city', (item) => item.id], 'desc']);
the(valueOf<ReturnType<typeof orderBy<Row, PropertyKey, readonly ['address.city', (item: Row) => number]>>>()).is<Row[]>();
accepts<typeof import('sheaves/orderBy').default>(orderBy);

// partialSort
the(partialSort(rows, 2, (a, b) => a.id - b.id)).is<Row[]>();
the(partialSort<Row>(rows, 2, (a, b) => a.id - b.id)).is<Row[]>();
the(flow(partialSort)(rows, 2, (a, b) => a.id - b.id)).is<Row[]>();
accepts<Parameters<typeof partialSort<Row>>>([rows, 2, (a, b) => a.id - b.id]);
the(valueOf<ReturnType<typeof partialSort<Row>>>()).is<Row[]>();
accepts<typeof partialSort>((a, b, c) => partialSort(a, b, c));
accepts<typeof import('sheaves/partialSort').default>(partialSort);

// partitionPoint
the(partitionPoint(rows, (item) => item.id > 0)).is<number>();
the(partitionPoint<Row>(rows, (item) => item.id > 0)).is<number>();
the(flow(partitionPoint)(rows, (item) => item.id > 0)).is<number>();
accepts<Parameters<typeof partitionPoint<Row>>>([rows, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof partitionPoint<Row>>>()).is<number>();
accepts<typeof partitionPoint>((a, b) => partitionPoint(a, b));
accepts<typeof import('sheaves/partitionPoint').default>(partitionPoint);

// reverseOrder
the(reverseOrder((a: Row, b: Row) => a.id - b.id)(row, row)).is<number>();
the(reverseOrder(valueOf<(a: Row, b: Row) => number>())).is<Comparator<Row>>();
the(reverseOrder<Row>(valueOf<(a: Row, b: Row) => number>())).is<Comparator<Row>>();
the(flow(reverseOrder)(valueOf<(a: Row, b: Row) => number>())).is<Comparator<Row>>();
accepts<Parameters<typeof reverseOrder<Row>>>([valueOf<(a: Row, b: Row) => number>()]);
the(valueOf<ReturnType<typeof reverseOrder<Row>>>()).is<Comparator<Row>>();
accepts<typeof reverseOrder>((a) => reverseOrder(a));
accepts<typeof import('sheaves/reverseOrder').default>(reverseOrder);

// sort
the(sort(rows, (a, b) => a.id - b.id)).is<Row[]>();
the(sort<Row>(rows, (a, b) => a.id - b.id)).is<Row[]>();
the(flow(sort)(rows, (a, b) => a.id - b.id)).is<Row[]>();
accepts<Parameters<typeof sort<Row>>>([rows, (a, b) => a.id - b.id]);
the(valueOf<ReturnType<typeof sort<Row>>>()).is<Row[]>();
accepts<typeof sort>((a, b) => sort(a, b));
the(sort(numbers)).is<number[]>();
the(sort<number>(numbers)).is<number[]>();
the(flow(sort)(numbers)).is<number[]>();
the(sort(rows, compareBy('id'))).is<Row[]>();
the(sort<Row>(rows, compareBy('id'))).is<Row[]>();
the(flow(sort)(rows, compareBy('id'))).is<Row[]>();
the(sort(texts, compareLocale('en'))).is<string[]>();
the(sort<string>(texts, compareLocale('en'))).is<string[]>();
the(flow(sort)(texts, compareLocale('en'))).is<string[]>();
the(sort(valueOf<(string | null)[]>(), compareLocale('en'))).is<(string | null)[]>();
the(sort<string | null>(valueOf<(string | null)[]>(), compareLocale('en'))).is<(string | null)[]>();
the(flow(sort)(valueOf<(string | null)[]>(), compareLocale('en'))).is<(string | null)[]>();
the(sort(texts, compareNatural)).is<string[]>();
the(sort<string>(texts, compareNatural)).is<string[]>();
the(flow(sort)(texts, compareNatural)).is<string[]>();
the(sort(numbers, reverseOrder())).is<number[]>();
the(sort<number>(numbers, reverseOrder())).is<number[]>();
the(flow(sort)(numbers, reverseOrder())).is<number[]>();
accepts<typeof import('sheaves/sort').default>(sort);

// sortBy
the(sortBy(rows, (item) => item.id)).is<Row[]>();
the(sortBy<Row>(rows, (item) => item.id)).is<Row[]>();
the(sortBy<Row, PropertyKey>(rows, (item) => item.id)).is<Row[]>();
the(sortBy<Row, PropertyKey, []>(rows, (item) => item.id)).is<Row[]>();
the(sortBy<Row, PropertyKey, [], []>(rows, (item) => item.id)).is<Row[]>();
the(flow(sortBy)(rows, (item) => item.id)).is<Row[]>();
accepts<Parameters<typeof sortBy<Row, PropertyKey, [], []>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof sortBy<Row, PropertyKey, [], []>>>()).is<Row[]>();
the(sortBy(rows, 'kind', 'id')).is<Row[]>();
the(sortBy<Row>(rows, 'kind', 'id')).is<Row[]>();
the(sortBy<Row, 'kind'>(rows, 'kind', 'id')).is<Row[]>();
the(sortBy<Row, 'kind', readonly unknown[]>(rows, 'kind', 'id')).is<Row[]>();
the(sortBy<Row, 'kind', readonly unknown[], ['id']>(rows, 'kind', 'id')).is<Row[]>();
the(flow(sortBy)(rows, 'kind', 'id')).is<Row[]>();
the(sortBy(numbers)).is<number[]>();
the(sortBy<number>(numbers)).is<number[]>();
the(sortBy<number, never>(numbers)).is<number[]>();
the(sortBy<number, never, []>(numbers)).is<number[]>();
the(sortBy<number, never, [], []>(numbers)).is<number[]>();
the(flow(sortBy)(numbers)).is<number[]>();
the([numbers].map(sortBy)).is<number[][]>();
the(sortBy(rows, ['kind', (item) => item.id])).is<Row[]>();
the(sortBy<Row>(rows, ['kind', (item) => item.id])).is<Row[]>();
the(sortBy<Row, PropertyKey>(rows, ['kind', (item) => item.id])).is<Row[]>();
the(sortBy<Row, PropertyKey, readonly ['kind', (item: Row) => number]>(rows, ['kind', (item) => item.id])).is<Row[]>();
the(sortBy<Row, PropertyKey, readonly ['kind', (item: Row) => number], []>(rows, ['kind', (item) => item.id])).is<Row[]>();
the(flow(sortBy)(rows, ['kind', (item) => item.id])).is<Row[]>();
the(sortBy(rows, 'address.city')).is<Row[]>();
the(sortBy<Row, 'address.city'>(rows, 'address.city')).is<Row[]>();
the(sortBy<Row, 'address.city', readonly unknown[]>(rows, 'address.city')).is<Row[]>();
the(sortBy<Row, 'address.city', readonly unknown[], []>(rows, 'address.city')).is<Row[]>();
the(flow(sortBy)(rows, 'address.city')).is<Row[]>();
accepts<typeof import('sheaves/sortBy').default>(sortBy);

// sortIndices
the(sortIndices(rows, (a, b) => a.id - b.id)).is<number[]>();
the(sortIndices<Row>(rows, (a, b) => a.id - b.id)).is<number[]>();
the(flow(sortIndices)(rows, (a, b) => a.id - b.id)).is<number[]>();
accepts<Parameters<typeof sortIndices<Row>>>([rows, (a, b) => a.id - b.id]);
the(valueOf<ReturnType<typeof sortIndices<Row>>>()).is<number[]>();
accepts<typeof sortIndices>((a, b) => sortIndices(a, b));
accepts<typeof import('sheaves/sortIndices').default>(sortIndices);

// sortedDifference
the(sortedDifference(rows, rows, (a, b) => a.id - b.id)).is<Row[]>();
the(sortedDifference<Row>(rows, rows, (a, b) => a.id - b.id)).is<Row[]>();
the(flow(sortedDifference)(rows, rows, (a, b) => a.id - b.id)).is<Row[]>();
accepts<Parameters<typeof sortedDifference<Row>>>([rows, rows, (a, b) => a.id - b.id]);
the(valueOf<ReturnType<typeof sortedDifference<Row>>>()).is<Row[]>();
accepts<typeof sortedDifference>((a, b, c) => sortedDifference(a, b, c));
accepts<typeof import('sheaves/sortedDifference').default>(sortedDifference);

// sortedIndex
the(sortedIndex(rows, row, (a, b) => a.id - b.id)).is<number>();
the(sortedIndex<Row>(rows, row, (a, b) => a.id - b.id)).is<number>();
the(flow(sortedIndex)(rows, row, (a, b) => a.id - b.id)).is<number>();
accepts<Parameters<typeof sortedIndex<Row>>>([rows, row, (a, b) => a.id - b.id]);
the(valueOf<ReturnType<typeof sortedIndex<Row>>>()).is<number>();
accepts<typeof sortedIndex>((a, b, c) => sortedIndex(a, b, c));
accepts<typeof import('sheaves/sortedIndex').default>(sortedIndex);

// sortedInsert
the(sortedInsert(rows, row, (a, b) => a.id - b.id)).is<Row[]>();
the(sortedInsert<Row>(rows, row, (a, b) => a.id - b.id)).is<Row[]>();
the(flow(sortedInsert)(rows, row, (a, b) => a.id - b.id)).is<Row[]>();
accepts<Parameters<typeof sortedInsert<Row>>>([rows, row, (a, b) => a.id - b.id]);
the(valueOf<ReturnType<typeof sortedInsert<Row>>>()).is<Row[]>();
accepts<typeof sortedInsert>((a, b, c) => sortedInsert(a, b, c));
accepts<typeof import('sheaves/sortedInsert').default>(sortedInsert);

// sortedIntersect
the(sortedIntersect(rows, rows, (a, b) => a.id - b.id)).is<Row[]>();
the(sortedIntersect<Row>(rows, rows, (a, b) => a.id - b.id)).is<Row[]>();
the(flow(sortedIntersect)(rows, rows, (a, b) => a.id - b.id)).is<Row[]>();
accepts<Parameters<typeof sortedIntersect<Row>>>([rows, rows, (a, b) => a.id - b.id]);
the(valueOf<ReturnType<typeof sortedIntersect<Row>>>()).is<Row[]>();
accepts<typeof sortedIntersect>((a, b, c) => sortedIntersect(a, b, c));
accepts<typeof import('sheaves/sortedIntersect').default>(sortedIntersect);

// sortedIntersectMultiset
the(sortedIntersectMultiset(rows, rows, (a, b) => a.id - b.id)).is<Row[]>();
the(sortedIntersectMultiset<Row>(rows, rows, (a, b) => a.id - b.id)).is<Row[]>();
the(flow(sortedIntersectMultiset)(rows, rows, (a, b) => a.id - b.id)).is<Row[]>();
accepts<Parameters<typeof sortedIntersectMultiset<Row>>>([rows, rows, (a, b) => a.id - b.id]);
the(valueOf<ReturnType<typeof sortedIntersectMultiset<Row>>>()).is<Row[]>();
accepts<typeof sortedIntersectMultiset>((a, b, c) => sortedIntersectMultiset(a, b, c));
accepts<typeof import('sheaves/sortedIntersectMultiset').default>(sortedIntersectMultiset);

// sortedLastIndex
the(sortedLastIndex(rows, row, (a, b) => a.id - b.id)).is<number>();
the(sortedLastIndex<Row>(rows, row, (a, b) => a.id - b.id)).is<number>();
the(flow(sortedLastIndex)(rows, row, (a, b) => a.id - b.id)).is<number>();
accepts<Parameters<typeof sortedLastIndex<Row>>>([rows, row, (a, b) => a.id - b.id]);
the(valueOf<ReturnType<typeof sortedLastIndex<Row>>>()).is<number>();
accepts<typeof sortedLastIndex>((a, b, c) => sortedLastIndex(a, b, c));
accepts<typeof import('sheaves/sortedLastIndex').default>(sortedLastIndex);

// sortedUnion
the(sortedUnion(rows, rows, (a, b) => a.id - b.id)).is<Row[]>();
the(sortedUnion<Row>(rows, rows, (a, b) => a.id - b.id)).is<Row[]>();
the(flow(sortedUnion)(rows, rows, (a, b) => a.id - b.id)).is<Row[]>();
accepts<Parameters<typeof sortedUnion<Row>>>([rows, rows, (a, b) => a.id - b.id]);
the(valueOf<ReturnType<typeof sortedUnion<Row>>>()).is<Row[]>();
accepts<typeof sortedUnion>((a, b, c) => sortedUnion(a, b, c));
accepts<typeof import('sheaves/sortedUnion').default>(sortedUnion);

// sortedUniq
the(sortedUniq(rows, (a, b) => a.id - b.id)).is<Row[]>();
the(sortedUniq<Row>(rows, (a, b) => a.id - b.id)).is<Row[]>();
the(flow(sortedUniq)(rows, (a, b) => a.id - b.id)).is<Row[]>();
accepts<Parameters<typeof sortedUniq<Row>>>([rows, (a, b) => a.id - b.id]);
the(valueOf<ReturnType<typeof sortedUniq<Row>>>()).is<Row[]>();
accepts<typeof sortedUniq>((a, b) => sortedUniq(a, b));
accepts<typeof import('sheaves/sortedUniq').default>(sortedUniq);

// topK
the(topK(rows, 2, (item) => item.id)).is<Row[]>();
the(topK<Row>(rows, 2, (item) => item.id)).is<Row[]>();
the((topK<Row>)(rows, 2, (item) => item.id)).is<Row[]>();
accepts<(a: Row[], b: 2, c: (item: Row) => number) => Row[]>(topK);
accepts<Parameters<typeof topK<Row>>>([rows, 2, (item) => item.id]);
the(valueOf<ReturnType<typeof topK<Row>>>()).is<Row[]>();
the(topK(rows, 2, 'id')).is<Row[]>();
the(topK<Row>(rows, 2, 'id')).is<Row[]>();
the((topK<Row>)(rows, 2, 'id')).is<Row[]>();
the(topK<Row, 'id'>(rows, 2, 'id')).is<Row[]>();
the((topK<Row, 'id'>)(rows, 2, 'id')).is<Row[]>();
accepts<(a: Row[], b: 2, c: 'id') => Row[]>(topK);
accepts<Parameters<typeof topK<Row, 'id'>>>([rows, 2, 'id']);
the(valueOf<ReturnType<typeof topK<Row, 'id'>>>()).is<Row[]>();
the(topK(numbers, 2)).is<number[]>();
the(topK<number>(numbers, 2)).is<number[]>();
the((topK<number>)(numbers, 2)).is<number[]>();
the(flow(topK)(numbers, 2)).is<unknown[]>();
accepts<(a: number[], b: 2) => number[]>(topK);
accepts<Parameters<typeof topK<number>>>([numbers, 2]);
the(valueOf<ReturnType<typeof topK<number>>>()).is<number[]>();
the(topK(rows, 2, 'address.city')).is<Row[]>();
accepts<typeof import('sheaves/topK').default>(topK);

// associate
the(associate(rows, (item) => [String(item.id), item])).is<Record<string, Row>>();
the(associate<Row, string, Row>(rows, (item) => [String(item.id), item])).is<Record<string, Row>>();
the(flow(associate)(rows, (item) => [String(item.id), item])).is<Record<string, Row>>();
accepts<Parameters<typeof associate<Row, string, Row>>>([rows, (item) => [String(item.id), item]]);
the(valueOf<ReturnType<typeof associate<Row, string, Row>>>()).is<Record<string, Row>>();
accepts<typeof associate>((a, b) => associate(a, b));
accepts<typeof import('sheaves/associate').default>(associate);

// countBy
the(countBy(rows, (item) => String(item.id))).is<Record<string, number>>();
the(countBy<Row, string>(rows, (item) => String(item.id))).is<Record<string, number>>();
the((countBy<Row, string>)(rows, (item) => String(item.id))).is<Record<string, number>>();
accepts<(a: Row[], b: (item: Row) => string) => Record<string, number>>(countBy);
accepts<Parameters<typeof countBy<Row, string>>>([rows, (item) => String(item.id)]);
the(valueOf<ReturnType<typeof countBy<Row, string>>>()).is<Record<string, number>>();
the(countBy(rows, 'name')).is<Record<string, number>>();
the(countBy<Row>(rows, 'name')).is<Record<string | number, number>>();
the((countBy<Row>)(rows, 'name')).is<Record<string | number, number>>();
the(countBy<Row, 'name'>(rows, 'name')).is<Record<string, number>>();
the((countBy<Row, 'name'>)(rows, 'name')).is<Record<string, number>>();
accepts<(a: Row[], b: 'name') => Record<string, number>>(countBy);
the(valueOf<ReturnType<typeof countBy<Row, 'name'>>>()).is<{ name?: number | undefined }>();
the(countBy(rows, (item) => item.kind)).is<{ fruit?: number | undefined; grain?: number | undefined }>();
the(countBy<Row, 'fruit' | 'grain'>(rows, (item) => item.kind)).is<{ fruit?: number | undefined; grain?: number | undefined }>();
the((countBy<Row, 'fruit' | 'grain'>)(rows, (item) => item.kind)).is<{ fruit?: number | undefined; grain?: number | undefined }>();
accepts<Parameters<typeof countBy<Row, 'fruit' | 'grain'>>>([rows, (item) => item.kind]);
the(valueOf<ReturnType<typeof countBy<Row, 'fruit' | 'grain'>>>()).is<{ fruit?: number | undefined; grain?: number | undefined }>();
the(countBy(rows, (item) => item.id > 0)).is<{ false?: number | undefined; true?: number | undefined }>();
the(countBy<Row, boolean>(rows, (item) => item.id > 0)).is<{ false?: number | undefined; true?: number | undefined }>();
the(countBy(rows, isSale)).is<{ false?: number | undefined; true?: number | undefined }>();
the(countBy<Row, boolean>(rows, isSale)).is<{ false?: number | undefined; true?: number | undefined }>();
the(countBy(rows, 'address.city')).is<Record<string, number>>();
accepts<typeof import('sheaves/countBy').default>(countBy);

// groupBy
the(groupBy(rows, (item) => String(item.id))).is<Record<string, Row[]>>();
the(groupBy<Row, string>(rows, (item) => String(item.id))).is<Record<string, Row[]>>();
the((groupBy<Row, string>)(rows, (item) => String(item.id))).is<Record<string, Row[]>>();
accepts<(a: Row[], b: (item: Row) => string) => Record<string, Row[]>>(groupBy);
accepts<Parameters<typeof groupBy<Row, string>>>([rows, (item) => String(item.id)]);
the(valueOf<ReturnType<typeof groupBy<Row, string>>>()).is<Record<string, Row[]>>();
the(groupBy(rows, 'name')).is<Record<string, Row[]>>();
the(groupBy<Row>(rows, 'name')).is<Record<string | number, Row[]>>();
the((groupBy<Row>)(rows, 'name')).is<Record<string | number, Row[]>>();
the(groupBy<Row, 'name'>(rows, 'name')).is<Record<string, Row[]>>();
the((groupBy<Row, 'name'>)(rows, 'name')).is<Record<string, Row[]>>();
accepts<(a: Row[], b: 'name') => Record<string, Row[]>>(groupBy);
the(valueOf<ReturnType<typeof groupBy<Row, 'name'>>>()).is<{ name?: Row[] | undefined }>();
the(groupBy(rows, (item) => item.kind)).is<{ fruit?: Row[] | undefined; grain?: Row[] | undefined }>();
the(groupBy<Row, 'fruit' | 'grain'>(rows, (item) => item.kind)).is<{ fruit?: Row[] | undefined; grain?: Row[] | undefined }>();
the((groupBy<Row, 'fruit' | 'grain'>)(rows, (item) => item.kind)).is<{ fruit?: Row[] | undefined; grain?: Row[] | undefined }>();
accepts<Parameters<typeof groupBy<Row, 'fruit' | 'grain'>>>([rows, (item) => item.kind]);
the(valueOf<ReturnType<typeof groupBy<Row, 'fruit' | 'grain'>>>()).is<{ fruit?: Row[] | undefined; grain?: Row[] | undefined }>();
the(groupBy(rows, (item) => item.id > 0)).is<{ false?: Row[] | undefined; true?: Row[] | undefined }>();
the(groupBy<Row, boolean>(rows, (item) => item.id > 0)).is<{ false?: Row[] | undefined; true?: Row[] | undefined }>();
the(groupBy(rows, 'kind')).is<{ fruit?: Row[] | undefined; grain?: Row[] | undefined }>();
the(groupBy<Row>(rows, 'kind')).is<Record<string | number, Row[]>>();
the((groupBy<Row>)(rows, 'kind')).is<Record<string | number, Row[]>>();
the(groupBy<Row, 'kind'>(rows, 'kind')).is<{ fruit?: Row[] | undefined; grain?: Row[] | undefined }>();
the((groupBy<Row, 'kind'>)(rows, 'kind')).is<{ fruit?: Row[] | undefined; grain?: Row[] | undefined }>();
the(valueOf<ReturnType<typeof groupBy<Row, 'kind'>>>()).is<{ kind?: Row[] | undefined }>();
the(groupBy(rows, isSale)).is<{ false?: Row[] | undefined; true?: Row[] | undefined }>();
the(groupBy<Row, boolean>(rows, isSale)).is<{ false?: Row[] | undefined; true?: Row[] | undefined }>();
the(groupBy(rows, 'address.city')).is<Record<string, Row[]>>();
accepts<typeof import('sheaves/groupBy').default>(groupBy);

// innerJoin
the(innerJoin(rows, notes, (item) => item.id, (note) => note.id)).is<[left: Row, right: Note][]>();
the(innerJoin<Row, Note, number>(rows, notes, (item) => item.id, (note) => note.id)).is<[left: Row, right: Note][]>();
the((innerJoin<Row, Note, number>)(rows, notes, (item) => item.id, (note) => note.id)).is<[left: Row, right: Note][]>();
accepts<(a: Row[], b: Note[], c: (item: Row) => number, d: (note: Note) => number) => [left: Row, right: Note][]>(innerJoin);
accepts<Parameters<typeof innerJoin<Row, Note, number>>>([rows, notes, (item) => item.id, (note) => note.id]);
the(valueOf<ReturnType<typeof innerJoin<Row, Note, number>>>()).is<[left: Row, right: Note][]>();
the(innerJoin(rows, notes, 'id', 'id')).is<[left: Row, right: Note][]>();
the(innerJoin<Row, Note>(rows, notes, 'id', 'id')).is<[left: Row, right: Note][]>();
the((innerJoin<Row, Note>)(rows, notes, 'id', 'id')).is<[left: Row, right: Note][]>();
the(innerJoin<Row, Note, 'id'>(rows, notes, 'id', 'id')).is<[left: Row, right: Note][]>();
the((innerJoin<Row, Note, 'id'>)(rows, notes, 'id', 'id')).is<[left: Row, right: Note][]>();
the(innerJoin<Row, Note, 'id', 'id'>(rows, notes, 'id', 'id')).is<[left: Row, right: Note][]>();
the((innerJoin<Row, Note, 'id', 'id'>)(rows, notes, 'id', 'id')).is<[left: Row, right: Note][]>();
accepts<(a: Row[], b: Note[], c: 'id', d: 'id') => [left: Row, right: Note][]>(innerJoin);
accepts<Parameters<typeof innerJoin<Row, Note, 'id', 'id'>>>([rows, notes, 'id', 'id']);
the(valueOf<ReturnType<typeof innerJoin<Row, Note, 'id', 'id'>>>()).is<[left: Row, right: Note][]>();
the(innerJoin(rows, notes, idOf, 'id')).is<[left: Row, right: Note][]>();
the(innerJoin<Row, Note>(rows, notes, idOf, 'id')).is<[left: Row, right: Note][]>();
the((innerJoin<Row, Note>)(rows, notes, idOf, 'id')).is<[left: Row, right: Note][]>();
the(innerJoin<Row, Note, 'id'>(rows, notes, idOf, 'id')).is<[left: Row, right: Note][]>();
the((innerJoin<Row, Note, 'id'>)(rows, notes, idOf, 'id')).is<[left: Row, right: Note][]>();
accepts<(a: Row[], b: Note[], c: (item: { id: number; }) => number, d: 'id') => [left: Row, right: Note][]>(innerJoin);
the(valueOf<ReturnType<typeof innerJoin<Row, Note, 'id'>>>()).is<[left: Row, right: Note][]>();
the(innerJoin(rows, notes, 'id', idOf)).is<[left: Row, right: Note][]>();
the(innerJoin<Row, Note>(rows, notes, 'id', idOf)).is<[left: Row, right: Note][]>();
the((innerJoin<Row, Note>)(rows, notes, 'id', idOf)).is<[left: Row, right: Note][]>();
the(innerJoin<Row, Note, 'id'>(rows, notes, 'id', idOf)).is<[left: Row, right: Note][]>();
the((innerJoin<Row, Note, 'id'>)(rows, notes, 'id', idOf)).is<[left: Row, right: Note][]>();
the(innerJoin<Row, Note, 'id', PropertyKey>(rows, notes, 'id', idOf)).is<[left: Row, right: Note][]>();
the((innerJoin<Row, Note, 'id', PropertyKey>)(rows, notes, 'id', idOf)).is<[left: Row, right: Note][]>();
accepts<(a: Row[], b: Note[], c: 'id', d: (item: { id: number; }) => number) => [left: Row, right: Note][]>(innerJoin);
accepts<Parameters<typeof innerJoin<Row, Note, 'id', PropertyKey>>>([rows, notes, 'id', idOf]);
the(valueOf<ReturnType<typeof innerJoin<Row, Note, 'id', PropertyKey>>>()).is<[left: Row, right: Note][]>();
accepts<typeof import('sheaves/innerJoin').default>(innerJoin);

// keyBy
the(keyBy(rows, (item) => String(item.id))).is<Record<string, Row>>();
the(keyBy<Row, string>(rows, (item) => String(item.id))).is<Record<string, Row>>();
the((keyBy<Row, string>)(rows, (item) => String(item.id))).is<Record<string, Row>>();
accepts<(a: Row[], b: (item: Row) => string) => Record<string, Row>>(keyBy);
accepts<Parameters<typeof keyBy<Row, string>>>([rows, (item) => String(item.id)]);
the(valueOf<ReturnType<typeof keyBy<Row, string>>>()).is<Record<string, Row>>();
the(keyBy(rows, 'name')).is<Record<string, Row>>();
the(keyBy<Row>(rows, 'name')).is<Record<string | number, Row>>();
the((keyBy<Row>)(rows, 'name')).is<Record<string | number, Row>>();
the(keyBy<Row, 'name'>(rows, 'name')).is<Record<string, Row>>();
the((keyBy<Row, 'name'>)(rows, 'name')).is<Record<string, Row>>();
accepts<(a: Row[], b: 'name') => Record<string, Row>>(keyBy);
the(valueOf<ReturnType<typeof keyBy<Row, 'name'>>>()).is<{ name?: Row | undefined }>();
the(keyBy(rows, (item) => item.kind)).is<{ fruit?: Row | undefined; grain?: Row | undefined }>();
the(keyBy<Row, 'fruit' | 'grain'>(rows, (item) => item.kind)).is<{ fruit?: Row | undefined; grain?: Row | undefined }>();
the((keyBy<Row, 'fruit' | 'grain'>)(rows, (item) => item.kind)).is<{ fruit?: Row | undefined; grain?: Row | undefined }>();
accepts<Parameters<typeof keyBy<Row, 'fruit' | 'grain'>>>([rows, (item) => item.kind]);
the(valueOf<ReturnType<typeof keyBy<Row, 'fruit' | 'grain'>>>()).is<{ fruit?: Row | undefined; grain?: Row | undefined }>();
the(keyBy(rows, (item) => item.price)).is<{ [key: number]: Row | undefined; undefined?: Row | undefined }>();
the(keyBy<Row, number | undefined>(rows, (item) => item.price)).is<{ [key: number]: Row | undefined; undefined?: Row | undefined }>();
the(keyBy(rows, 'address.city')).is<Record<string, Row>>();
accepts<typeof import('sheaves/keyBy').default>(keyBy);

// leftJoin
the(leftJoin(rows, notes, (item) => item.id, (note) => note.id)).is<[left: Row, right: Note | undefined][]>();
the(leftJoin<Row, Note, number>(rows, notes, (item) => item.id, (note) => note.id)).is<[left: Row, right: Note | undefined][]>();
the((leftJoin<Row, Note, number>)(rows, notes, (item) => item.id, (note) => note.id)).is<[left: Row, right: Note | undefined][]>();
accepts<(a: Row[], b: Note[], c: (item: Row) => number, d: (note: Note) => number) => [left: Row, right: Note | undefined][]>(leftJoin);
accepts<Parameters<typeof leftJoin<Row, Note, number>>>([rows, notes, (item) => item.id, (note) => note.id]);
the(valueOf<ReturnType<typeof leftJoin<Row, Note, number>>>()).is<[left: Row, right: Note | undefined][]>();
the(leftJoin(rows, notes, 'id', 'id')).is<[left: Row, right: Note | undefined][]>();
the(leftJoin<Row, Note>(rows, notes, 'id', 'id')).is<[left: Row, right: Note | undefined][]>();
the((leftJoin<Row, Note>)(rows, notes, 'id', 'id')).is<[left: Row, right: Note | undefined][]>();
the(leftJoin<Row, Note, 'id'>(rows, notes, 'id', 'id')).is<[left: Row, right: Note | undefined][]>();
the((leftJoin<Row, Note, 'id'>)(rows, notes, 'id', 'id')).is<[left: Row, right: Note | undefined][]>();
the(leftJoin<Row, Note, 'id', 'id'>(rows, notes, 'id', 'id')).is<[left: Row, right: Note | undefined][]>();
the((leftJoin<Row, Note, 'id', 'id'>)(rows, notes, 'id', 'id')).is<[left: Row, right: Note | undefined][]>();
accepts<(a: Row[], b: Note[], c: 'id', d: 'id') => [left: Row, right: Note | undefined][]>(leftJoin);
accepts<Parameters<typeof leftJoin<Row, Note, 'id', 'id'>>>([rows, notes, 'id', 'id']);
the(valueOf<ReturnType<typeof leftJoin<Row, Note, 'id', 'id'>>>()).is<[left: Row, right: Note | undefined][]>();
the(leftJoin(rows, notes, idOf, 'id')).is<[left: Row, right: Note | undefined][]>();
the(leftJoin<Row, Note>(rows, notes, idOf, 'id')).is<[left: Row, right: Note | undefined][]>();
the((leftJoin<Row, Note>)(rows, notes, idOf, 'id')).is<[left: Row, right: Note | undefined][]>();
the(leftJoin<Row, Note, 'id'>(rows, notes, idOf, 'id')).is<[left: Row, right: Note | undefined][]>();
the((leftJoin<Row, Note, 'id'>)(rows, notes, idOf, 'id')).is<[left: Row, right: Note | undefined][]>();
accepts<(a: Row[], b: Note[], c: (item: { id: number; }) => number, d: 'id') => [left: Row, right: Note | undefined][]>(leftJoin);
the(valueOf<ReturnType<typeof leftJoin<Row, Note, 'id'>>>()).is<[left: Row, right: Note | undefined][]>();
the(leftJoin(rows, notes, 'id', idOf)).is<[left: Row, right: Note | undefined][]>();
the(leftJoin<Row, Note>(rows, notes, 'id', idOf)).is<[left: Row, right: Note | undefined][]>();
the((leftJoin<Row, Note>)(rows, notes, 'id', idOf)).is<[left: Row, right: Note | undefined][]>();
the(leftJoin<Row, Note, 'id'>(rows, notes, 'id', idOf)).is<[left: Row, right: Note | undefined][]>();
the((leftJoin<Row, Note, 'id'>)(rows, notes, 'id', idOf)).is<[left: Row, right: Note | undefined][]>();
the(leftJoin<Row, Note, 'id', PropertyKey>(rows, notes, 'id', idOf)).is<[left: Row, right: Note | undefined][]>();
the((leftJoin<Row, Note, 'id', PropertyKey>)(rows, notes, 'id', idOf)).is<[left: Row, right: Note | undefined][]>();
accepts<(a: Row[], b: Note[], c: 'id', d: (item: { id: number; }) => number) => [left: Row, right: Note | undefined][]>(leftJoin);
accepts<Parameters<typeof leftJoin<Row, Note, 'id', PropertyKey>>>([rows, notes, 'id', idOf]);
the(valueOf<ReturnType<typeof leftJoin<Row, Note, 'id', PropertyKey>>>()).is<[left: Row, right: Note | undefined][]>();
accepts<typeof import('sheaves/leftJoin').default>(leftJoin);

// partitionBy
the(partitionBy(rows, (item) => item.id)).is<Row[][]>();
the(partitionBy<Row>(rows, (item) => item.id)).is<Row[][]>();
the((partitionBy<Row>)(rows, (item) => item.id)).is<Row[][]>();
accepts<(a: Row[], b: (item: Row) => number) => Row[][]>(partitionBy);
accepts<Parameters<typeof partitionBy<Row>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof partitionBy<Row>>>()).is<Row[][]>();
the(partitionBy(rows, 'kind')).is<Row[][]>();
the(partitionBy<Row>(rows, 'kind')).is<Row[][]>();
the((partitionBy<Row>)(rows, 'kind')).is<Row[][]>();
the(partitionBy<Row, 'kind'>(rows, 'kind')).is<Row[][]>();
the((partitionBy<Row, 'kind'>)(rows, 'kind')).is<Row[][]>();
accepts<(a: Row[], b: 'kind') => Row[][]>(partitionBy);
accepts<Parameters<typeof partitionBy<Row, 'kind'>>>([rows, 'kind']);
the(valueOf<ReturnType<typeof partitionBy<Row, 'kind'>>>()).is<Row[][]>();
the(partitionBy(rows, 'address.city')).is<Row[][]>();
accepts<typeof import('sheaves/partitionBy').default>(partitionBy);

// ceil
the(ceil(n, 2)).is<number>();
the(flow(ceil)(n, 2)).is<number>();
accepts<typeof import('sheaves/ceil').default>(ceil);

// clamp
the(clamp(n, 0, 1)).is<number>();
the(flow(clamp)(n, 0, 1)).is<string | number | bigint | Date>();
accepts<(a: number, b: 0, c: 1) => number>(clamp);
accepts<Parameters<typeof clamp>>([n, 0, 1]);
the(valueOf<ReturnType<typeof clamp>>()).is<string | number | bigint | Date>();
the(clamp(1n, 0n, 2n)).is<0n | 1n | 2n>();
the(clamp<0n | 1n | 2n>(1n, 0n, 2n)).is<0n | 1n | 2n>();
the((clamp<0n | 1n | 2n>)(1n, 0n, 2n)).is<0n | 1n | 2n>();
the(flow(clamp)(1n, 0n, 2n)).is<string | number | bigint | Date>();
accepts<(a: 1n, b: 0n, c: 2n) => 0n | 1n | 2n>(clamp);
accepts<Parameters<typeof clamp<0n | 1n | 2n>>>([1n, 0n, 2n]);
the(valueOf<ReturnType<typeof clamp<0n | 1n | 2n>>>()).is<0n | 1n | 2n>();
the(clamp(new Date(), new Date(), new Date())).is<Date>();
the(clamp<Date>(new Date(), new Date(), new Date())).is<Date>();
the((clamp<Date>)(new Date(), new Date(), new Date())).is<Date>();
the(flow(clamp)(new Date(), new Date(), new Date())).is<string | number | bigint | Date>();
accepts<(a: Date, b: Date, c: Date) => Date>(clamp);
accepts<Parameters<typeof clamp<Date>>>([new Date(), new Date(), new Date()]);
the(valueOf<ReturnType<typeof clamp<Date>>>()).is<Date>();
accepts<typeof import('sheaves/clamp').default>(clamp);

// cumulativeSum
the(cumulativeSum(numbers)).is<number[]>();
the(flow(cumulativeSum)(numbers)).is<number[]>();
the([numbers].map(cumulativeSum)).is<number[][]>();
accepts<(a: number[]) => number[]>(cumulativeSum);
accepts<Parameters<typeof cumulativeSum>>([numbers]);
the(valueOf<ReturnType<typeof cumulativeSum>>()).is<number[]>();
the(cumulativeSum([1n])).is<bigint[]>();
accepts<(a: bigint[]) => bigint[]>(cumulativeSum);
accepts<typeof import('sheaves/cumulativeSum').default>(cumulativeSum);

// extent
the(extent(numbers)).is<[min: number, max: number] | undefined>();
the(extent<number>(numbers)).is<[min: number, max: number] | undefined>();
the(flow(extent)(numbers)).is<[min: number, max: number] | undefined>();
the([numbers].map(extent)).is<([min: number, max: number] | undefined)[]>();
accepts<Parameters<typeof extent<number>>>([numbers]);
the(valueOf<ReturnType<typeof extent<number>>>()).is<[min: number, max: number] | undefined>();
accepts<typeof extent>((a) => extent(a));
accepts<typeof import('sheaves/extent').default>(extent);

// floor
the(floor(n, 2)).is<number>();
the(flow(floor)(n, 2)).is<number>();
accepts<typeof import('sheaves/floor').default>(floor);

// inRange
the(inRange(n, 0, 1)).is<boolean>();
the(flow(inRange)(n, 0, 1)).is<boolean>();
accepts<typeof import('sheaves/inRange').default>(inRange);

// max
the(max(numbers)).is<number | undefined>();
the(max<number>(numbers)).is<number | undefined>();
the(flow(max)(numbers)).is<number | undefined>();
the([numbers].map(max)).is<(number | undefined)[]>();
accepts<Parameters<typeof max<number>>>([numbers]);
the(valueOf<ReturnType<typeof max<number>>>()).is<number | undefined>();
accepts<typeof max>((a) => max(a));
accepts<typeof import('sheaves/max').default>(max);

// maxBy
the(maxBy(rows, (item) => item.id)).is<Row | undefined>();
the(maxBy<Row>(rows, (item) => item.id)).is<Row | undefined>();
the((maxBy<Row>)(rows, (item) => item.id)).is<Row | undefined>();
accepts<(a: Row[], b: (item: Row) => number) => Row | undefined>(maxBy);
accepts<Parameters<typeof maxBy<Row>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof maxBy<Row>>>()).is<Row | undefined>();
the(maxBy(rows, 'id')).is<Row | undefined>();
the(maxBy<Row>(rows, 'id')).is<Row | undefined>();
the((maxBy<Row>)(rows, 'id')).is<Row | undefined>();
the(maxBy<Row, 'id'>(rows, 'id')).is<Row | undefined>();
the((maxBy<Row, 'id'>)(rows, 'id')).is<Row | undefined>();
accepts<(a: Row[], b: 'id') => Row | undefined>(maxBy);
accepts<Parameters<typeof maxBy<Row, 'id'>>>([rows, 'id']);
the(valueOf<ReturnType<typeof maxBy<Row, 'id'>>>()).is<Row | undefined>();
the(maxBy(rows, 'address.city')).is<Row | undefined>();
accepts<typeof import('sheaves/maxBy').default>(maxBy);

// maxIndex
the(maxIndex(rows, (item) => item.id)).is<number>();
the(maxIndex<Row>(rows, (item) => item.id)).is<number>();
the((maxIndex<Row>)(rows, (item) => item.id)).is<number>();
accepts<(a: Row[], b: (item: Row) => number) => number>(maxIndex);
accepts<Parameters<typeof maxIndex<Row>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof maxIndex<Row>>>()).is<number>();
the(maxIndex(rows, 'id')).is<number>();
the(maxIndex<Row>(rows, 'id')).is<number>();
the((maxIndex<Row>)(rows, 'id')).is<number>();
the(maxIndex<Row, 'id'>(rows, 'id')).is<number>();
the((maxIndex<Row, 'id'>)(rows, 'id')).is<number>();
accepts<(a: Row[], b: 'id') => number>(maxIndex);
accepts<Parameters<typeof maxIndex<Row, 'id'>>>([rows, 'id']);
the(valueOf<ReturnType<typeof maxIndex<Row, 'id'>>>()).is<number>();
the(maxIndex(numbers)).is<number>();
the(maxIndex<number>(numbers)).is<number>();
the((maxIndex<number>)(numbers)).is<number>();
the(flow(maxIndex)(numbers)).is<number>();
the([numbers].map(maxIndex)).is<number[]>();
accepts<(a: number[]) => number>(maxIndex);
accepts<Parameters<typeof maxIndex<number>>>([numbers]);
the(valueOf<ReturnType<typeof maxIndex<number>>>()).is<number>();
the(maxIndex(rows, 'address.city')).is<number>();
accepts<typeof import('sheaves/maxIndex').default>(maxIndex);

// maxWith
the(maxWith(rows, (a, b) => a.id - b.id)).is<Row | undefined>();
the(maxWith<Row>(rows, (a, b) => a.id - b.id)).is<Row | undefined>();
the(flow(maxWith)(rows, (a, b) => a.id - b.id)).is<Row | undefined>();
accepts<Parameters<typeof maxWith<Row>>>([rows, (a, b) => a.id - b.id]);
the(valueOf<ReturnType<typeof maxWith<Row>>>()).is<Row | undefined>();
accepts<typeof maxWith>((a, b) => maxWith(a, b));
accepts<typeof import('sheaves/maxWith').default>(maxWith);

// mean
the(mean(numbers)).is<number | undefined>();
the(flow(mean)(numbers)).is<number | undefined>();
the([numbers].map(mean)).is<(number | undefined)[]>();
accepts<typeof import('sheaves/mean').default>(mean);

// meanBy
the(meanBy(rows, (item) => item.id)).is<number | undefined>();
the(meanBy<Row>(rows, (item) => item.id)).is<number | undefined>();
the((meanBy<Row>)(rows, (item) => item.id)).is<number | undefined>();
accepts<(a: Row[], b: (item: Row) => number) => number | undefined>(meanBy);
accepts<Parameters<typeof meanBy<Row>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof meanBy<Row>>>()).is<number | undefined>();
the(meanBy(rows, 'id')).is<number | undefined>();
the(meanBy<Row, 'id'>(rows, 'id')).is<number | undefined>();
the((meanBy<Row, 'id'>)(rows, 'id')).is<number | undefined>();
accepts<(a: Row[], b: 'id') => number | undefined>(meanBy);
accepts<Parameters<typeof meanBy<Row, 'id'>>>([rows, 'id']);
the(valueOf<ReturnType<typeof meanBy<Row, 'id'>>>()).is<number | undefined>();
accepts<typeof import('sheaves/meanBy').default>(meanBy);

// median
the(median(numbers)).is<number | undefined>();
the(flow(median)(numbers)).is<number | undefined>();
the([numbers].map(median)).is<(number | undefined)[]>();
accepts<typeof import('sheaves/median').default>(median);

// min
the(min(numbers)).is<number | undefined>();
the(min<number>(numbers)).is<number | undefined>();
the(flow(min)(numbers)).is<number | undefined>();
the([numbers].map(min)).is<(number | undefined)[]>();
accepts<Parameters<typeof min<number>>>([numbers]);
the(valueOf<ReturnType<typeof min<number>>>()).is<number | undefined>();
accepts<typeof min>((a) => min(a));
accepts<typeof import('sheaves/min').default>(min);

// minBy
the(minBy(rows, (item) => item.id)).is<Row | undefined>();
the(minBy<Row>(rows, (item) => item.id)).is<Row | undefined>();
the((minBy<Row>)(rows, (item) => item.id)).is<Row | undefined>();
accepts<(a: Row[], b: (item: Row) => number) => Row | undefined>(minBy);
accepts<Parameters<typeof minBy<Row>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof minBy<Row>>>()).is<Row | undefined>();
the(minBy(rows, 'id')).is<Row | undefined>();
the(minBy<Row>(rows, 'id')).is<Row | undefined>();
the((minBy<Row>)(rows, 'id')).is<Row | undefined>();
the(minBy<Row, 'id'>(rows, 'id')).is<Row | undefined>();
the((minBy<Row, 'id'>)(rows, 'id')).is<Row | undefined>();
accepts<(a: Row[], b: 'id') => Row | undefined>(minBy);
accepts<Parameters<typeof minBy<Row, 'id'>>>([rows, 'id']);
the(valueOf<ReturnType<typeof minBy<Row, 'id'>>>()).is<Row | undefined>();
the(minBy(rows, 'address.city')).is<Row | undefined>();
accepts<typeof import('sheaves/minBy').default>(minBy);

// minIndex
the(minIndex(rows, (item) => item.id)).is<number>();
the(minIndex<Row>(rows, (item) => item.id)).is<number>();
the((minIndex<Row>)(rows, (item) => item.id)).is<number>();
accepts<(a: Row[], b: (item: Row) => number) => number>(minIndex);
accepts<Parameters<typeof minIndex<Row>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof minIndex<Row>>>()).is<number>();
the(minIndex(rows, 'id')).is<number>();
the(minIndex<Row>(rows, 'id')).is<number>();
the((minIndex<Row>)(rows, 'id')).is<number>();
the(minIndex<Row, 'id'>(rows, 'id')).is<number>();
the((minIndex<Row, 'id'>)(rows, 'id')).is<number>();
accepts<(a: Row[], b: 'id') => number>(minIndex);
accepts<Parameters<typeof minIndex<Row, 'id'>>>([rows, 'id']);
the(valueOf<ReturnType<typeof minIndex<Row, 'id'>>>()).is<number>();
the(minIndex(numbers)).is<number>();
the(minIndex<number>(numbers)).is<number>();
the((minIndex<number>)(numbers)).is<number>();
the(flow(minIndex)(numbers)).is<number>();
the([numbers].map(minIndex)).is<number[]>();
accepts<(a: number[]) => number>(minIndex);
accepts<Parameters<typeof minIndex<number>>>([numbers]);
the(valueOf<ReturnType<typeof minIndex<number>>>()).is<number>();
the(minIndex(rows, 'address.city')).is<number>();
accepts<typeof import('sheaves/minIndex').default>(minIndex);

// minWith
the(minWith(rows, (a, b) => a.id - b.id)).is<Row | undefined>();
the(minWith<Row>(rows, (a, b) => a.id - b.id)).is<Row | undefined>();
the(flow(minWith)(rows, (a, b) => a.id - b.id)).is<Row | undefined>();
accepts<Parameters<typeof minWith<Row>>>([rows, (a, b) => a.id - b.id]);
the(valueOf<ReturnType<typeof minWith<Row>>>()).is<Row | undefined>();
accepts<typeof minWith>((a, b) => minWith(a, b));
accepts<typeof import('sheaves/minWith').default>(minWith);

// mode
the(mode(numbers)).is<number | undefined>();
the(mode<number>(numbers)).is<number | undefined>();
the(flow(mode)(numbers)).is<number | undefined>();
the([numbers].map(mode)).is<(number | undefined)[]>();
accepts<Parameters<typeof mode<number>>>([numbers]);
the(valueOf<ReturnType<typeof mode<number>>>()).is<number | undefined>();
accepts<typeof mode>((a) => mode(a));
accepts<typeof import('sheaves/mode').default>(mode);

// product
the(product(numbers)).is<number>();
the(flow(product)(numbers)).is<number>();
the([numbers].map(product)).is<number[]>();
accepts<(a: number[]) => number>(product);
accepts<Parameters<typeof product>>([numbers]);
the(valueOf<ReturnType<typeof product>>()).is<number>();
the(product([1n])).is<bigint | 1>();
accepts<(a: bigint[]) => bigint | 1>(product);
accepts<typeof import('sheaves/product').default>(product);

// quantile
the(quantile(numbers, 0.5)).is<number | undefined>();
the(flow(quantile)(numbers, 0.5)).is<number | undefined>();
accepts<typeof import('sheaves/quantile').default>(quantile);

// round
the(round(n, 2)).is<number>();
the(flow(round)(n, 2)).is<number>();
the(numbers.map(round)).is<number[]>();
accepts<typeof import('sheaves/round').default>(round);

// standardDeviation
the(standardDeviation(numbers, { sample: true })).is<number | undefined>();
the(flow(standardDeviation)(numbers, { sample: true })).is<number | undefined>();
accepts<typeof import('sheaves/standardDeviation').default>(standardDeviation);

// sum
the(sum(numbers)).is<number>();
the(flow(sum)(numbers)).is<number>();
the([numbers].map(sum)).is<number[]>();
accepts<(a: number[]) => number>(sum);
accepts<Parameters<typeof sum>>([numbers]);
the(valueOf<ReturnType<typeof sum>>()).is<number>();
the(sum([1n])).is<bigint | 0>();
accepts<(a: bigint[]) => bigint | 0>(sum);
accepts<typeof import('sheaves/sum').default>(sum);

// sumBy
the(sumBy(rows, (item) => item.id)).is<number>();
the(sumBy<Row>(rows, (item) => item.id)).is<number>();
the((sumBy<Row>)(rows, (item) => item.id)).is<number>();
accepts<(a: Row[], b: (item: Row) => number) => number>(sumBy);
accepts<Parameters<typeof sumBy<Row>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof sumBy<Row>>>()).is<number>();
the(sumBy(rows, 'id')).is<number>();
the(sumBy<Row, 'id'>(rows, 'id')).is<number>();
the((sumBy<Row, 'id'>)(rows, 'id')).is<number>();
accepts<(a: Row[], b: 'id') => number>(sumBy);
the(valueOf<ReturnType<typeof sumBy<Row, 'id'>>>()).is<any>();
the(sumBy(rows, (item) => BigInt(item.id))).is<bigint | 0>();
the(sumBy<Row>(rows, (item) => BigInt(item.id))).is<bigint | 0>();
the((sumBy<Row>)(rows, (item) => BigInt(item.id))).is<bigint | 0>();
accepts<(a: Row[], b: (item: Row) => bigint) => bigint | 0>(sumBy);
the(sumBy(valueOf<{ cents: bigint }[]>(), 'cents')).is<bigint | 0>();
the(sumBy<{ cents: bigint; }>(valueOf<{ cents: bigint }[]>(), 'cents')).is<bigint | 0>();
the((sumBy<{ cents: bigint; }>)(valueOf<{ cents: bigint }[]>(), 'cents')).is<bigint | 0>();
the(sumBy<{ cents: bigint; }, 'cents'>(valueOf<{ cents: bigint }[]>(), 'cents')).is<bigint | 0>();
the((sumBy<{ cents: bigint; }, 'cents'>)(valueOf<{ cents: bigint }[]>(), 'cents')).is<bigint | 0>();
accepts<(a: { cents: bigint; }[], b: 'cents') => bigint | 0>(sumBy);
accepts<Parameters<typeof sumBy<{ cents: bigint; }, 'cents'>>>([valueOf<{ cents: bigint }[]>(), 'cents']);
the(valueOf<ReturnType<typeof sumBy<{ cents: bigint; }, 'cents'>>>()).is<bigint | 0>();
accepts<typeof import('sheaves/sumBy').default>(sumBy);

// sumPrecise
the(sumPrecise(numbers)).is<number>();
the(flow(sumPrecise)(numbers)).is<number>();
the([numbers].map(sumPrecise)).is<number[]>();
accepts<typeof import('sheaves/sumPrecise').default>(sumPrecise);

// variance
the(variance(numbers, { sample: true })).is<number | undefined>();
the(flow(variance)(numbers, { sample: true })).is<number | undefined>();
accepts<typeof import('sheaves/variance').default>(variance);

// randomInt
the(randomInt(n, 6)).is<number>();
the(flow(randomInt)(n, 6)).is<number>();
accepts<typeof import('sheaves/randomInt').default>(randomInt);

// sample
the(sample(rows)).is<Row | undefined>();
the(sample<Row>(rows)).is<Row | undefined>();
the(flow(sample)(rows)).is<Row | undefined>();
accepts<Parameters<typeof sample<Row>>>([rows]);
the(valueOf<ReturnType<typeof sample<Row>>>()).is<Row | undefined>();
accepts<typeof sample>((a) => sample(a));
accepts<typeof import('sheaves/sample').default>(sample);

// sampleSize
the(sampleSize(rows, 2)).is<Row[]>();
the(sampleSize<Row>(rows, 2)).is<Row[]>();
the(flow(sampleSize)(rows, 2)).is<Row[]>();
accepts<Parameters<typeof sampleSize<Row>>>([rows, 2]);
the(valueOf<ReturnType<typeof sampleSize<Row>>>()).is<Row[]>();
accepts<typeof sampleSize>((a, b) => sampleSize(a, b));
accepts<typeof import('sheaves/sampleSize').default>(sampleSize);

// seededRandom
the(seededRandom(n)).is<() => number>();
the(flow(seededRandom)(n)).is<() => number>();
the([n].map(seededRandom)).is<(() => number)[]>();
accepts<typeof import('sheaves/seededRandom').default>(seededRandom);

// shuffle
the(shuffle(rows, Math.random)).is<Row[]>();
the(shuffle<Row>(rows, Math.random)).is<Row[]>();
the(flow(shuffle)(rows, Math.random)).is<Row[]>();
accepts<Parameters<typeof shuffle<Row>>>([rows, Math.random]);
the(valueOf<ReturnType<typeof shuffle<Row>>>()).is<Row[]>();
accepts<typeof shuffle>((a, b) => shuffle(a, b));
accepts<typeof import('sheaves/shuffle').default>(shuffle);

// weightedSample
the(weightedSample(rows, (item) => item.id)).is<Row | undefined>();
the(weightedSample<Row>(rows, (item) => item.id)).is<Row | undefined>();
the(flow(weightedSample)(rows, (item) => item.id)).is<Row | undefined>();
accepts<Parameters<typeof weightedSample<Row>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof weightedSample<Row>>>()).is<Row | undefined>();
accepts<typeof weightedSample>((a, b) => weightedSample(a, b));
accepts<typeof import('sheaves/weightedSample').default>(weightedSample);

// dedupeInPlace
the(dedupeInPlace(rows)).is<Row[]>();
the(dedupeInPlace<Row>(rows)).is<Row[]>();
the(flow(dedupeInPlace)(rows)).is<Row[]>();
the([rows].map(dedupeInPlace)).is<Row[][]>();
accepts<Parameters<typeof dedupeInPlace<Row>>>([rows]);
the(valueOf<ReturnType<typeof dedupeInPlace<Row>>>()).is<Row[]>();
accepts<typeof dedupeInPlace>((a) => dedupeInPlace(a));
accepts<typeof import('sheaves/dedupeInPlace').default>(dedupeInPlace);

// differenceInPlace
the(differenceInPlace(rows, rows)).is<Row[]>();
the(differenceInPlace<Row>(rows, rows)).is<Row[]>();
the(flow(differenceInPlace)(rows, rows)).is<Row[]>();
accepts<Parameters<typeof differenceInPlace<Row>>>([rows, rows]);
the(valueOf<ReturnType<typeof differenceInPlace<Row>>>()).is<Row[]>();
accepts<typeof differenceInPlace>((a, b) => differenceInPlace(a, b));
accepts<typeof import('sheaves/differenceInPlace').default>(differenceInPlace);

// filterInPlace
the(filterInPlace(rows, (item) => item.id > 0)).is<Row[]>();
the(filterInPlace<Row>(rows, (item) => item.id > 0)).is<Row[]>();
the((filterInPlace<Row>)(rows, (item) => item.id > 0)).is<Row[]>();
accepts<(a: Row[], b: (item: NoInfer<Row>) => boolean) => Row[]>(filterInPlace);
accepts<Parameters<typeof filterInPlace<Row>>>([rows, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof filterInPlace<Row>>>()).is<Row[]>();
the(filterInPlace(mixed, isNumber)).is<number[]>();
the(filterInPlace<string | number>(mixed, isNumber)).is<(string | number)[]>();
the((filterInPlace<string | number>)(mixed, isNumber)).is<(string | number)[]>();
the(filterInPlace<string | number, number>(mixed, isNumber)).is<number[]>();
the((filterInPlace<string | number, number>)(mixed, isNumber)).is<number[]>();
the(flow(filterInPlace)(mixed, isNumber)).is<unknown[]>();
accepts<(a: (string | number)[], b: (value: unknown) => value is number) => number[]>(filterInPlace);
accepts<Parameters<typeof filterInPlace<string | number, number>>>([mixed, isNumber]);
the(valueOf<ReturnType<typeof filterInPlace<string | number, number>>>()).is<number[]>();
the(filterInPlace(rows, isSale)).is<Sale[]>();
the(filterInPlace<Row>(rows, isSale)).is<Row[]>();
the((filterInPlace<Row>)(rows, isSale)).is<Row[]>();
the(filterInPlace<Row, Sale>(rows, isSale)).is<Sale[]>();
the((filterInPlace<Row, Sale>)(rows, isSale)).is<Sale[]>();
accepts<(a: Row[], b: (item: Row) => item is Sale) => Sale[]>(filterInPlace);
accepts<Parameters<typeof filterInPlace<Row, Sale>>>([rows, isSale]);
the(valueOf<ReturnType<typeof filterInPlace<Row, Sale>>>()).is<Sale[]>();
the(filterInPlace(rows, isNotNil)).is<Row[]>();
the(filterInPlace<Row>(rows, isNotNil)).is<Row[]>();
the((filterInPlace<Row>)(rows, isNotNil)).is<Row[]>();
the(filterInPlace<Row, Row>(rows, isNotNil)).is<Row[]>();
the((filterInPlace<Row, Row>)(rows, isNotNil)).is<Row[]>();
the(flow(filterInPlace)(rows, isNotNil)).is<unknown[]>();
accepts<(a: Row[], b: <T>(value: T | null | undefined) => value is NonNullable<T>) => Row[]>(filterInPlace);
accepts<Parameters<typeof filterInPlace<Row, Row>>>([rows, isNotNil]);
the(valueOf<ReturnType<typeof filterInPlace<Row, Row>>>()).is<Row[]>();
accepts<typeof import('sheaves/filterInPlace').default>(filterInPlace);

// getOrCreate
the(getOrCreate(byName, 'rye', () => row)).is<Row>();
the(getOrCreate<string, Row>(byName, 'rye', () => row)).is<Row>();
the(flow(getOrCreate)(byName, 'rye', () => row)).is<Row>();
accepts<Parameters<typeof getOrCreate<string, Row>>>([byName, 'rye', () => row]);
the(valueOf<ReturnType<typeof getOrCreate<string, Row>>>()).is<Row>();
accepts<typeof getOrCreate>((a, b, c) => getOrCreate(a, b, c));
accepts<typeof import('sheaves/getOrCreate').default>(getOrCreate);

// mergeInPlace
the(mergeInPlace(row, { stock: 1 }).stock).is<number>();
the(mergeInPlace(row, { stock: 1 }, null)).is<{ id: number; name: string; kind: 'fruit' | 'grain'; tags: string[]; price?: number | undefined; address: { city: string; }; stock: number }>();
the(mergeInPlace<Row, [{ stock: number; }, null]>(row, { stock: 1 }, null)).is<{ id: number; name: string; kind: 'fruit' | 'grain'; tags: string[]; price?: number | undefined; address: { city: string; }; stock: number }>();
the(flow(mergeInPlace)(row, { stock: 1 }, null)).is<{ id: number; name: string; kind: 'fruit' | 'grain'; tags: string[]; price?: number | undefined; address: { city: string; }; stock: number }>();
accepts<Parameters<typeof mergeInPlace<Row, [{ stock: number; }, null]>>>([row, { stock: 1 }, null]);
the(valueOf<ReturnType<typeof mergeInPlace<Row, [{ stock: number; }, null]>>>()).is<{ id: number; name: string; kind: 'fruit' | 'grain'; tags: string[]; price?: number | undefined; address: { city: string; }; stock: number }>();
accepts<typeof import('sheaves/mergeInPlace').default>(mergeInPlace);

// partialSortInPlace
the(partialSortInPlace(rows, 2, (a, b) => a.id - b.id)).is<Row[]>();
the(partialSortInPlace<Row>(rows, 2, (a, b) => a.id - b.id)).is<Row[]>();
the(flow(partialSortInPlace)(rows, 2, (a, b) => a.id - b.id)).is<Row[]>();
accepts<Parameters<typeof partialSortInPlace<Row>>>([rows, 2, (a, b) => a.id - b.id]);
the(valueOf<ReturnType<typeof partialSortInPlace<Row>>>()).is<Row[]>();
accepts<typeof partialSortInPlace>((a, b, c) => partialSortInPlace(a, b, c));
accepts<typeof import('sheaves/partialSortInPlace').default>(partialSortInPlace);

// retainInPlace
the(retainInPlace(rows, rows)).is<Row[]>();
the(retainInPlace<Row>(rows, rows)).is<Row[]>();
the(flow(retainInPlace)(rows, rows)).is<Row[]>();
accepts<Parameters<typeof retainInPlace<Row>>>([rows, rows]);
the(valueOf<ReturnType<typeof retainInPlace<Row>>>()).is<Row[]>();
accepts<typeof retainInPlace>((a, b) => retainInPlace(a, b));
accepts<typeof import('sheaves/retainInPlace').default>(retainInPlace);

// setInPlace
the(setInPlace(record, 'rye', row)).is<Record<string, Row>>();
the(setInPlace<Record<string, Row>, 'rye'>(record, 'rye', row)).is<Record<string, Row>>();
the((setInPlace<Record<string, Row>, 'rye'>)(record, 'rye', row)).is<Record<string, Row>>();
the(flow(setInPlace)(record, 'rye', row)).is<object>();
accepts<(a: Record<string, Row>, b: 'rye', c: Row) => Record<string, Row>>(setInPlace);
accepts<Parameters<typeof setInPlace<Record<string, Row>, 'rye'>>>([record, 'rye', row]);
the(valueOf<ReturnType<typeof setInPlace<Record<string, Row>, 'rye'>>>()).is<Record<string, Row>>();
the(setInPlace(row, 'address.city', text)).is<Row>();
the(setInPlace<Row, 'address.city'>(row, 'address.city', text)).is<Row>();
the((setInPlace<Row, 'address.city'>)(row, 'address.city', text)).is<Row>();
the(flow(setInPlace)(row, 'address.city', text)).is<object>();
accepts<(a: Row, b: 'address.city', c: string) => Row>(setInPlace);
accepts<Parameters<typeof setInPlace<Row, 'address.city'>>>([row, 'address.city', text]);
the(valueOf<ReturnType<typeof setInPlace<Row, 'address.city'>>>()).is<Row>();
the(setInPlace(parseJson(text), 'a.b', 1)).is<OrderedJson<number>>();
the(setInPlace<OrderedJson<number>>(parseJson(text), 'a.b', 1)).is<OrderedJson<number>>();
the((setInPlace<OrderedJson<number>>)(parseJson(text), 'a.b', 1)).is<OrderedJson<number>>();
accepts<(a: OrderedJson<number>, b: 'a.b', c: 1) => OrderedJson<number>>(setInPlace);
accepts<Parameters<typeof setInPlace<OrderedJson<number>>>>([parseJson(text), 'a.b', 1]);
the(valueOf<ReturnType<typeof setInPlace<OrderedJson<number>>>>()).is<OrderedJson<number>>();
accepts<typeof import('sheaves/setInPlace').default>(setInPlace);

// shuffleInPlace
the(shuffleInPlace(rows)).is<Row[]>();
the(shuffleInPlace<Row>(rows)).is<Row[]>();
the(flow(shuffleInPlace)(rows)).is<Row[]>();
accepts<Parameters<typeof shuffleInPlace<Row>>>([rows]);
the(valueOf<ReturnType<typeof shuffleInPlace<Row>>>()).is<Row[]>();
accepts<typeof shuffleInPlace>((a) => shuffleInPlace(a));
accepts<typeof import('sheaves/shuffleInPlace').default>(shuffleInPlace);

// uniqByInPlace
the(uniqByInPlace(rows, (item) => item.id)).is<Row[]>();
the(uniqByInPlace<Row>(rows, (item) => item.id)).is<Row[]>();
the((uniqByInPlace<Row>)(rows, (item) => item.id)).is<Row[]>();
accepts<(a: Row[], b: (item: Row) => number) => Row[]>(uniqByInPlace);
accepts<Parameters<typeof uniqByInPlace<Row>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof uniqByInPlace<Row>>>()).is<Row[]>();
the(uniqByInPlace(rows, 'id')).is<Row[]>();
the(uniqByInPlace<Row>(rows, 'id')).is<Row[]>();
the((uniqByInPlace<Row>)(rows, 'id')).is<Row[]>();
the(uniqByInPlace<Row, 'id'>(rows, 'id')).is<Row[]>();
the((uniqByInPlace<Row, 'id'>)(rows, 'id')).is<Row[]>();
accepts<(a: Row[], b: 'id') => Row[]>(uniqByInPlace);
accepts<Parameters<typeof uniqByInPlace<Row, 'id'>>>([rows, 'id']);
the(valueOf<ReturnType<typeof uniqByInPlace<Row, 'id'>>>()).is<Row[]>();
the(uniqByInPlace(rows, 'address.city')).is<Row[]>();
accepts<typeof import('sheaves/uniqByInPlace').default>(uniqByInPlace);

// uniqInPlace
the(uniqInPlace(rows)).is<Row[]>();
the(uniqInPlace<Row>(rows)).is<Row[]>();
the(flow(uniqInPlace)(rows)).is<Row[]>();
the([rows].map(uniqInPlace)).is<Row[][]>();
accepts<Parameters<typeof uniqInPlace<Row>>>([rows]);
the(valueOf<ReturnType<typeof uniqInPlace<Row>>>()).is<Row[]>();
accepts<typeof uniqInPlace>((a) => uniqInPlace(a));
accepts<typeof import('sheaves/uniqInPlace').default>(uniqInPlace);

// unsetInPlace
the(unsetInPlace(row, 'price')).is<Row>();
the(unsetInPlace<Row>(row, 'price')).is<Row>();
the((unsetInPlace<Row>)(row, 'price')).is<Row>();
the(flow(unsetInPlace)(row, 'price')).is<object>();
accepts<(a: Row, b: 'price') => Row>(unsetInPlace);
accepts<Parameters<typeof unsetInPlace<Row>>>([row, 'price']);
the(valueOf<ReturnType<typeof unsetInPlace<Row>>>()).is<Row>();
the(unsetInPlace(parseJson(text), 'a.b')).is<OrderedJson<number>>();
the(unsetInPlace<OrderedJson<number>>(parseJson(text), 'a.b')).is<OrderedJson<number>>();
accepts<(a: OrderedJson<number>, b: 'a.b') => OrderedJson<number>>(unsetInPlace);
accepts<typeof import('sheaves/unsetInPlace').default>(unsetInPlace);

// countPalindromes
the(countPalindromes(text, { ignoreCase: true })).is<number>();
the(flow(countPalindromes)(text, { ignoreCase: true })).is<number>();
accepts<(a: string, b: { ignoreCase: true; }) => number>(countPalindromes);
accepts<Parameters<typeof countPalindromes>>([text, { ignoreCase: true }]);
the(valueOf<ReturnType<typeof countPalindromes>>()).is<number>();
accepts<typeof import('sheaves/countPalindromes').default>(countPalindromes);

// expandPalindrome
the(expandPalindrome(text, 0, 1)).is<[start: number, end: number] | undefined>();
the(flow(expandPalindrome)(text, 0, 1)).is<[start: number, end: number] | undefined>();
accepts<typeof import('sheaves/expandPalindrome').default>(expandPalindrome);

// findAllPalindromes
the(findAllPalindromes(text, { minLength: 3 })).is<string[]>();
the(flow(findAllPalindromes)(text, { minLength: 3 })).is<string[]>();
accepts<(a: string, b: { minLength: number; }) => string[]>(findAllPalindromes);
accepts<Parameters<typeof findAllPalindromes>>([text, { minLength: 3 }]);
the(valueOf<ReturnType<typeof findAllPalindromes>>()).is<string[]>();
the(findAllPalindromes(rows)).is<Row[][]>();
the(findAllPalindromes<Row>(rows)).is<Row[][]>();
the((findAllPalindromes<Row>)(rows)).is<Row[][]>();
accepts<(a: Row[]) => Row[][]>(findAllPalindromes);
accepts<Parameters<typeof findAllPalindromes<Row>>>([rows]);
the(valueOf<ReturnType<typeof findAllPalindromes<Row>>>()).is<Row[][]>();
accepts<typeof import('sheaves/findAllPalindromes').default>(findAllPalindromes);

// isPalindrome
the(isPalindrome(text, { unit: 'grapheme' })).is<boolean>();
the(flow(isPalindrome)(text, { unit: 'grapheme' })).is<boolean>();
accepts<(a: string, b: { unit: 'grapheme'; }) => boolean>(isPalindrome);
accepts<Parameters<typeof isPalindrome>>([text, { unit: 'grapheme' }]);
the(valueOf<ReturnType<typeof isPalindrome>>()).is<boolean>();
the(isPalindrome(rows)).is<boolean>();
the([rows].map(isPalindrome)).is<boolean[]>();
accepts<(a: Row[]) => boolean>(isPalindrome);
accepts<typeof import('sheaves/isPalindrome').default>(isPalindrome);

// longestPalindrome
the(longestPalindrome(text)).is<string>();
the(flow(longestPalindrome)(text)).is<string>();
the([text].map(longestPalindrome)).is<string[]>();
accepts<(a: string) => string>(longestPalindrome);
accepts<Parameters<typeof longestPalindrome>>([text]);
the(valueOf<ReturnType<typeof longestPalindrome>>()).is<string>();
the(longestPalindrome(rows)).is<Row[]>();
the(longestPalindrome<Row>(rows)).is<Row[]>();
the((longestPalindrome<Row>)(rows)).is<Row[]>();
accepts<(a: Row[]) => Row[]>(longestPalindrome);
accepts<Parameters<typeof longestPalindrome<Row>>>([rows]);
the(valueOf<ReturnType<typeof longestPalindrome<Row>>>()).is<Row[]>();
accepts<typeof import('sheaves/longestPalindrome').default>(longestPalindrome);

// maximalPalindromes
the(maximalPalindromes(text, { minLength: 3 })).is<{ start: number; end: number; }[]>();
the(flow(maximalPalindromes)(text, { minLength: 3 })).is<{ start: number; end: number; }[]>();
accepts<(a: string, b: { minLength: number; }) => { start: number; end: number; }[]>(maximalPalindromes);
accepts<Parameters<typeof maximalPalindromes>>([text, { minLength: 3 }]);
the(valueOf<ReturnType<typeof maximalPalindromes>>()).is<{ start: number; end: number; }[]>();
accepts<typeof maximalPalindromes>((a, b) => maximalPalindromes(a, b));
accepts<typeof import('sheaves/maximalPalindromes').default>(maximalPalindromes);

// applyDiff
the(applyDiff(row, [{ type: 'change', path: ['id'], after: 2 }])).is<Row>();
the(applyDiff<Row>(row, [{ type: 'change', path: ['id'], after: 2 }])).is<Row>();
the(flow(applyDiff)(row, [{ type: 'change', path: ['id'], after: 2 }])).is<Row>();
accepts<Parameters<typeof applyDiff<Row>>>([row, [{ type: 'change', path: ['id'], after: 2 }]]);
the(valueOf<ReturnType<typeof applyDiff<Row>>>()).is<Row>();
accepts<typeof applyDiff>((a, b) => applyDiff(a, b));
accepts<typeof import('sheaves/applyDiff').default>(applyDiff);

// clone
the(clone(row)).is<Row>();
the(clone<Row>(row)).is<Row>();
the(flow(clone)(row)).is<Row>();
the([row].map(clone)).is<Row[]>();
accepts<Parameters<typeof clone<Row>>>([row]);
the(valueOf<ReturnType<typeof clone<Row>>>()).is<Row>();
accepts<typeof clone>((a) => clone(a));
accepts<typeof import('sheaves/clone').default>(clone);

// cloneDeep
the(cloneDeep(row)).is<Row>();
the(cloneDeep<Row>(row)).is<Row>();
the(flow(cloneDeep)(row)).is<Row>();
the([row].map(cloneDeep)).is<Row[]>();
accepts<Parameters<typeof cloneDeep<Row>>>([row]);
the(valueOf<ReturnType<typeof cloneDeep<Row>>>()).is<Row>();
accepts<typeof cloneDeep>((a) => cloneDeep(a));
accepts<typeof import('sheaves/cloneDeep').default>(cloneDeep);

// cloneDeepWith
the(cloneDeepWith(row, () => undefined)).is<Row>();
the(cloneDeepWith<Row>(row, () => undefined)).is<Row>();
the(flow(cloneDeepWith)(row, () => undefined)).is<Row>();
accepts<Parameters<typeof cloneDeepWith<Row>>>([row, () => undefined]);
the(valueOf<ReturnType<typeof cloneDeepWith<Row>>>()).is<Row>();
accepts<typeof cloneDeepWith>((a, b) => cloneDeepWith(a, b));
accepts<typeof import('sheaves/cloneDeepWith').default>(cloneDeepWith);

// diffDeep
the(diffDeep(row, row)).is<DeepDifference[]>();
the(flow(diffDeep)(row, row)).is<DeepDifference[]>();
accepts<typeof import('sheaves/diffDeep').default>(diffDeep);

// entries
the(entries(record)).is<[key: string, value: Row][]>();
the(entries<Record<string, Row>>(record)).is<[key: string, value: Row][]>();
the(flow(entries)(record)).is<[key: string, value: Row][]>();
the([record].map(entries)).is<[key: string, value: Row][][]>();
accepts<Parameters<typeof entries<Record<string, Row>>>>([record]);
the(valueOf<ReturnType<typeof entries<Record<string, Row>>>>()).is<[key: string, value: Row][]>();
accepts<typeof entries>((a) => entries(a));
accepts<typeof import('sheaves/entries').default>(entries);

// findKey
the(findKey(record, (item) => item.id > 0)).is<string | undefined>();
the(findKey<Record<string, Row>>(record, (item) => item.id > 0)).is<string | undefined>();
the(flow(findKey)(record, (item) => item.id > 0)).is<string | undefined>();
accepts<Parameters<typeof findKey<Record<string, Row>>>>([record, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof findKey<Record<string, Row>>>>()).is<string | undefined>();
accepts<typeof findKey>((a, b) => findKey(a, b));
accepts<typeof import('sheaves/findKey').default>(findKey);

// flattenObject
the(flattenObject(row)).is<Record<string, unknown>>();
the(flow(flattenObject)(row)).is<Record<string, unknown>>();
accepts<(a: Row) => Record<string, unknown>>(flattenObject);
accepts<Parameters<typeof flattenObject>>([row]);
the(valueOf<ReturnType<typeof flattenObject>>()).is<Record<string, unknown>>();
the(flattenObject(parseJson(text))).is<Record<string, unknown>>();
the(flattenObject<OrderedJson<number>>(parseJson(text))).is<Record<string, unknown>>();
the((flattenObject<OrderedJson<number>>)(parseJson(text))).is<Record<string, unknown>>();
accepts<Parameters<typeof flattenObject<OrderedJson<number>>>>([parseJson(text)]);
the(valueOf<ReturnType<typeof flattenObject<OrderedJson<number>>>>()).is<Record<string, unknown>>();
accepts<typeof import('sheaves/flattenObject').default>(flattenObject);

// fromEntries
the(fromEntries(pairs)).is<Record<string, Row>>();
the(fromEntries<string, Row>(pairs)).is<Record<string, Row>>();
the(flow(fromEntries)(pairs)).is<Record<string, Row>>();
the([pairs].map(fromEntries)).is<Record<string, Row>[]>();
accepts<Parameters<typeof fromEntries<string, Row>>>([pairs]);
the(valueOf<ReturnType<typeof fromEntries<string, Row>>>()).is<Record<string, Row>>();
accepts<typeof fromEntries>((a) => fromEntries(a));
accepts<typeof import('sheaves/fromEntries').default>(fromEntries);

// get
the(get(row, 'address.city')).is<string>();
the(get<Row, 'address.city'>(row, 'address.city')).is<string>();
the((get<Row, 'address.city'>)(row, 'address.city')).is<string>();
accepts<(a: Row, b: 'address.city') => string>(get);
accepts<Parameters<typeof get<Row, 'address.city'>>>([row, 'address.city']);
the(valueOf<ReturnType<typeof get<Row, 'address.city'>>>()).is<string>();
the(get(row, 'price', 0)).is<number>();
the(get<Row, 'price', 0>(row, 'price', 0)).is<number>();
the((get<Row, 'price', 0>)(row, 'price', 0)).is<number>();
the(flow(get)(row, 'price', 0)).is<unknown>();
accepts<(a: Row, b: 'price', c: 0) => number>(get);
accepts<Parameters<typeof get<Row, 'price', 0>>>([row, 'price', 0]);
the(valueOf<ReturnType<typeof get<Row, 'price', 0>>>()).is<number>();
the(get(rows, [0, 'id'])).is<number | undefined>();
the(get<Row[], readonly [0, 'id']>(rows, [0, 'id'])).is<number | undefined>();
the((get<Row[], readonly [0, 'id']>)(rows, [0, 'id'])).is<number | undefined>();
accepts<(a: Row[], b: [0, 'id']) => number | undefined>(get);
accepts<Parameters<typeof get<Row[], readonly [0, 'id']>>>([rows, [0, 'id']]);
the(valueOf<ReturnType<typeof get<Row[], readonly [0, 'id']>>>()).is<number | undefined>();
the(get(row, text)).is<unknown>();
the(get<Row, string>(row, text)).is<unknown>();
the((get<Row, string>)(row, text)).is<unknown>();
accepts<(a: Row, b: string) => unknown>(get);
accepts<Parameters<typeof get<Row, string>>>([row, text]);
the(valueOf<ReturnType<typeof get<Row, string>>>()).is<unknown>();
the(get(byName, 'rye.id')).is<number | undefined>();
the(get<Map<string, Row>, 'rye.id'>(byName, 'rye.id')).is<number | undefined>();
the((get<Map<string, Row>, 'rye.id'>)(byName, 'rye.id')).is<number | undefined>();
accepts<(a: Map<string, Row>, b: 'rye.id') => number | undefined>(get);
accepts<Parameters<typeof get<Map<string, Row>, 'rye.id'>>>([byName, 'rye.id']);
the(valueOf<ReturnType<typeof get<Map<string, Row>, 'rye.id'>>>()).is<number | undefined>();
accepts<typeof import('sheaves/get').default>(get);

// has
the(has(row, 'address.city')).is<boolean>();
the(flow(has)(row, 'address.city')).is<boolean>();
accepts<typeof import('sheaves/has').default>(has);

// invert
the(invert({ rye: text })).is<Record<string, 'rye'>>();
the(invert<{ rye: string; }>({ rye: text })).is<Record<string, 'rye'>>();
the(flow(invert)({ rye: text })).is<Record<string, 'rye'>>();
the([{ rye: text }].map(invert)).is<Record<string, 'rye'>[]>();
accepts<Parameters<typeof invert<{ rye: string; }>>>([{ rye: text }]);
the(valueOf<ReturnType<typeof invert<{ rye: string; }>>>()).is<Record<string, 'rye'>>();
accepts<typeof invert>((a) => invert(a));
the(invert({ a: 'x' } as const)).is<Partial<Record<'x', 'a'>>>();
the(invert<{ readonly a: 'x'; }>({ a: 'x' } as const)).is<Partial<Record<'x', 'a'>>>();
the(flow(invert)({ a: 'x' } as const)).is<Partial<Record<'x', 'a'>>>();
the([{ a: 'x' } as const].map(invert)).is<Partial<Record<'x', 'a'>>[]>();
accepts<typeof import('sheaves/invert').default>(invert);

// isEmpty
the(isEmpty(row)).is<boolean>();
the(flow(isEmpty)(row)).is<boolean>();
the([row].map(isEmpty)).is<boolean[]>();
accepts<typeof import('sheaves/isEmpty').default>(isEmpty);

// isEqual
the(isEqual(row, row)).is<boolean>();
the(flow(isEqual)(row, row)).is<boolean>();
accepts<typeof import('sheaves/isEqual').default>(isEqual);

// isEqualWith
the(isEqualWith(row, row, () => undefined)).is<boolean>();
the(flow(isEqualWith)(row, row, () => undefined)).is<boolean>();
accepts<typeof import('sheaves/isEqualWith').default>(isEqualWith);

// isMatch
the(isMatch(row, { id: 1 })).is<boolean>();
the(flow(isMatch)(row, { id: 1 })).is<boolean>();
accepts<typeof import('sheaves/isMatch').default>(isMatch);

// isNil
the(isNil(row)).is<boolean>();
the(flow(isNil)(row)).is<boolean>();
the([row].map(isNil)).is<boolean[]>();
accepts<typeof import('sheaves/isNil').default>(isNil);

// isNotNil
the(isNotNil(row)).is<boolean>();
the(isNotNil<Row>(row)).is<boolean>();
the(flow(isNotNil)(row)).is<boolean>();
the([row].map(isNotNil)).is<boolean[]>();
accepts<Parameters<typeof isNotNil<Row>>>([row]);
the(valueOf<ReturnType<typeof isNotNil<Row>>>()).is<boolean>();
the(maybeRows.filter(isNotNil)).is<Row[]>();
accepts<typeof import('sheaves/isNotNil').default>(isNotNil);

// isPlainObject
the(isPlainObject(row)).is<boolean>();
the(flow(isPlainObject)(row)).is<boolean>();
the([row].map(isPlainObject)).is<boolean[]>();
accepts<typeof import('sheaves/isPlainObject').default>(isPlainObject);

// keys
the(keys(record)).is<string[]>();
the(keys<Record<string, Row>>(record)).is<string[]>();
the(flow(keys)(record)).is<string[]>();
the([record].map(keys)).is<string[][]>();
accepts<Parameters<typeof keys<Record<string, Row>>>>([record]);
the(valueOf<ReturnType<typeof keys<Record<string, Row>>>>()).is<string[]>();
accepts<typeof keys>((a) => keys(a));
accepts<typeof import('sheaves/keys').default>(keys);

// mapEntries
the(mapEntries(record, (item, key) => [key, item.id])).is<Record<string, number>>();
the(mapEntries<Record<string, Row>, string, number>(record, (item, key) => [key, item.id])).is<Record<string, number>>();
the(flow(mapEntries)(record, (item, key) => [key, item.id])).is<Record<string, number>>();
accepts<Parameters<typeof mapEntries<Record<string, Row>, string, number>>>([record, (item, key) => [key, item.id]]);
the(valueOf<ReturnType<typeof mapEntries<Record<string, Row>, string, number>>>()).is<Record<string, number>>();
accepts<typeof mapEntries>((a, b) => mapEntries(a, b));
accepts<typeof import('sheaves/mapEntries').default>(mapEntries);

// mapKeys
the(mapKeys(record, (item) => String(item.id))).is<Record<string, Row>>();
the(mapKeys<Record<string, Row>, string>(record, (item) => String(item.id))).is<Record<string, Row>>();
the(flow(mapKeys)(record, (item) => String(item.id))).is<Record<string, Row>>();
accepts<Parameters<typeof mapKeys<Record<string, Row>, string>>>([record, (item) => String(item.id)]);
the(valueOf<ReturnType<typeof mapKeys<Record<string, Row>, string>>>()).is<Record<string, Row>>();
accepts<typeof mapKeys>((a, b) => mapKeys(a, b));
accepts<typeof import('sheaves/mapKeys').default>(mapKeys);

// mapKeysDeep
the(mapKeysDeep(row, (_, key) => key.toUpperCase())).is<unknown>();
the(mapKeysDeep<unknown>(row, (_, key) => key.toUpperCase())).is<unknown>();
the(flow(mapKeysDeep)(row, (_, key) => key.toUpperCase())).is<unknown>();
accepts<Parameters<typeof mapKeysDeep<unknown>>>([row, (_, key) => key.toUpperCase()]);
the(valueOf<ReturnType<typeof mapKeysDeep<unknown>>>()).is<unknown>();
accepts<typeof mapKeysDeep>((a, b) => mapKeysDeep(a, b));
the(mapKeysDeep<Note>(row, (_, key) => key)).is<Note>();
accepts<typeof import('sheaves/mapKeysDeep').default>(mapKeysDeep);

// mapValues
the(mapValues(record, (item) => item.id)).is<{ [x: string]: number; }>();
the(mapValues<Record<string, Row>, number>(record, (item) => item.id)).is<{ [x: string]: number; }>();
the((mapValues<Record<string, Row>, number>)(record, (item) => item.id)).is<{ [x: string]: number; }>();
accepts<(a: Record<string, Row>, b: (item: Row) => number) => { [x: string]: number; }>(mapValues);
accepts<Parameters<typeof mapValues<Record<string, Row>, number>>>([record, (item) => item.id]);
the(valueOf<ReturnType<typeof mapValues<Record<string, Row>, number>>>()).is<{ [x: string]: number; }>();
the(mapValues(record, 'name')).is<{ [x: string]: string; }>();
the(mapValues<Record<string, Row>>(record, 'name')).is<{ [x: string]: string | number | string[] | { city: string; } | undefined; }>();
the((mapValues<Record<string, Row>>)(record, 'name')).is<{ [x: string]: string | number | string[] | { city: string; } | undefined; }>();
the(mapValues<Record<string, Row>, 'name'>(record, 'name')).is<{ [x: string]: string; }>();
the((mapValues<Record<string, Row>, 'name'>)(record, 'name')).is<{ [x: string]: string; }>();
accepts<(a: Record<string, Row>, b: 'name') => { [x: string]: string; }>(mapValues);
the(valueOf<ReturnType<typeof mapValues<Record<string, Row>, 'name'>>>()).is<{ [x: string]: 'name'; }>();
the(mapValues(row, (item) => [item])).is<{ id: (string | number | string[] | { city: string; } | undefined)[]; name: (string | number | string[] | { city: string; } | undefined)[]; kind: (string | number | string[] | { city: string; } | undefined)[]; tags: (string | number | string[] | { city: string; } | undefined)[]; price?: (string | number | string[] | { city: string; } | undefined)[] | undefined; address: (string | number | string[] | { city: string; } | undefined)[]; }>();
the(mapValues<Row, (string | number | string[] | { city: string; } | undefined)[]>(row, (item) => [item])).is<{ id: (string | number | string[] | { city: string; } | undefined)[]; name: (string | number | string[] | { city: string; } | undefined)[]; kind: (string | number | string[] | { city: string; } | undefined)[]; tags: (string | number | string[] | { city: string; } | undefined)[]; price?: (string | number | string[] | { city: string; } | undefined)[] | undefined; address: (string | number | string[] | { city: string; } | undefined)[]; }>();
the(flow(mapValues)(row, (item) => [item])).is<object>();
the(mapValues(record, 'address.city')).is<{ [x: string]: string; }>();
accepts<typeof import('sheaves/mapValues').default>(mapValues);

// mergeAll
the(mergeAll(rows)).is<Row>();
the(mergeAll<Row>(rows)).is<Row>();
accepts<(a: Row[]) => Row>(mergeAll);
the(mergeAll([row, { stock: 1 }])).is<{ id: number; name: string; kind: 'fruit' | 'grain'; tags: string[]; price?: number | undefined; address: { city: string; }; stock: number }>();
the(mergeAll<[Row, { stock: number; }]>([row, { stock: 1 }])).is<{ id: number; name: string; kind: 'fruit' | 'grain'; tags: string[]; price?: number | undefined; address: { city: string; }; stock: number }>();
the(mergeAll([parseJson(text), parseJson(text)])).is<OrderedJson<number>>();
the(mergeAll<OrderedJson<number>>([parseJson(text), parseJson(text)])).is<OrderedJson<number>>();
the(flow(mergeAll)([parseJson(text), parseJson(text)])).is<OrderedJson<number | bigint>>();
accepts<(a: OrderedJson<number>[]) => OrderedJson<number>>(mergeAll);
accepts<typeof import('sheaves/mergeAll').default>(mergeAll);

// mergeDeep
the(mergeDeep({ id: n }, { stock: 1 })).is<{ id: number; stock: number }>();
the(mergeDeep<{ id: number; }, { stock: number; }>({ id: n }, { stock: 1 })).is<{ id: number; stock: number }>();
the(flow(mergeDeep)({ id: n }, { stock: 1 })).is<{  }>();
the(mergeDeep(row, { address: { zip: 1 } }, { arrays: 'concat' }));
the(mergeDeep<Row, { address: { zip: number; }; }>(row, { address: { zip: 1 } }, { arrays: 'concat' }));
the(flow(mergeDeep)(row, { address: { zip: 1 } }, { arrays: 'concat' })).is<{  }>();
the(mergeDeep(parseJson(text), parseJson(text))).is<OrderedJson<number>>();
the(mergeDeep<OrderedJson<number>, OrderedJson<number>>(parseJson(text), parseJson(text))).is<OrderedJson<number>>();
accepts<(a: OrderedJson<number>, b: OrderedJson<number>) => OrderedJson<number>>(mergeDeep);
accepts<typeof import('sheaves/mergeDeep').default>(mergeDeep);

// omit
the(omit(row, 'tags')).is<Omit<Row, 'tags'>>();
the(omit<Row, 'tags'>(row, 'tags')).is<Omit<Row, 'tags'>>();
the((omit<Row, 'tags'>)(row, 'tags')).is<Omit<Row, 'tags'>>();
the(valueOf<ReturnType<typeof omit<Row, 'tags'>>>()).is<Omit<Row, 'tags'>>();
the(omit(row, ['tags', 'id'])).is<Omit<Row, 'id' | 'tags'>>();
the(omit<Row, 'id' | 'tags'>(row, ['tags', 'id'])).is<Omit<Row, 'id' | 'tags'>>();
the((omit<Row, 'id' | 'tags'>)(row, ['tags', 'id'])).is<Omit<Row, 'id' | 'tags'>>();
accepts<Parameters<typeof omit<Row, 'id' | 'tags'>>>([row, ['tags', 'id']]);
the(valueOf<ReturnType<typeof omit<Row, 'id' | 'tags'>>>()).is<Omit<Row, 'id' | 'tags'>>();
the(omit(row, 'tags', 'id')).is<Omit<Row, 'id' | 'tags'>>();
the(omit<Row, 'id' | 'tags'>(row, 'tags', 'id')).is<Omit<Row, 'id' | 'tags'>>();
the((omit<Row, 'id' | 'tags'>)(row, 'tags', 'id')).is<Omit<Row, 'id' | 'tags'>>();
the(omit(row, valueOf<Iterable<'id'>>())).is<Omit<Row, 'id'>>();
the(omit<Row, 'id'>(row, valueOf<Iterable<'id'>>())).is<Omit<Row, 'id'>>();
the((omit<Row, 'id'>)(row, valueOf<Iterable<'id'>>())).is<Omit<Row, 'id'>>();
accepts<Parameters<typeof omit<Row, 'id'>>>([row, valueOf<Iterable<'id'>>()]);
the(valueOf<ReturnType<typeof omit<Row, 'id'>>>()).is<Omit<Row, 'id'>>();
the(omit(valueOf<Row | Note>(), 'note')).is<Omit<Row, 'note'> | Omit<Note, 'note'>>();
the(omit<Row | Note, 'note'>(valueOf<Row | Note>(), 'note')).is<Omit<Row, 'note'> | Omit<Note, 'note'>>();
accepts<typeof import('sheaves/omit').default>(omit);

// omitBy
the(omitBy(record, (item) => item.id > 0)).is<Record<string, Row>>();
the(omitBy<Record<string, Row>>(record, (item) => item.id > 0)).is<Record<string, Row>>();
the((omitBy<Record<string, Row>>)(record, (item) => item.id > 0)).is<Record<string, Row>>();
accepts<(a: Record<string, Row>, b: (item: Row) => boolean) => Record<string, Row>>(omitBy);
accepts<Parameters<typeof omitBy<Record<string, Row>>>>([record, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof omitBy<Record<string, Row>>>>()).is<Record<string, Row>>();
the(omitBy(row, isNil)).is<Partial<{ id: number; name: string; kind: 'fruit' | 'grain'; tags: string[]; price?: number | undefined; address: { city: string; }; }>>();
the(omitBy<Row>(row, isNil)).is<Partial<Row>>();
the((omitBy<Row>)(row, isNil)).is<Partial<Row>>();
the(omitBy<Row, null | undefined>(row, isNil)).is<Partial<{ id: number; name: string; kind: 'fruit' | 'grain'; tags: string[]; price?: number | undefined; address: { city: string; }; }>>();
the(flow(omitBy)(row, isNil)).is<object>();
accepts<(a: Row, b: (value: unknown) => value is null | undefined) => Partial<{ id: number; name: string; kind: 'fruit' | 'grain'; tags: string[]; price?: number | undefined; address: { city: string; }; }>>(omitBy);
the(omitBy(record, isSale)).is<{ [x: string]: Row; }>();
the(omitBy<Record<string, Row>>(record, isSale)).is<Record<string, Row>>();
the((omitBy<Record<string, Row>>)(record, isSale)).is<Record<string, Row>>();
the(omitBy<Record<string, Row>, Sale>(record, isSale)).is<{ [x: string]: Row; }>();
the((omitBy<Record<string, Row>, Sale>)(record, isSale)).is<{ [x: string]: Row; }>();
accepts<(a: Record<string, Row>, b: (item: Row) => item is Sale) => { [x: string]: Row; }>(omitBy);
accepts<Parameters<typeof omitBy<Record<string, Row>, Sale>>>([record, isSale]);
the(valueOf<ReturnType<typeof omitBy<Record<string, Row>, Sale>>>()).is<{ [x: string]: Row; }>();
accepts<typeof import('sheaves/omitBy').default>(omitBy);

// pick
the(pick(row, ['id', 'name'])).is<Pick<Row, 'id' | 'name'>>();
the(pick<Row, 'id' | 'name'>(row, ['id', 'name'])).is<Pick<Row, 'id' | 'name'>>();
the((pick<Row, 'id' | 'name'>)(row, ['id', 'name'])).is<Pick<Row, 'id' | 'name'>>();
accepts<(a: Row, b: ('id' | 'name')[]) => Pick<Row, 'id' | 'name'>>(pick);
accepts<Parameters<typeof pick<Row, 'id' | 'name'>>>([row, ['id', 'name']]);
the(valueOf<ReturnType<typeof pick<Row, 'id' | 'name'>>>()).is<Pick<Row, 'id' | 'name'>>();
the(pick(row, 'id', 'name')).is<Pick<Row, 'id' | 'name'>>();
the(pick<Row, 'id' | 'name'>(row, 'id', 'name')).is<Pick<Row, 'id' | 'name'>>();
the((pick<Row, 'id' | 'name'>)(row, 'id', 'name')).is<Pick<Row, 'id' | 'name'>>();
accepts<(a: Row, b: 'id', c: 'name') => Pick<Row, 'id' | 'name'>>(pick);
the(pick(row, valueOf<Iterable<'id'>>())).is<Pick<Row, 'id'>>();
the(pick<Row, 'id'>(row, valueOf<Iterable<'id'>>())).is<Pick<Row, 'id'>>();
the((pick<Row, 'id'>)(row, valueOf<Iterable<'id'>>())).is<Pick<Row, 'id'>>();
accepts<(a: Row, b: Iterable<'id'>) => Pick<Row, 'id'>>(pick);
accepts<Parameters<typeof pick<Row, 'id'>>>([row, valueOf<Iterable<'id'>>()]);
the(valueOf<ReturnType<typeof pick<Row, 'id'>>>()).is<Pick<Row, 'id'>>();
the(pick(valueOf<Row | Note>(), 'id', 'note')).is<Pick<Row, 'id'> | Pick<Note, 'id' | 'note'>>();
the(pick<Row | Note, 'id' | 'note'>(valueOf<Row | Note>(), 'id', 'note')).is<Pick<Row, 'id'> | Pick<Note, 'id' | 'note'>>();
accepts<(a: Row | Note, b: 'id', c: 'note') => Pick<Row, 'id'> | Pick<Note, 'id' | 'note'>>(pick);
accepts<typeof import('sheaves/pick').default>(pick);

// pickBy
the(pickBy(record, (item) => item.id > 0)).is<Record<string, Row>>();
the(pickBy<Record<string, Row>>(record, (item) => item.id > 0)).is<Record<string, Row>>();
the((pickBy<Record<string, Row>>)(record, (item) => item.id > 0)).is<Record<string, Row>>();
accepts<(a: Record<string, Row>, b: (item: Row) => boolean) => Record<string, Row>>(pickBy);
accepts<Parameters<typeof pickBy<Record<string, Row>>>>([record, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof pickBy<Record<string, Row>>>>()).is<Record<string, Row>>();
the(pickBy(row, isString)).is<Partial<{ id: never; name: string; kind: 'fruit' | 'grain'; tags: string[] & string; price?: undefined; address: { city: string; } & string; }>>();
the(pickBy<Row>(row, isString)).is<Partial<Row>>();
the((pickBy<Row>)(row, isString)).is<Partial<Row>>();
the(pickBy<Row, string>(row, isString)).is<Partial<{ id: never; name: string; kind: 'fruit' | 'grain'; tags: string[] & string; price?: undefined; address: { city: string; } & string; }>>();
the((pickBy<Row, string>)(row, isString)).is<Partial<{ id: never; name: string; kind: 'fruit' | 'grain'; tags: string[] & string; price?: undefined; address: { city: string; } & string; }>>();
the(flow(pickBy)(row, isString)).is<object>();
accepts<(a: Row, b: (value: unknown) => value is string) => Partial<{ id: never; name: string; kind: 'fruit' | 'grain'; tags: string[] & string; price?: undefined; address: { city: string; } & string; }>>(pickBy);
accepts<Parameters<typeof pickBy<Row, string>>>([row, isString]);
the(valueOf<ReturnType<typeof pickBy<Row, string>>>()).is<Partial<{ id: never; name: string; kind: 'fruit' | 'grain'; tags: string[] & string; price?: undefined; address: { city: string; } & string; }>>();
the(pickBy(record, isSale)).is<Record<string, Sale>>();
the(pickBy<Record<string, Row>>(record, isSale)).is<Record<string, Row>>();
the((pickBy<Record<string, Row>>)(record, isSale)).is<Record<string, Row>>();
the(pickBy<Record<string, Row>, Sale>(record, isSale)).is<Record<string, Sale>>();
the((pickBy<Record<string, Row>, Sale>)(record, isSale)).is<Record<string, Sale>>();
accepts<(a: Record<string, Row>, b: (item: Row) => item is Sale) => Record<string, Sale>>(pickBy);
the(valueOf<ReturnType<typeof pickBy<Record<string, Row>, Sale>>>()).is<Record<string, Sale>>();
accepts<typeof import('sheaves/pickBy').default>(pickBy);

// removeIn
the(removeIn(row, 'price')).is<Row>();
the(removeIn<Row>(row, 'price')).is<Row>();
the((removeIn<Row>)(row, 'price')).is<Row>();
the(flow(removeIn)(row, 'price')).is<object>();
accepts<(a: Row, b: 'price') => Row>(removeIn);
accepts<Parameters<typeof removeIn<Row>>>([row, 'price']);
the(valueOf<ReturnType<typeof removeIn<Row>>>()).is<Row>();
the(removeIn(parseJson(text), 'a')).is<OrderedJson<number>>();
the(removeIn<OrderedJson<number>>(parseJson(text), 'a')).is<OrderedJson<number>>();
accepts<(a: OrderedJson<number>, b: 'a') => OrderedJson<number>>(removeIn);
accepts<typeof import('sheaves/removeIn').default>(removeIn);

// setIn
the(setIn(record, 'rye', row)).is<Record<string, Row>>();
the(setIn<Record<string, Row>, 'rye'>(record, 'rye', row)).is<Record<string, Row>>();
the((setIn<Record<string, Row>, 'rye'>)(record, 'rye', row)).is<Record<string, Row>>();
the(flow(setIn)(record, 'rye', row)).is<object>();
accepts<(a: Record<string, Row>, b: 'rye', c: Row) => Record<string, Row>>(setIn);
accepts<Parameters<typeof setIn<Record<string, Row>, 'rye'>>>([record, 'rye', row]);
the(valueOf<ReturnType<typeof setIn<Record<string, Row>, 'rye'>>>()).is<Record<string, Row>>();
the(setIn(row, ['address', 'city'], text)).is<Row>();
the(setIn<Row, readonly ['address', 'city']>(row, ['address', 'city'], text)).is<Row>();
the((setIn<Row, readonly ['address', 'city']>)(row, ['address', 'city'], text)).is<Row>();
the(flow(setIn)(row, ['address', 'city'], text)).is<object>();
accepts<(a: Row, b: ['address', 'city'], c: string) => Row>(setIn);
accepts<Parameters<typeof setIn<Row, readonly ['address', 'city']>>>([row, ['address', 'city'], text]);
the(valueOf<ReturnType<typeof setIn<Row, readonly ['address', 'city']>>>()).is<Row>();
the(setIn(parseJson(text), 'a.b', 1)).is<OrderedJson<number>>();
the(setIn<OrderedJson<number>>(parseJson(text), 'a.b', 1)).is<OrderedJson<number>>();
the((setIn<OrderedJson<number>>)(parseJson(text), 'a.b', 1)).is<OrderedJson<number>>();
accepts<(a: OrderedJson<number>, b: 'a.b', c: 1) => OrderedJson<number>>(setIn);
accepts<Parameters<typeof setIn<OrderedJson<number>>>>([parseJson(text), 'a.b', 1]);
the(valueOf<ReturnType<typeof setIn<OrderedJson<number>>>>()).is<OrderedJson<number>>();
accepts<typeof import('sheaves/setIn').default>(setIn);

// size
the(size(record)).is<number>();
the(flow(size)(record)).is<number>();
the([record].map(size)).is<number[]>();
accepts<typeof import('sheaves/size').default>(size);

// sortKeys
the(sortKeys(record)).is<Omit<Record<string, Row>, symbol>>();
the(sortKeys<Record<string, Row>>(record)).is<Omit<Record<string, Row>, symbol>>();
the(flow(sortKeys)(record)).is<Omit<Record<string, Row>, symbol>>();
accepts<Parameters<typeof sortKeys<Record<string, Row>>>>([record]);
the(valueOf<ReturnType<typeof sortKeys<Record<string, Row>>>>()).is<Omit<Record<string, Row>, symbol>>();
accepts<typeof sortKeys>((a) => sortKeys(a));
accepts<typeof import('sheaves/sortKeys').default>(sortKeys);

// toNative
the(toNative(rows)[0].id).is<number>();
the(toNative(new OrderedMap(pairs)));
the(toNative<OrderedMap<string, Row>>(new OrderedMap(pairs)));
the(flow(toNative)(new OrderedMap(pairs)));
the([new OrderedMap(pairs)].map(toNative));
accepts<Parameters<typeof toNative<OrderedMap<string, Row>>>>([new OrderedMap(pairs)]);
the(valueOf<ReturnType<typeof toNative<OrderedMap<string, Row>>>>());
accepts<typeof toNative>((a) => toNative(a));
accepts<typeof import('sheaves/toNative').default>(toNative);

// unflattenObject
the(unflattenObject(row)).is<Record<string, unknown>>();
the(flow(unflattenObject)(row)).is<Record<string, unknown>>();
accepts<typeof import('sheaves/unflattenObject').default>(unflattenObject);

// updateIn
the(updateIn(record, 'rye', (item) => item ?? row)).is<Record<string, Row>>();
the(updateIn<Record<string, Row>, 'rye'>(record, 'rye', (item) => item ?? row)).is<Record<string, Row>>();
the((updateIn<Record<string, Row>, 'rye'>)(record, 'rye', (item) => item ?? row)).is<Record<string, Row>>();
the(flow(updateIn)(record, 'rye', (item) => item ?? row)).is<object>();
accepts<(a: Record<string, Row>, b: 'rye', c: (item: Row | undefined) => Row) => Record<string, Row>>(updateIn);
accepts<Parameters<typeof updateIn<Record<string, Row>, 'rye'>>>([record, 'rye', (item) => item ?? row]);
the(valueOf<ReturnType<typeof updateIn<Record<string, Row>, 'rye'>>>()).is<Record<string, Row>>();
the(updateIn(row, 'id', (id) => id + 1)).is<Row>();
the(updateIn<Row, 'id'>(row, 'id', (id) => id + 1)).is<Row>();
the((updateIn<Row, 'id'>)(row, 'id', (id) => id + 1)).is<Row>();
accepts<(a: Row, b: 'id', c: (id: number) => number) => Row>(updateIn);
accepts<Parameters<typeof updateIn<Row, 'id'>>>([row, 'id', (id) => id + 1]);
the(valueOf<ReturnType<typeof updateIn<Row, 'id'>>>()).is<Row>();
the(updateIn(parseJson(text), 'a', (old) => old ?? 1)).is<OrderedJson<number>>();
the(updateIn<OrderedJson<number>>(parseJson(text), 'a', (old) => old ?? 1)).is<OrderedJson<number>>();
the((updateIn<OrderedJson<number>>)(parseJson(text), 'a', (old) => old ?? 1)).is<OrderedJson<number>>();
accepts<(a: OrderedJson<number>, b: 'a', c: (old: NoInfer<OrderedJson<number>> | undefined) => 1 | NonNullable<NoInfer<OrderedJson<number>>>) => OrderedJson<number>>(updateIn);
accepts<Parameters<typeof updateIn<OrderedJson<number>>>>([parseJson(text), 'a', (old) => old ?? 1]);
the(valueOf<ReturnType<typeof updateIn<OrderedJson<number>>>>()).is<OrderedJson<number>>();
accepts<typeof import('sheaves/updateIn').default>(updateIn);

// values
the(values(record)).is<Row[]>();
the(values<Record<string, Row>>(record)).is<Row[]>();
the(flow(values)(record)).is<Row[]>();
the([record].map(values)).is<Row[][]>();
accepts<Parameters<typeof values<Record<string, Row>>>>([record]);
the(valueOf<ReturnType<typeof values<Record<string, Row>>>>()).is<Row[]>();
accepts<typeof values>((a) => values(a));
accepts<typeof import('sheaves/values').default>(values);

// withDefaults
the(withDefaults({ id: n }, { stock: 0 })).is<{ id: number; stock: number }>();
the(withDefaults<{ id: number; }, [{ stock: number; }]>({ id: n }, { stock: 0 })).is<{ id: number; stock: number }>();
the(flow(withDefaults)({ id: n }, { stock: 0 })).is<{ id: number; stock: number }>();
accepts<Parameters<typeof withDefaults<{ id: number; }, [{ stock: number; }]>>>([{ id: n }, { stock: 0 }]);
the(valueOf<ReturnType<typeof withDefaults<{ id: number; }, [{ stock: number; }]>>>()).is<{ id: number; stock: number }>();
the(withDefaults(valueOf<{ port?: number } | undefined>(), { port: 80 }, { host: text })).is<{ port: number; host: string }>();
the(withDefaults<{ port?: number; } | undefined, [{ port: number; }, { host: string; }]>(valueOf<{ port?: number } | undefined>(), { port: 80 }, { host: text })).is<{ port: number; host: string }>();
the(flow(withDefaults)(valueOf<{ port?: number } | undefined>(), { port: 80 }, { host: text })).is<{ port: number; host: string }>();
accepts<typeof import('sheaves/withDefaults').default>(withDefaults);

// zipObject
the(zipObject(['a', 'b'], [row, row])).is<Record<'a' | 'b', Row>>();
the(zipObject<readonly ['a', 'b'], [Row, Row]>(['a', 'b'], [row, row])).is<Record<'a' | 'b', Row>>();
the(flow(zipObject)(['a', 'b'], [row, row])).is<Record<PropertyKey, unknown>>();
accepts<(a: ['a', 'b'], b: [Row, Row]) => Record<'a' | 'b', Row>>(zipObject);
the(zipObject(texts, rows)).is<Record<string, Row | undefined>>();
the(zipObject<string, Row>(texts, rows)).is<Record<string, Row | undefined>>();
the(flow(zipObject)(texts, rows)).is<Record<PropertyKey, unknown>>();
accepts<(a: string[], b: Row[]) => Record<string, Row | undefined>>(zipObject);
accepts<typeof import('sheaves/zipObject').default>(zipObject);

// isArray
the(isArray(value) ? value : null).is<readonly unknown[] | null>();
the(isArray(rows)).is<boolean>();
the(isArray<Row>(rows)).is<boolean>();
the((isArray<Row>)(rows)).is<boolean>();
the(flow(isArray)(rows)).is<boolean>();
the([rows].map(isArray)).is<boolean[]>();
accepts<(a: Row[]) => boolean>(isArray);
accepts<Parameters<typeof isArray<Row>>>([rows]);
the(valueOf<ReturnType<typeof isArray<Row>>>()).is<boolean>();
the(valueOf<(string | string[])[]>().filter(isArray)).is<(string | string[])[]>();
the(isArray(valueOf<Iterable<Row>>())).is<boolean>();
the(isArray<Row>(valueOf<Iterable<Row>>())).is<boolean>();
the((isArray<Row>)(valueOf<Iterable<Row>>())).is<boolean>();
the(flow(isArray)(valueOf<Iterable<Row>>())).is<boolean>();
the([valueOf<Iterable<Row>>()].map(isArray)).is<boolean[]>();
accepts<(a: Iterable<Row>) => boolean>(isArray);
accepts<Parameters<typeof isArray<Row>>>([valueOf<Iterable<Row>>()]);
accepts<typeof import('sheaves/isArray').default>(isArray);

// isBoolean
the(isBoolean(value) ? value : null).is<boolean | null>();
accepts<typeof import('sheaves/isBoolean').default>(isBoolean);

// isDate
the(isDate(value) ? value : null).is<Date | null>();
accepts<typeof import('sheaves/isDate').default>(isDate);

// isError
the(isError(value) ? value : null).is<Error | null>();
accepts<typeof import('sheaves/isError').default>(isError);

// isFunction
the(isFunction(value) ? value : null).is<Function | null>();
accepts<typeof import('sheaves/isFunction').default>(isFunction);

// isIterable
the(isIterable(value) ? value : null).is<Iterable<unknown> | null>();
accepts<typeof import('sheaves/isIterable').default>(isIterable);

// isMap
the(isMap(value) ? value : null).is<Map<unknown, unknown> | null>();
the(isMap(byName)).is<boolean>();
the(isMap<Map<string, Row>>(byName)).is<boolean>();
the(flow(isMap)(byName)).is<boolean>();
the([byName].map(isMap)).is<boolean[]>();
accepts<Parameters<typeof isMap<Map<string, Row>>>>([byName]);
the(valueOf<ReturnType<typeof isMap<Map<string, Row>>>>()).is<boolean>();
the(valueOf<(Row | Map<string, Row>)[]>().filter(isMap)).is<(Row | Map<string, Row>)[]>();
accepts<typeof import('sheaves/isMap').default>(isMap);

// isNull
the(isNull(value) ? value : 0);
accepts<typeof import('sheaves/isNull').default>(isNull);

// isNumber
the(isNumber(value) ? value : null).is<number | null>();
accepts<typeof import('sheaves/isNumber').default>(isNumber);

// isObject
the(isObject(value) ? value : null).is<object | null>();
accepts<typeof import('sheaves/isObject').default>(isObject);

// isRegExp
the(isRegExp(value) ? value : null).is<RegExp | null>();
accepts<typeof import('sheaves/isRegExp').default>(isRegExp);

// isSet
the(isSet(value) ? value : null).is<Set<unknown> | null>();
the(isSet(new Set(rows))).is<boolean>();
the(isSet<Set<Row>>(new Set(rows))).is<boolean>();
the(flow(isSet)(new Set(rows))).is<boolean>();
the([new Set(rows)].map(isSet)).is<boolean[]>();
accepts<Parameters<typeof isSet<Set<Row>>>>([new Set(rows)]);
the(valueOf<ReturnType<typeof isSet<Set<Row>>>>()).is<boolean>();
the(valueOf<(Row | Set<Row>)[]>().filter(isSet)).is<(Row | Set<Row>)[]>();
accepts<typeof import('sheaves/isSet').default>(isSet);

// isString
the(isString(value) ? value : null).is<string | null>();
the(mixed.filter(isString)).is<string[]>();
accepts<typeof import('sheaves/isString').default>(isString);

// isUndefined
the(isUndefined(value) ? value : null).is<null | undefined>();
accepts<typeof import('sheaves/isUndefined').default>(isUndefined);

// camelCase
the(camelCase(text, { splitDigits: false })).is<string>();
accepts<(a: string, b: { splitDigits: false; }) => string>(camelCase);
the(valueOf<ReturnType<typeof camelCase>>()).is<string>();
accepts<typeof import('sheaves/camelCase').default>(camelCase);

// capitalize
the(capitalize(text)).is<string>();
the(flow(capitalize)(text)).is<string>();
the([text].map(capitalize)).is<string[]>();
accepts<typeof import('sheaves/capitalize').default>(capitalize);

// constantCase
the(constantCase(text, { splitDigits: false })).is<string>();
accepts<(a: string, b: { splitDigits: false; }) => string>(constantCase);
the(valueOf<ReturnType<typeof constantCase>>()).is<string>();
accepts<typeof import('sheaves/constantCase').default>(constantCase);

// deburr
the(deburr(text)).is<string>();
the(flow(deburr)(text)).is<string>();
the([text].map(deburr)).is<string[]>();
accepts<typeof import('sheaves/deburr').default>(deburr);

// escape
the(escape(text)).is<string>();
the(flow(escape)(text)).is<string>();
the([text].map(escape)).is<string[]>();
accepts<typeof import('sheaves/escape').default>(escape);

// escapeRegExp
the(escapeRegExp(text)).is<string>();
the(flow(escapeRegExp)(text)).is<string>();
the([text].map(escapeRegExp)).is<string[]>();
accepts<typeof import('sheaves/escapeRegExp').default>(escapeRegExp);

// interpolate
the(interpolate(text, row)).is<string>();
the(flow(interpolate)(text, row)).is<string>();
accepts<typeof import('sheaves/interpolate').default>(interpolate);

// kebabCase
the(kebabCase(text, { splitDigits: false })).is<string>();
accepts<(a: string, b: { splitDigits: false; }) => string>(kebabCase);
the(valueOf<ReturnType<typeof kebabCase>>()).is<string>();
accepts<typeof import('sheaves/kebabCase').default>(kebabCase);

// lowerFirst
the(lowerFirst(text)).is<string>();
the(flow(lowerFirst)(text)).is<string>();
the([text].map(lowerFirst)).is<string[]>();
accepts<typeof import('sheaves/lowerFirst').default>(lowerFirst);

// pascalCase
the(pascalCase(text, { splitDigits: false })).is<string>();
accepts<(a: string, b: { splitDigits: false; }) => string>(pascalCase);
the(valueOf<ReturnType<typeof pascalCase>>()).is<string>();
accepts<typeof import('sheaves/pascalCase').default>(pascalCase);

// snakeCase
the(snakeCase(text, { splitDigits: false })).is<string>();
accepts<(a: string, b: { splitDigits: false; }) => string>(snakeCase);
the(valueOf<ReturnType<typeof snakeCase>>()).is<string>();
accepts<typeof import('sheaves/snakeCase').default>(snakeCase);

// startCase
the(startCase(text, { splitDigits: false })).is<string>();
accepts<(a: string, b: { splitDigits: false; }) => string>(startCase);
the(valueOf<ReturnType<typeof startCase>>()).is<string>();
accepts<typeof import('sheaves/startCase').default>(startCase);

// trim
the(trim(text, '-')).is<string>();
accepts<(a: string, b: '-') => string>(trim);
the(valueOf<ReturnType<typeof trim>>()).is<string>();
accepts<typeof import('sheaves/trim').default>(trim);

// trimEnd
the(trimEnd(text, '-')).is<string>();
accepts<(a: string, b: '-') => string>(trimEnd);
the(valueOf<ReturnType<typeof trimEnd>>()).is<string>();
accepts<typeof import('sheaves/trimEnd').default>(trimEnd);

// trimStart
the(trimStart(text, '-')).is<string>();
accepts<(a: string, b: '-') => string>(trimStart);
the(valueOf<ReturnType<typeof trimStart>>()).is<string>();
accepts<typeof import('sheaves/trimStart').default>(trimStart);

// truncate
the(truncate(text, { length: 10 })).is<string>();
accepts<(a: string, b: { length: number; }) => string>(truncate);
the(valueOf<ReturnType<typeof truncate>>()).is<string>();
accepts<typeof import('sheaves/truncate').default>(truncate);

// unescape
the(unescape(text)).is<string>();
the(flow(unescape)(text)).is<string>();
the([text].map(unescape)).is<string[]>();
accepts<typeof import('sheaves/unescape').default>(unescape);

// upperFirst
the(upperFirst(text)).is<string>();
the(flow(upperFirst)(text)).is<string>();
the([text].map(upperFirst)).is<string[]>();
accepts<typeof import('sheaves/upperFirst').default>(upperFirst);

// words
the(words(text)).is<string[]>();
the(flow(words)(text)).is<string[]>();
the([text].map(words)).is<string[][]>();
accepts<typeof import('sheaves/words').default>(words);

// parseJson
the(parseJson(text)).is<OrderedJson<number>>();
the(flow(parseJson)(text)).is<OrderedJson<number | bigint>>();
accepts<(a: string) => OrderedJson<number>>(parseJson);
accepts<Parameters<typeof parseJson>>([text]);
the(valueOf<ReturnType<typeof parseJson>>()).is<OrderedJson<number | bigint>>();
accepts<typeof parseJson>((a) => parseJson(a));
the(parseJson(text, { bigInts: true })).is<OrderedJson<number | bigint>>();
the(flow(parseJson)(text, { bigInts: true })).is<OrderedJson<number | bigint>>();
accepts<(a: string, b: { bigInts: true; }) => OrderedJson<number | bigint>>(parseJson);
accepts<Parameters<typeof parseJson>>([text, { bigInts: true }]);
accepts<typeof import('sheaves/parseJson').default>(parseJson);

// stringifyJson
the(stringifyJson(rows, { indent: 2 })).is<string>();
the(flow(stringifyJson)(rows, { indent: 2 })).is<string | undefined>();
accepts<(a: Row[], b: { indent: number; }) => string>(stringifyJson);
accepts<Parameters<typeof stringifyJson>>([rows, { indent: 2 }]);
the(valueOf<ReturnType<typeof stringifyJson>>()).is<string | undefined>();
the(stringifyJson(value)).is<string | undefined>();
the(flow(stringifyJson)(value)).is<string | undefined>();
accepts<(a: unknown) => string | undefined>(stringifyJson);
accepts<Parameters<typeof stringifyJson>>([value]);
the(stringifyJson(row, null, 2)).is<string>();
accepts<(a: Row, b: null, c: 2) => string>(stringifyJson);
the(stringifyJson(undefined)).is<undefined>();
the(flow(stringifyJson)(undefined)).is<string | undefined>();
accepts<(a: undefined) => undefined>(stringifyJson);
accepts<Parameters<typeof stringifyJson>>([undefined]);
accepts<typeof import('sheaves/stringifyJson').default>(stringifyJson);

// compositeKey
the(compositeKey(text, 1, null)).is<string>();
the(flow(compositeKey)(text, 1, null)).is<string>();
accepts<typeof import('sheaves/compositeKey').default>(compositeKey);

// debounce
the(debounce((item: Row) => item, 5)(row)).is<Row | undefined>();
the(debounce((item: Row) => item, 5, { maxWait: 9 })).is<Paced<[item: Row], Row, unknown>>();
the(debounce<[item: Row], Row>((item: Row) => item, 5, { maxWait: 9 })).is<Paced<[item: Row], Row, unknown>>();
the(debounce<[item: Row], Row, unknown>((item: Row) => item, 5, { maxWait: 9 })).is<Paced<[item: Row], Row, unknown>>();
the(flow(debounce)((item: Row) => item, 5, { maxWait: 9 })).is<Paced<[item: Row], Row, unknown>>();
accepts<Parameters<typeof debounce<[item: Row], Row, unknown>>>([(item: Row) => item, 5, { maxWait: 9 }]);
the(valueOf<ReturnType<typeof debounce<[item: Row], Row, unknown>>>()).is<Paced<[item: Row], Row, unknown>>();
accepts<typeof debounce>((a, b, c) => debounce(a, b, c));
the(debounce(function (this: Row, step: number) { return this.id + step; }, 5)).is<Paced<[step: number], number, Row>>();
the(debounce<[step: number], number, Row>(function (this: Row, step: number) { return this.id + step; }, 5)).is<Paced<[step: number], number, Row>>();
the(flow(debounce)(function (this: Row, step: number) { return this.id + step; }, 5)).is<Paced<[step: number], number, Row>>();
accepts<typeof import('sheaves/debounce').default>(debounce);

// flow
the(flow((item: Row) => item.id, String)(row)).is<string>();
the(flow()(row)).is<Row>();
the(flow((item: Row) => item.id)).is<(item: Row) => number>();
the(flow<[item: Row], number>((item: Row) => item.id)).is<(item: Row) => number>();
the((flow<[item: Row], number>)((item: Row) => item.id)).is<(item: Row) => number>();
the(flow(flow)((item: Row) => item.id)).is<(value: unknown) => unknown>();
accepts<(a: (item: Row) => number) => (item: Row) => number>(flow);
accepts<Parameters<typeof flow<[item: Row], number>>>([(item: Row) => item.id]);
the(valueOf<ReturnType<typeof flow<[item: Row], number>>>()).is<(item: Row) => number>();
the(flow((item: Row) => item.id, (id) => [id], (ids) => ids.join())).is<(item: Row) => string>();
the(flow<[item: Row], number, number[], string>((item: Row) => item.id, (id) => [id], (ids) => ids.join())).is<(item: Row) => string>();
the((flow<[item: Row], number, number[], string>)((item: Row) => item.id, (id) => [id], (ids) => ids.join())).is<(item: Row) => string>();
accepts<(a: (item: Row) => number, b: (id: number) => number[], c: (ids: number[]) => string) => (item: Row) => string>(flow);
accepts<Parameters<typeof flow<[item: Row], number, number[], string>>>([(item: Row) => item.id, (id) => [id], (ids) => ids.join()]);
the(valueOf<ReturnType<typeof flow<[item: Row], number, number[], string>>>()).is<(item: Row) => string>();
the(flow(...valueOf<((item: Row) => Row)[]>())).is<(value: Row) => Row>();
the(flow<Row>(...valueOf<((item: Row) => Row)[]>())).is<(value: Row) => Row>();
the((flow<Row>)(...valueOf<((item: Row) => Row)[]>())).is<(value: Row) => Row>();
the(flow(flow)(...valueOf<((item: Row) => Row)[]>())).is<(value: unknown) => unknown>();
the(valueOf<ReturnType<typeof flow<Row>>>()).is<(value: Row) => Row>();
accepts<typeof import('sheaves/flow').default>(flow);

// identity
the(identity(row)).is<Row>();
the(identity<Row>(row)).is<Row>();
the(flow(identity)(row)).is<Row>();
the([row].map(identity)).is<Row[]>();
accepts<Parameters<typeof identity<Row>>>([row]);
the(valueOf<ReturnType<typeof identity<Row>>>()).is<Row>();
accepts<typeof identity>((a) => identity(a));
accepts<typeof import('sheaves/identity').default>(identity);

// matches
the(matches(row)).is<(value: unknown) => boolean>();
the(flow(matches)(row)).is<(value: unknown) => boolean>();
the([row].map(matches)).is<((value: unknown) => boolean)[]>();
accepts<typeof import('sheaves/matches').default>(matches);

// memoize
the(memoize((item: Row) => [item])(row)).is<Row[]>();
the(memoize((item: Row) => item.id)).is<((this: unknown, item: Row) => number) & { readonly cache: Map<unknown, number>; }>();
the(memoize<[item: Row], number>((item: Row) => item.id)).is<((this: unknown, item: Row) => number) & { readonly cache: Map<unknown, number>; }>();
the(memoize<[item: Row], number, Map<unknown, number>>((item: Row) => item.id)).is<((this: unknown, item: Row) => number) & { readonly cache: Map<unknown, number>; }>();
the(memoize<[item: Row], number, Map<unknown, number>, unknown>((item: Row) => item.id)).is<((this: unknown, item: Row) => number) & { readonly cache: Map<unknown, number>; }>();
the(flow(memoize)((item: Row) => item.id)).is<((this: unknown, item: Row) => number) & { readonly cache: Map<unknown, number>; }>();
accepts<Parameters<typeof memoize<[item: Row], number, Map<unknown, number>, unknown>>>([(item: Row) => item.id]);
the(valueOf<ReturnType<typeof memoize<[item: Row], number, Map<unknown, number>, unknown>>>()).is<((this: unknown, item: Row) => number) & { readonly cache: Map<unknown, number>; }>();
accepts<typeof memoize>((a) => memoize(a));
the(memoize((item: Row) => item.id, (item) => item.name)).is<((this: unknown, item: Row) => number) & { readonly cache: Map<unknown, number>; }>();
the(memoize<[item: Row], number>((item: Row) => item.id, (item) => item.name)).is<((this: unknown, item: Row) => number) & { readonly cache: Map<unknown, number>; }>();
the(memoize<[item: Row], number, Map<unknown, number>>((item: Row) => item.id, (item) => item.name)).is<((this: unknown, item: Row) => number) & { readonly cache: Map<unknown, number>; }>();
the(memoize<[item: Row], number, Map<unknown, number>, unknown>((item: Row) => item.id, (item) => item.name)).is<((this: unknown, item: Row) => number) & { readonly cache: Map<unknown, number>; }>();
the(flow(memoize)((item: Row) => item.id, (item) => item.name)).is<((this: unknown, item: Row) => number) & { readonly cache: Map<unknown, number>; }>();
the(memoize((item: Row) => item.id, { key: (item) => item.name, cache: new LruMap<string, number>([], { capacity: 2 }) })).is<((this: unknown, item: Row) => number) & { readonly cache: LruMap<string, number>; }>();
the(memoize<[item: Row], number, LruMap<string, number>>((item: Row) => item.id, { key: (item) => item.name, cache: new LruMap<string, number>([], { capacity: 2 }) })).is<((this: unknown, item: Row) => number) & { readonly cache: LruMap<string, number>; }>();
the(memoize<[item: Row], number, LruMap<string, number>, unknown>((item: Row) => item.id, { key: (item) => item.name, cache: new LruMap<string, number>([], { capacity: 2 }) })).is<((this: unknown, item: Row) => number) & { readonly cache: LruMap<string, number>; }>();
the(flow(memoize)((item: Row) => item.id, { key: (item) => item.name, cache: new LruMap<string, number>([], { capacity: 2 }) })).is<((this: unknown, item: Row) => number) & { readonly cache: LruMap<string, number>; }>();
the(memoize((item: Row) => item.id).cache.get(row)).is<number | undefined>();
accepts<typeof import('sheaves/memoize').default>(memoize);

// memoizeAsync
the(memoizeAsync(async (item: Row) => [item])(row)).is<Promise<Row[]>>();
the(memoizeAsync(async (item: Row) => item.id, (item) => item.name)).is<((this: unknown, item: Row) => Promise<number>) & { readonly cache: Map<unknown, Promise<number>>; }>();
the(memoizeAsync<[item: Row], Promise<number>>(async (item: Row) => item.id, (item) => item.name)).is<((this: unknown, item: Row) => Promise<number>) & { readonly cache: Map<unknown, Promise<number>>; }>();
the(memoizeAsync<[item: Row], Promise<number>, Map<unknown, Promise<number>>>(async (item: Row) => item.id, (item) => item.name)).is<((this: unknown, item: Row) => Promise<number>) & { readonly cache: Map<unknown, Promise<number>>; }>();
the(memoizeAsync<[item: Row], Promise<number>, Map<unknown, Promise<number>>, unknown>(async (item: Row) => item.id, (item) => item.name)).is<((this: unknown, item: Row) => Promise<number>) & { readonly cache: Map<unknown, Promise<number>>; }>();
the(flow(memoizeAsync)(async (item: Row) => item.id, (item) => item.name)).is<((this: unknown, item: Row) => Promise<number>) & { readonly cache: Map<unknown, Promise<number>>; }>();
accepts<Parameters<typeof memoizeAsync<[item: Row], Promise<number>, Map<unknown, Promise<number>>, unknown>>>([async (item: Row) => item.id, (item) => item.name]);
the(valueOf<ReturnType<typeof memoizeAsync<[item: Row], Promise<number>, Map<unknown, Promise<number>>, unknown>>>()).is<((this: unknown, item: Row) => Promise<number>) & { readonly cache: Map<unknown, Promise<number>>; }>();
accepts<typeof memoizeAsync>((a, b) => memoizeAsync(a, b));
the(memoizeAsync(async (item: Row) => item.id, { cache: new Map<unknown, Promise<number>>() })).is<((this: unknown, item: Row) => Promise<number>) & { readonly cache: Map<unknown, Promise<number>>; }>();
the(memoizeAsync<[item: Row], Promise<number>>(async (item: Row) => item.id, { cache: new Map<unknown, Promise<number>>() })).is<((this: unknown, item: Row) => Promise<number>) & { readonly cache: Map<unknown, Promise<number>>; }>();
the(memoizeAsync<[item: Row], Promise<number>, Map<unknown, Promise<number>>>(async (item: Row) => item.id, { cache: new Map<unknown, Promise<number>>() })).is<((this: unknown, item: Row) => Promise<number>) & { readonly cache: Map<unknown, Promise<number>>; }>();
the(memoizeAsync<[item: Row], Promise<number>, Map<unknown, Promise<number>>, unknown>(async (item: Row) => item.id, { cache: new Map<unknown, Promise<number>>() })).is<((this: unknown, item: Row) => Promise<number>) & { readonly cache: Map<unknown, Promise<number>>; }>();
the(flow(memoizeAsync)(async (item: Row) => item.id, { cache: new Map<unknown, Promise<number>>() })).is<((this: unknown, item: Row) => Promise<number>) & { readonly cache: Map<unknown, Promise<number>>; }>();
accepts<typeof import('sheaves/memoizeAsync').default>(memoizeAsync);

// negate
the(negate((item: Row) => item.id)(row)).is<boolean>();
the(mixed.filter(negate(isString))).is<number[]>();
the(negate(isSale)).is<<V extends Row>(value: V) => value is Exclude<V, Sale>>();
the(negate<Row, Sale>(isSale)).is<<V extends Row>(value: V) => value is Exclude<V, Sale>>();
the((negate<Row, Sale>)(isSale)).is<<V extends Row>(value: V) => value is Exclude<V, Sale>>();
the([isSale].map(negate)).is<((...args: unknown[]) => boolean)[]>();
accepts<(a: (item: Row) => item is Sale) => <V extends Row>(value: V) => value is Exclude<V, Sale>>(negate);
accepts<Parameters<typeof negate<Row, Sale>>>([isSale]);
the(valueOf<ReturnType<typeof negate<Row, Sale>>>()).is<<V extends Row>(value: V) => value is Exclude<V, Sale>>();
the(negate((item: Row) => item.id)).is<(item: Row) => boolean>();
the(negate<[item: Row]>((item: Row) => item.id)).is<(item: Row) => boolean>();
the((negate<[item: Row]>)((item: Row) => item.id)).is<(item: Row) => boolean>();
accepts<(a: (item: Row) => number) => (item: Row) => boolean>(negate);
accepts<Parameters<typeof negate<[item: Row]>>>([(item: Row) => item.id]);
the(valueOf<ReturnType<typeof negate<[item: Row]>>>()).is<(item: Row) => boolean>();
accepts<typeof import('sheaves/negate').default>(negate);

// noop
the(noop(row)).is<void>();
the(flow(noop)(row)).is<void>();
the([row].map(noop)).is<void[]>();
accepts<typeof import('sheaves/noop').default>(noop);

// once
the(once((item: Row) => [item])(row)).is<Row[]>();
the(once((item: Row) => item)).is<(this: unknown, item: Row) => Row>();
the(once<[item: Row], Row>((item: Row) => item)).is<(this: unknown, item: Row) => Row>();
the(once<[item: Row], Row, unknown>((item: Row) => item)).is<(this: unknown, item: Row) => Row>();
the(flow(once)((item: Row) => item)).is<(this: unknown, item: Row) => Row>();
accepts<Parameters<typeof once<[item: Row], Row, unknown>>>([(item: Row) => item]);
the(valueOf<ReturnType<typeof once<[item: Row], Row, unknown>>>()).is<(this: unknown, item: Row) => Row>();
accepts<typeof once>((a) => once(a));
accepts<typeof import('sheaves/once').default>(once);

// pipe
the(pipe(row, (item) => item.id, String)).is<string>();
the(pipe<Row, number, string>(row, (item) => item.id, String)).is<string>();
the((pipe<Row, number, string>)(row, (item) => item.id, String)).is<string>();
accepts<(a: Row, b: (item: Row) => number, c: StringConstructor) => string>(pipe);
accepts<Parameters<typeof pipe<Row, number, string>>>([row, (item) => item.id, String]);
the(valueOf<ReturnType<typeof pipe<Row, number, string>>>()).is<string>();
the(pipe(row, (item) => item.id)).is<number>();
the(pipe<Row, number>(row, (item) => item.id)).is<number>();
the((pipe<Row, number>)(row, (item) => item.id)).is<number>();
accepts<(a: Row, b: (item: Row) => number) => number>(pipe);
accepts<Parameters<typeof pipe<Row, number>>>([row, (item) => item.id]);
the(valueOf<ReturnType<typeof pipe<Row, number>>>()).is<number>();
the(pipe(row, idOf, (id) => [id], (ids) => ids.join(), (joined) => joined.length)).is<number>();
the(pipe<Row, number, number[], string, number>(row, idOf, (id) => [id], (ids) => ids.join(), (joined) => joined.length)).is<number>();
the((pipe<Row, number, number[], string, number>)(row, idOf, (id) => [id], (ids) => ids.join(), (joined) => joined.length)).is<number>();
accepts<(a: Row, b: (item: { id: number; }) => number, c: (id: number) => number[], d: (ids: number[]) => string, e: (joined: string) => number) => number>(pipe);
accepts<Parameters<typeof pipe<Row, number, number[], string, number>>>([row, idOf, (id) => [id], (ids) => ids.join(), (joined) => joined.length]);
the(valueOf<ReturnType<typeof pipe<Row, number, number[], string, number>>>()).is<number>();
the(pipe(row, ...valueOf<((item: Row) => Row)[]>())).is<Row>();
the(pipe<Row>(row, ...valueOf<((item: Row) => Row)[]>())).is<Row>();
the((pipe<Row>)(row, ...valueOf<((item: Row) => Row)[]>())).is<Row>();
accepts<Parameters<typeof pipe<Row>>>([row, ...valueOf<((item: Row) => Row)[]>()]);
the(valueOf<ReturnType<typeof pipe<Row>>>()).is<Row>();
the(pipe(rows, uniq, reverse, head)).is<unknown>();
the(pipe<Row[]>(rows, uniq, reverse, head)).is<Row[]>();
the((pipe<Row[]>)(rows, uniq, reverse, head)).is<Row[]>();
the(pipe<Row[], Row[], Row[], unknown>(rows, uniq, reverse, head)).is<unknown>();
the((pipe<Row[], Row[], Row[], unknown>)(rows, uniq, reverse, head)).is<unknown>();
accepts<(a: Row[], b: <T>(items: Iterable<T>) => T[], c: <T>(items: Iterable<T>) => T[], d: { <T>(items: readonly [T, ...unknown[]]): T; <T>(items: Iterable<T>): T | undefined; }) => unknown>(pipe);
accepts<Parameters<typeof pipe<Row[], Row[], Row[], unknown>>>([rows, uniq, reverse, head]);
the(valueOf<ReturnType<typeof pipe<Row[], Row[], Row[], unknown>>>()).is<unknown>();
the(pipe(numbers, cumulativeSum, sum)).is<number>();
the(pipe<number[], number[], number>(numbers, cumulativeSum, sum)).is<number>();
the((pipe<number[], number[], number>)(numbers, cumulativeSum, sum)).is<number>();
accepts<(a: number[], b: { (items: Iterable<number>): number[]; (items: Iterable<bigint>): bigint[]; (items: Iterable<number>): number[]; }, c: { (items: Iterable<number>): number; (items: Iterable<bigint>): bigint | 0; (items: Iterable<number>): number; }) => number>(pipe);
accepts<Parameters<typeof pipe<number[], number[], number>>>([numbers, cumulativeSum, sum]);
the(valueOf<ReturnType<typeof pipe<number[], number[], number>>>()).is<number>();
the(pipe(text, trim, camelCase, truncate)).is<string>();
the(pipe<string>(text, trim, camelCase, truncate)).is<string>();
the((pipe<string>)(text, trim, camelCase, truncate)).is<string>();
the(pipe<string, string, string, string>(text, trim, camelCase, truncate)).is<string>();
the((pipe<string, string, string, string>)(text, trim, camelCase, truncate)).is<string>();
accepts<(a: string, b: { (text: string, characters?: string | readonly string[]): string; (text: string): string; }, c: { (text: string, options?: CaseOptions): string; (text: string): string; }, d: { (text: string, options?: TruncateOptions): string; (text: string): string; }) => string>(pipe);
accepts<Parameters<typeof pipe<string, string, string, string>>>([text, trim, camelCase, truncate]);
the(valueOf<ReturnType<typeof pipe<string, string, string, string>>>()).is<string>();
accepts<typeof import('sheaves/pipe').default>(pipe);

// property
the(property('name')(row)).is<string>();
the(property('name'));
the(property<'name'>('name'));
the(flow(property)('name'));
the(['name'].map(property));
the(rows.map(property('address.city'))).is<string[]>();
the(rows.map(property(['address', 'city']))).is<string[]>();
accepts<typeof import('sheaves/property').default>(property);

// tap
the(tap((item: Row) => item.id)(row)).is<Row>();
the(tap((item: Row) => item.id)).is<(value: Row) => Row>();
the(tap<Row>((item: Row) => item.id)).is<(value: Row) => Row>();
the(flow(tap)((item: Row) => item.id)).is<(value: Row) => Row>();
accepts<Parameters<typeof tap<Row>>>([(item: Row) => item.id]);
the(valueOf<ReturnType<typeof tap<Row>>>()).is<(value: Row) => Row>();
accepts<typeof tap>((a) => tap(a));
accepts<typeof import('sheaves/tap').default>(tap);

// throttle
the(throttle((item: Row) => item, 5)(row)).is<Row | undefined>();
the(throttle((item: Row) => item, 5, { leading: false })).is<Paced<[item: Row], Row, unknown>>();
the(throttle<[item: Row], Row>((item: Row) => item, 5, { leading: false })).is<Paced<[item: Row], Row, unknown>>();
the(throttle<[item: Row], Row, unknown>((item: Row) => item, 5, { leading: false })).is<Paced<[item: Row], Row, unknown>>();
the(flow(throttle)((item: Row) => item, 5, { leading: false })).is<Paced<[item: Row], Row, unknown>>();
accepts<Parameters<typeof throttle<[item: Row], Row, unknown>>>([(item: Row) => item, 5, { leading: false }]);
the(valueOf<ReturnType<typeof throttle<[item: Row], Row, unknown>>>()).is<Paced<[item: Row], Row, unknown>>();
accepts<typeof throttle>((a, b, c) => throttle(a, b, c));
accepts<typeof import('sheaves/throttle').default>(throttle);

// uniqueId
the(uniqueId(text)).is<string>();
the(flow(uniqueId)(text)).is<string>();
the([text].map(uniqueId)).is<string[]>();
accepts<typeof import('sheaves/uniqueId').default>(uniqueId);

// maps.associate
the(maps.associate(rows, (item) => [String(item.id), item])).is<Map<string, Row>>();
the(maps.associate<Row, string, Row>(rows, (item) => [String(item.id), item])).is<Map<string, Row>>();
the(flow(maps.associate)(rows, (item) => [String(item.id), item])).is<Map<string, Row>>();
accepts<Parameters<typeof maps.associate<Row, string, Row>>>([rows, (item) => [String(item.id), item]]);
the(valueOf<ReturnType<typeof maps.associate<Row, string, Row>>>()).is<Map<string, Row>>();
accepts<typeof maps.associate>((a, b) => maps.associate(a, b));
accepts<typeof import('sheaves/maps/associate').default>(maps.associate);

// maps.chunk
the(maps.chunk(byName, 2)).is<Map<string, Row>[]>();
the(maps.chunk<string, Row>(byName, 2)).is<Map<string, Row>[]>();
the(flow(maps.chunk)(byName, 2)).is<Map<string, Row>[]>();
accepts<Parameters<typeof maps.chunk<string, Row>>>([byName, 2]);
the(valueOf<ReturnType<typeof maps.chunk<string, Row>>>()).is<Map<string, Row>[]>();
accepts<typeof maps.chunk>((a, b) => maps.chunk(a, b));
accepts<typeof import('sheaves/maps/chunk').default>(maps.chunk);

// maps.compact
the(maps.compact(byName)).is<Map<string, Row>>();
the(maps.compact<string, Row>(byName)).is<Map<string, Row>>();
the(flow(maps.compact)(byName)).is<Map<string, Row>>();
the([byName].map(maps.compact)).is<Map<string, Row>[]>();
accepts<Parameters<typeof maps.compact<string, Row>>>([byName]);
the(valueOf<ReturnType<typeof maps.compact<string, Row>>>()).is<Map<string, Row>>();
accepts<typeof maps.compact>((a) => maps.compact(a));
accepts<typeof import('sheaves/maps/compact').default>(maps.compact);

// maps.count
the(maps.count(byName, (item) => item.id > 0)).is<number>();
the(maps.count<string, Row>(byName, (item) => item.id > 0)).is<number>();
the(flow(maps.count)(byName, (item) => item.id > 0)).is<number>();
accepts<Parameters<typeof maps.count<string, Row>>>([byName, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof maps.count<string, Row>>>()).is<number>();
accepts<typeof maps.count>((a, b) => maps.count(a, b));
accepts<typeof import('sheaves/maps/count').default>(maps.count);

// maps.countBy
the(maps.countBy(rows, (item) => item.id)).is<Map<number, number>>();
the(maps.countBy<Row, number>(rows, (item) => item.id)).is<Map<number, number>>();
the((maps.countBy<Row, number>)(rows, (item) => item.id)).is<Map<number, number>>();
accepts<(a: Row[], b: (item: Row) => number) => Map<number, number>>(maps.countBy);
accepts<Parameters<typeof maps.countBy<Row, number>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof maps.countBy<Row, number>>>()).is<Map<number, number>>();
the(maps.countBy(rows, 'name')).is<Map<string, number>>();
the(maps.countBy<Row>(rows, 'name')).is<Map<string | number | string[] | { city: string; } | undefined, number>>();
the((maps.countBy<Row>)(rows, 'name')).is<Map<string | number | string[] | { city: string; } | undefined, number>>();
the(maps.countBy<Row, 'name'>(rows, 'name')).is<Map<string, number>>();
the((maps.countBy<Row, 'name'>)(rows, 'name')).is<Map<string, number>>();
accepts<(a: Row[], b: 'name') => Map<string, number>>(maps.countBy);
the(valueOf<ReturnType<typeof maps.countBy<Row, 'name'>>>()).is<Map<'name', number>>();
the(maps.countBy(rows, (item) => item.id > 0)).is<Map<boolean, number>>();
the(maps.countBy<Row, boolean>(rows, (item) => item.id > 0)).is<Map<boolean, number>>();
accepts<(a: Row[], b: (item: Row) => boolean) => Map<boolean, number>>(maps.countBy);
the(maps.countBy(rows, isSale)).is<Map<boolean, number>>();
the(maps.countBy<Row, boolean>(rows, isSale)).is<Map<boolean, number>>();
accepts<(a: Row[], b: (item: Row) => item is Sale) => Map<boolean, number>>(maps.countBy);
the(maps.countBy(rows, 'address.city')).is<Map<string, number>>();
accepts<typeof import('sheaves/maps/countBy').default>(maps.countBy);

// maps.diff
the(maps.diff(byName, byName, (a, b) => a.id === b.id)).is<{ added: Map<string, Row>; removed: Map<string, Row>; changed: Map<string, [before: Row, after: Row]>; }>();
the(maps.diff<string, Row, Row>(byName, byName, (a, b) => a.id === b.id)).is<{ added: Map<string, Row>; removed: Map<string, Row>; changed: Map<string, [before: Row, after: Row]>; }>();
the(flow(maps.diff)(byName, byName, (a, b) => a.id === b.id)).is<{ added: Map<string, Row>; removed: Map<string, Row>; changed: Map<string, [before: Row, after: Row]>; }>();
accepts<Parameters<typeof maps.diff<string, Row, Row>>>([byName, byName, (a, b) => a.id === b.id]);
the(valueOf<ReturnType<typeof maps.diff<string, Row, Row>>>()).is<{ added: Map<string, Row>; removed: Map<string, Row>; changed: Map<string, [before: Row, after: Row]>; }>();
accepts<typeof maps.diff>((a, b, c) => maps.diff(a, b, c));
accepts<typeof import('sheaves/maps/diff').default>(maps.diff);

// maps.difference
the(maps.difference(byName, byName)).is<Map<string, Row>>();
the(maps.difference<string, Row>(byName, byName)).is<Map<string, Row>>();
the(flow(maps.difference)(byName, byName)).is<Map<string, Row>>();
accepts<Parameters<typeof maps.difference<string, Row>>>([byName, byName]);
the(valueOf<ReturnType<typeof maps.difference<string, Row>>>()).is<Map<string, Row>>();
accepts<typeof maps.difference>((a, b) => maps.difference(a, b));
accepts<typeof import('sheaves/maps/difference').default>(maps.difference);

// maps.drop
the(maps.drop(byName, 1)).is<Map<string, Row>>();
the(maps.drop<string, Row>(byName, 1)).is<Map<string, Row>>();
the(flow(maps.drop)(byName, 1)).is<Map<string, Row>>();
accepts<Parameters<typeof maps.drop<string, Row>>>([byName, 1]);
the(valueOf<ReturnType<typeof maps.drop<string, Row>>>()).is<Map<string, Row>>();
accepts<typeof maps.drop>((a, b) => maps.drop(a, b));
accepts<typeof import('sheaves/maps/drop').default>(maps.drop);

// maps.equals
the(maps.equals(byName, byName, (a, b) => a.id === b.id)).is<boolean>();
the(maps.equals<string, Row, Row>(byName, byName, (a, b) => a.id === b.id)).is<boolean>();
the(flow(maps.equals)(byName, byName, (a, b) => a.id === b.id)).is<boolean>();
accepts<Parameters<typeof maps.equals<string, Row, Row>>>([byName, byName, (a, b) => a.id === b.id]);
the(valueOf<ReturnType<typeof maps.equals<string, Row, Row>>>()).is<boolean>();
accepts<typeof maps.equals>((a, b, c) => maps.equals(a, b, c));
accepts<typeof import('sheaves/maps/equals').default>(maps.equals);

// maps.equalsInOrder
the(maps.equalsInOrder(byName, byName, (a, b) => a.id === b.id)).is<boolean>();
the(maps.equalsInOrder<string, Row, Row>(byName, byName, (a, b) => a.id === b.id)).is<boolean>();
the(flow(maps.equalsInOrder)(byName, byName, (a, b) => a.id === b.id)).is<boolean>();
accepts<Parameters<typeof maps.equalsInOrder<string, Row, Row>>>([byName, byName, (a, b) => a.id === b.id]);
the(valueOf<ReturnType<typeof maps.equalsInOrder<string, Row, Row>>>()).is<boolean>();
accepts<typeof maps.equalsInOrder>((a, b, c) => maps.equalsInOrder(a, b, c));
accepts<typeof import('sheaves/maps/equalsInOrder').default>(maps.equalsInOrder);

// maps.every
the(maps.every(byName, (item) => item.id > 0)).is<boolean>();
the(maps.every<string, Row>(byName, (item) => item.id > 0)).is<boolean>();
the(flow(maps.every)(byName, (item) => item.id > 0)).is<boolean>();
accepts<Parameters<typeof maps.every<string, Row>>>([byName, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof maps.every<string, Row>>>()).is<boolean>();
accepts<typeof maps.every>((a, b) => maps.every(a, b));
accepts<typeof import('sheaves/maps/every').default>(maps.every);

// maps.filter
the(maps.filter(byName, (item) => item.id > 0)).is<Map<string, Row>>();
the(maps.filter<string, Row>(byName, (item) => item.id > 0)).is<Map<string, Row>>();
the((maps.filter<string, Row>)(byName, (item) => item.id > 0)).is<Map<string, Row>>();
accepts<(a: Map<string, Row>, b: (item: NoInfer<Row>) => boolean) => Map<string, Row>>(maps.filter);
accepts<Parameters<typeof maps.filter<string, Row>>>([byName, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof maps.filter<string, Row>>>()).is<Map<string, Row>>();
the(maps.filter(byName, isNotNil)).is<Map<string, Row>>();
the(maps.filter<string, Row>(byName, isNotNil)).is<Map<string, Row>>();
the((maps.filter<string, Row>)(byName, isNotNil)).is<Map<string, Row>>();
the(maps.filter<string, Row, Row>(byName, isNotNil)).is<Map<string, Row>>();
the((maps.filter<string, Row, Row>)(byName, isNotNil)).is<Map<string, Row>>();
the(flow(maps.filter)(byName, isNotNil)).is<Map<unknown, unknown>>();
accepts<(a: Map<string, Row>, b: <T>(value: T | null | undefined) => value is NonNullable<T>) => Map<string, Row>>(maps.filter);
accepts<Parameters<typeof maps.filter<string, Row, Row>>>([byName, isNotNil]);
the(valueOf<ReturnType<typeof maps.filter<string, Row, Row>>>()).is<Map<string, Row>>();
the(maps.filter(byName, isSale)).is<Map<string, Sale>>();
the(maps.filter<string, Row>(byName, isSale)).is<Map<string, Row>>();
the((maps.filter<string, Row>)(byName, isSale)).is<Map<string, Row>>();
the(maps.filter<string, Row, Sale>(byName, isSale)).is<Map<string, Sale>>();
the((maps.filter<string, Row, Sale>)(byName, isSale)).is<Map<string, Sale>>();
accepts<(a: Map<string, Row>, b: (item: Row) => item is Sale) => Map<string, Sale>>(maps.filter);
accepts<Parameters<typeof maps.filter<string, Row, Sale>>>([byName, isSale]);
the(valueOf<ReturnType<typeof maps.filter<string, Row, Sale>>>()).is<Map<string, Sale>>();
accepts<typeof import('sheaves/maps/filter').default>(maps.filter);

// maps.filterGroups
the(maps.filterGroups(groups, (item) => item.id > 0)).is<Map<string, Row[]>>();
the(maps.filterGroups<string, Row>(groups, (item) => item.id > 0)).is<Map<string, Row[]>>();
the((maps.filterGroups<string, Row>)(groups, (item) => item.id > 0)).is<Map<string, Row[]>>();
accepts<(a: Map<string, Row[]>, b: (item: NoInfer<Row>) => boolean) => Map<string, Row[]>>(maps.filterGroups);
accepts<Parameters<typeof maps.filterGroups<string, Row>>>([groups, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof maps.filterGroups<string, Row>>>()).is<Map<string, Row[]>>();
the(maps.filterGroups(groups, isSale)).is<Map<string, Sale[]>>();
the(maps.filterGroups<string, Row>(groups, isSale)).is<Map<string, Row[]>>();
the((maps.filterGroups<string, Row>)(groups, isSale)).is<Map<string, Row[]>>();
the(maps.filterGroups<string, Row, Sale>(groups, isSale)).is<Map<string, Sale[]>>();
the((maps.filterGroups<string, Row, Sale>)(groups, isSale)).is<Map<string, Sale[]>>();
accepts<(a: Map<string, Row[]>, b: (item: Row) => item is Sale) => Map<string, Sale[]>>(maps.filterGroups);
accepts<Parameters<typeof maps.filterGroups<string, Row, Sale>>>([groups, isSale]);
the(valueOf<ReturnType<typeof maps.filterGroups<string, Row, Sale>>>()).is<Map<string, Sale[]>>();
the(maps.filterGroups(groups, isNotNil)).is<Map<string, Row[]>>();
the(maps.filterGroups<string, Row>(groups, isNotNil)).is<Map<string, Row[]>>();
the((maps.filterGroups<string, Row>)(groups, isNotNil)).is<Map<string, Row[]>>();
the(maps.filterGroups<string, Row, Row>(groups, isNotNil)).is<Map<string, Row[]>>();
the((maps.filterGroups<string, Row, Row>)(groups, isNotNil)).is<Map<string, Row[]>>();
the(flow(maps.filterGroups)(groups, isNotNil)).is<Map<unknown, unknown[]>>();
accepts<(a: Map<string, Row[]>, b: <T>(value: T | null | undefined) => value is NonNullable<T>) => Map<string, Row[]>>(maps.filterGroups);
accepts<Parameters<typeof maps.filterGroups<string, Row, Row>>>([groups, isNotNil]);
the(valueOf<ReturnType<typeof maps.filterGroups<string, Row, Row>>>()).is<Map<string, Row[]>>();
accepts<typeof import('sheaves/maps/filterGroups').default>(maps.filterGroups);

// maps.filterMap
the(maps.filterMap(byName, (item) => item.price)).is<Map<string, number>>();
the(maps.filterMap<string, Row, number>(byName, (item) => item.price)).is<Map<string, number>>();
the(flow(maps.filterMap)(byName, (item) => item.price)).is<Map<string, number>>();
accepts<Parameters<typeof maps.filterMap<string, Row, number>>>([byName, (item) => item.price]);
the(valueOf<ReturnType<typeof maps.filterMap<string, Row, number>>>()).is<Map<string, number>>();
accepts<typeof maps.filterMap>((a, b) => maps.filterMap(a, b));
accepts<typeof import('sheaves/maps/filterMap').default>(maps.filterMap);

// maps.findEntry
the(maps.findEntry(byName, (item) => item.id > 0)).is<[string, Row] | undefined>();
the(maps.findEntry<string, Row>(byName, (item) => item.id > 0)).is<[string, Row] | undefined>();
the((maps.findEntry<string, Row>)(byName, (item) => item.id > 0)).is<[string, Row] | undefined>();
accepts<(a: Map<string, Row>, b: (item: NoInfer<Row>) => boolean) => [string, Row] | undefined>(maps.findEntry);
accepts<Parameters<typeof maps.findEntry<string, Row>>>([byName, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof maps.findEntry<string, Row>>>()).is<[string, Row] | undefined>();
the(maps.findEntry(byName, isSale)).is<[string, Sale] | undefined>();
the(maps.findEntry<string, Row>(byName, isSale)).is<[string, Row] | undefined>();
the((maps.findEntry<string, Row>)(byName, isSale)).is<[string, Row] | undefined>();
the(maps.findEntry<string, Row, Sale>(byName, isSale)).is<[string, Sale] | undefined>();
the((maps.findEntry<string, Row, Sale>)(byName, isSale)).is<[string, Sale] | undefined>();
accepts<(a: Map<string, Row>, b: (item: Row) => item is Sale) => [string, Sale] | undefined>(maps.findEntry);
accepts<Parameters<typeof maps.findEntry<string, Row, Sale>>>([byName, isSale]);
the(valueOf<ReturnType<typeof maps.findEntry<string, Row, Sale>>>()).is<[string, Sale] | undefined>();
the(maps.findEntry(byName, isNotNil)).is<[string, Row] | undefined>();
the(maps.findEntry<string, Row>(byName, isNotNil)).is<[string, Row] | undefined>();
the((maps.findEntry<string, Row>)(byName, isNotNil)).is<[string, Row] | undefined>();
the(maps.findEntry<string, Row, Row>(byName, isNotNil)).is<[string, Row] | undefined>();
the((maps.findEntry<string, Row, Row>)(byName, isNotNil)).is<[string, Row] | undefined>();
the(flow(maps.findEntry)(byName, isNotNil)).is<[unknown, unknown] | undefined>();
accepts<(a: Map<string, Row>, b: <T>(value: T | null | undefined) => value is NonNullable<T>) => [string, Row] | undefined>(maps.findEntry);
accepts<Parameters<typeof maps.findEntry<string, Row, Row>>>([byName, isNotNil]);
the(valueOf<ReturnType<typeof maps.findEntry<string, Row, Row>>>()).is<[string, Row] | undefined>();
accepts<typeof import('sheaves/maps/findEntry').default>(maps.findEntry);

// maps.findKey
the(maps.findKey(byName, (item) => item.id > 0)).is<string | undefined>();
the(maps.findKey<string, Row>(byName, (item) => item.id > 0)).is<string | undefined>();
the(flow(maps.findKey)(byName, (item) => item.id > 0)).is<string | undefined>();
accepts<Parameters<typeof maps.findKey<string, Row>>>([byName, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof maps.findKey<string, Row>>>()).is<string | undefined>();
accepts<typeof maps.findKey>((a, b) => maps.findKey(a, b));
accepts<typeof import('sheaves/maps/findKey').default>(maps.findKey);

// maps.frequencies
the(maps.frequencies(rows)).is<Map<Row, number>>();
the(maps.frequencies<Row>(rows)).is<Map<Row, number>>();
the(flow(maps.frequencies)(rows)).is<Map<Row, number>>();
the([rows].map(maps.frequencies)).is<Map<Row, number>[]>();
accepts<Parameters<typeof maps.frequencies<Row>>>([rows]);
the(valueOf<ReturnType<typeof maps.frequencies<Row>>>()).is<Map<Row, number>>();
accepts<typeof maps.frequencies>((a) => maps.frequencies(a));
accepts<typeof import('sheaves/maps/frequencies').default>(maps.frequencies);

// maps.fromKeys
the(maps.fromKeys(rows, (item) => item.id)).is<Map<Row, number>>();
the(maps.fromKeys<Row, number>(rows, (item) => item.id)).is<Map<Row, number>>();
the(flow(maps.fromKeys)(rows, (item) => item.id)).is<Map<Row, number>>();
accepts<Parameters<typeof maps.fromKeys<Row, number>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof maps.fromKeys<Row, number>>>()).is<Map<Row, number>>();
accepts<typeof maps.fromKeys>((a, b) => maps.fromKeys(a, b));
accepts<typeof import('sheaves/maps/fromKeys').default>(maps.fromKeys);

// maps.fromLists
the(maps.fromLists(texts, rows)).is<Map<string, Row>>();
the(maps.fromLists<string, Row>(texts, rows)).is<Map<string, Row>>();
the(flow(maps.fromLists)(texts, rows)).is<Map<string, Row>>();
accepts<Parameters<typeof maps.fromLists<string, Row>>>([texts, rows]);
the(valueOf<ReturnType<typeof maps.fromLists<string, Row>>>()).is<Map<string, Row>>();
accepts<typeof maps.fromLists>((a, b) => maps.fromLists(a, b));
accepts<typeof import('sheaves/maps/fromLists').default>(maps.fromLists);

// maps.fromObject
the(maps.fromObject(record)).is<Map<string, Row>>();
the(maps.fromObject<Record<string, Row>>(record)).is<Map<string, Row>>();
the(flow(maps.fromObject)(record)).is<Map<string, Row>>();
the([record].map(maps.fromObject)).is<Map<string, Row>[]>();
accepts<Parameters<typeof maps.fromObject<Record<string, Row>>>>([record]);
the(valueOf<ReturnType<typeof maps.fromObject<Record<string, Row>>>>()).is<Map<string, Row>>();
accepts<typeof maps.fromObject>((a) => maps.fromObject(a));
accepts<typeof import('sheaves/maps/fromObject').default>(maps.fromObject);

// maps.getMany
the(maps.getMany(byName, ['rye'])).is<(Row | undefined)[]>();
the(maps.getMany<string, Row>(byName, ['rye'])).is<(Row | undefined)[]>();
the(flow(maps.getMany)(byName, ['rye'])).is<(Row | undefined)[]>();
accepts<Parameters<typeof maps.getMany<string, Row>>>([byName, ['rye']]);
the(valueOf<ReturnType<typeof maps.getMany<string, Row>>>()).is<(Row | undefined)[]>();
accepts<typeof maps.getMany>((a, b) => maps.getMany(a, b));
accepts<typeof import('sheaves/maps/getMany').default>(maps.getMany);

// maps.getOrThrow
the(maps.getOrThrow(byName, 'rye')).is<Row>();
the(maps.getOrThrow<string, Row>(byName, 'rye')).is<Row>();
the(flow(maps.getOrThrow)(byName, 'rye')).is<Row>();
accepts<Parameters<typeof maps.getOrThrow<string, Row>>>([byName, 'rye']);
the(valueOf<ReturnType<typeof maps.getOrThrow<string, Row>>>()).is<Row>();
accepts<typeof maps.getOrThrow>((a, b) => maps.getOrThrow(a, b));
accepts<typeof import('sheaves/maps/getOrThrow').default>(maps.getOrThrow);

// maps.groupBy
the(maps.groupBy(rows, (item) => item.id)).is<Map<number, Row[]>>();
the(maps.groupBy<Row, number>(rows, (item) => item.id)).is<Map<number, Row[]>>();
the((maps.groupBy<Row, number>)(rows, (item) => item.id)).is<Map<number, Row[]>>();
accepts<(a: Row[], b: (item: Row) => number) => Map<number, Row[]>>(maps.groupBy);
accepts<Parameters<typeof maps.groupBy<Row, number>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof maps.groupBy<Row, number>>>()).is<Map<number, Row[]>>();
the(maps.groupBy(rows, 'name')).is<Map<string, Row[]>>();
the(maps.groupBy<Row>(rows, 'name')).is<Map<string | number | string[] | { city: string; } | undefined, Row[]>>();
the((maps.groupBy<Row>)(rows, 'name')).is<Map<string | number | string[] | { city: string; } | undefined, Row[]>>();
the(maps.groupBy<Row, 'name'>(rows, 'name')).is<Map<string, Row[]>>();
the((maps.groupBy<Row, 'name'>)(rows, 'name')).is<Map<string, Row[]>>();
accepts<(a: Row[], b: 'name') => Map<string, Row[]>>(maps.groupBy);
the(valueOf<ReturnType<typeof maps.groupBy<Row, 'name'>>>()).is<Map<'name', Row[]>>();
the(maps.groupBy(rows, (item) => new Date(item.id))).is<Map<Date, Row[]>>();
the(maps.groupBy<Row, Date>(rows, (item) => new Date(item.id))).is<Map<Date, Row[]>>();
accepts<(a: Row[], b: (item: Row) => Date) => Map<Date, Row[]>>(maps.groupBy);
the(maps.groupBy(rows, 'address.city')).is<Map<string, Row[]>>();
accepts<typeof import('sheaves/maps/groupBy').default>(maps.groupBy);

// maps.hasAll
the(maps.hasAll(byName, ['rye'])).is<boolean>();
the(maps.hasAll<string>(byName, ['rye'])).is<boolean>();
the(flow(maps.hasAll)(byName, ['rye'])).is<boolean>();
accepts<Parameters<typeof maps.hasAll<string>>>([byName, ['rye']]);
the(valueOf<ReturnType<typeof maps.hasAll<string>>>()).is<boolean>();
accepts<typeof maps.hasAll>((a, b) => maps.hasAll(a, b));
accepts<typeof import('sheaves/maps/hasAll').default>(maps.hasAll);

// maps.hasAny
the(maps.hasAny(byName, ['rye'])).is<boolean>();
the(maps.hasAny<string>(byName, ['rye'])).is<boolean>();
the(flow(maps.hasAny)(byName, ['rye'])).is<boolean>();
accepts<Parameters<typeof maps.hasAny<string>>>([byName, ['rye']]);
the(valueOf<ReturnType<typeof maps.hasAny<string>>>()).is<boolean>();
accepts<typeof maps.hasAny>((a, b) => maps.hasAny(a, b));
accepts<typeof import('sheaves/maps/hasAny').default>(maps.hasAny);

// maps.hasValue
the(maps.hasValue(byName, row)).is<boolean>();
the(maps.hasValue<Row>(byName, row)).is<boolean>();
the(flow(maps.hasValue)(byName, row)).is<boolean>();
accepts<Parameters<typeof maps.hasValue<Row>>>([byName, row]);
the(valueOf<ReturnType<typeof maps.hasValue<Row>>>()).is<boolean>();
accepts<typeof maps.hasValue>((a, b) => maps.hasValue(a, b));
accepts<typeof import('sheaves/maps/hasValue').default>(maps.hasValue);

// maps.indexOfKey
the(maps.indexOfKey(byName, 'rye')).is<number>();
the(maps.indexOfKey<string>(byName, 'rye')).is<number>();
the(flow(maps.indexOfKey)(byName, 'rye')).is<number>();
accepts<Parameters<typeof maps.indexOfKey<string>>>([byName, 'rye']);
the(valueOf<ReturnType<typeof maps.indexOfKey<string>>>()).is<number>();
accepts<typeof maps.indexOfKey>((a, b) => maps.indexOfKey(a, b));
accepts<typeof import('sheaves/maps/indexOfKey').default>(maps.indexOfKey);

// maps.insertAt
the(maps.insertAt(byName, 0, text, row)).is<Map<string, Row>>();
the(maps.insertAt<string, Row>(byName, 0, text, row)).is<Map<string, Row>>();
the(flow(maps.insertAt)(byName, 0, text, row)).is<Map<string, Row>>();
accepts<Parameters<typeof maps.insertAt<string, Row>>>([byName, 0, text, row]);
the(valueOf<ReturnType<typeof maps.insertAt<string, Row>>>()).is<Map<string, Row>>();
accepts<typeof maps.insertAt>((a, b, c, d) => maps.insertAt(a, b, c, d));
accepts<typeof import('sheaves/maps/insertAt').default>(maps.insertAt);

// maps.intersect
the(maps.intersect(byName, byName, (a, b) => a.id === b.id)).is<Map<string, Row>>();
the(maps.intersect<string, Row, Row>(byName, byName, (a, b) => a.id === b.id)).is<Map<string, Row>>();
the(flow(maps.intersect)(byName, byName, (a, b) => a.id === b.id)).is<Map<string, Row>>();
accepts<Parameters<typeof maps.intersect<string, Row, Row>>>([byName, byName, (a, b) => a.id === b.id]);
the(valueOf<ReturnType<typeof maps.intersect<string, Row, Row>>>()).is<Map<string, Row>>();
accepts<typeof maps.intersect>((a, b, c) => maps.intersect(a, b, c));
accepts<typeof import('sheaves/maps/intersect').default>(maps.intersect);

// maps.invert
the(maps.invert(byName)).is<Map<Row, string>>();
the(maps.invert<string, Row>(byName)).is<Map<Row, string>>();
the(flow(maps.invert)(byName)).is<Map<Row, string>>();
the([byName].map(maps.invert)).is<Map<Row, string>[]>();
accepts<Parameters<typeof maps.invert<string, Row>>>([byName]);
the(valueOf<ReturnType<typeof maps.invert<string, Row>>>()).is<Map<Row, string>>();
accepts<typeof maps.invert>((a) => maps.invert(a));
accepts<typeof import('sheaves/maps/invert').default>(maps.invert);

// maps.invertAll
the(maps.invertAll(byName)).is<Map<Row, string[]>>();
the(maps.invertAll<string, Row>(byName)).is<Map<Row, string[]>>();
the(flow(maps.invertAll)(byName)).is<Map<Row, string[]>>();
the([byName].map(maps.invertAll)).is<Map<Row, string[]>[]>();
accepts<Parameters<typeof maps.invertAll<string, Row>>>([byName]);
the(valueOf<ReturnType<typeof maps.invertAll<string, Row>>>()).is<Map<Row, string[]>>();
accepts<typeof maps.invertAll>((a) => maps.invertAll(a));
accepts<typeof import('sheaves/maps/invertAll').default>(maps.invertAll);

// maps.keyBy
the(maps.keyBy(rows, (item) => item.id)).is<Map<number, Row>>();
the(maps.keyBy<Row, number>(rows, (item) => item.id)).is<Map<number, Row>>();
the((maps.keyBy<Row, number>)(rows, (item) => item.id)).is<Map<number, Row>>();
accepts<(a: Row[], b: (item: Row) => number) => Map<number, Row>>(maps.keyBy);
accepts<Parameters<typeof maps.keyBy<Row, number>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof maps.keyBy<Row, number>>>()).is<Map<number, Row>>();
the(maps.keyBy(rows, 'name')).is<Map<string, Row>>();
the(maps.keyBy<Row>(rows, 'name')).is<Map<string | number | string[] | { city: string; } | undefined, Row>>();
the((maps.keyBy<Row>)(rows, 'name')).is<Map<string | number | string[] | { city: string; } | undefined, Row>>();
the(maps.keyBy<Row, 'name'>(rows, 'name')).is<Map<string, Row>>();
the((maps.keyBy<Row, 'name'>)(rows, 'name')).is<Map<string, Row>>();
accepts<(a: Row[], b: 'name') => Map<string, Row>>(maps.keyBy);
the(valueOf<ReturnType<typeof maps.keyBy<Row, 'name'>>>()).is<Map<'name', Row>>();
the(maps.keyBy(rows, (item) => item.address)).is<Map<{ city: string; }, Row>>();
the(maps.keyBy<Row, { city: string; }>(rows, (item) => item.address)).is<Map<{ city: string; }, Row>>();
accepts<(a: Row[], b: (item: Row) => { city: string; }) => Map<{ city: string; }, Row>>(maps.keyBy);
the(maps.keyBy(rows, 'address.city')).is<Map<string, Row>>();
accepts<typeof import('sheaves/maps/keyBy').default>(maps.keyBy);

// maps.keyOf
the(maps.keyOf(byName, row)).is<string | undefined>();
the(maps.keyOf<string, Row>(byName, row)).is<string | undefined>();
the(flow(maps.keyOf)(byName, row)).is<string | undefined>();
accepts<Parameters<typeof maps.keyOf<string, Row>>>([byName, row]);
the(valueOf<ReturnType<typeof maps.keyOf<string, Row>>>()).is<string | undefined>();
accepts<typeof maps.keyOf>((a, b) => maps.keyOf(a, b));
accepts<typeof import('sheaves/maps/keyOf').default>(maps.keyOf);

// maps.mapEntries
the(maps.mapEntries(byName, (item, key) => [item.id, key])).is<Map<number, string>>();
the(maps.mapEntries<string, Row, number, string>(byName, (item, key) => [item.id, key])).is<Map<number, string>>();
the(flow(maps.mapEntries)(byName, (item, key) => [item.id, key])).is<Map<number, string>>();
accepts<Parameters<typeof maps.mapEntries<string, Row, number, string>>>([byName, (item, key) => [item.id, key]]);
the(valueOf<ReturnType<typeof maps.mapEntries<string, Row, number, string>>>()).is<Map<number, string>>();
accepts<typeof maps.mapEntries>((a, b) => maps.mapEntries(a, b));
accepts<typeof import('sheaves/maps/mapEntries').default>(maps.mapEntries);

// maps.mapGroups
the(maps.mapGroups(groups, (item) => item.id)).is<Map<string, number[]>>();
the(maps.mapGroups<string, Row, number>(groups, (item) => item.id)).is<Map<string, number[]>>();
the(flow(maps.mapGroups)(groups, (item) => item.id)).is<Map<string, number[]>>();
accepts<Parameters<typeof maps.mapGroups<string, Row, number>>>([groups, (item) => item.id]);
the(valueOf<ReturnType<typeof maps.mapGroups<string, Row, number>>>()).is<Map<string, number[]>>();
accepts<typeof maps.mapGroups>((a, b) => maps.mapGroups(a, b));
accepts<typeof import('sheaves/maps/mapGroups').default>(maps.mapGroups);

// maps.mapKeys
the(maps.mapKeys(byName, (item) => item.id)).is<Map<number, Row>>();
the(maps.mapKeys<string, Row, number>(byName, (item) => item.id)).is<Map<number, Row>>();
the(flow(maps.mapKeys)(byName, (item) => item.id)).is<Map<number, Row>>();
accepts<Parameters<typeof maps.mapKeys<string, Row, number>>>([byName, (item) => item.id]);
the(valueOf<ReturnType<typeof maps.mapKeys<string, Row, number>>>()).is<Map<number, Row>>();
accepts<typeof maps.mapKeys>((a, b) => maps.mapKeys(a, b));
accepts<typeof import('sheaves/maps/mapKeys').default>(maps.mapKeys);

// maps.mapValues
the(maps.mapValues(byName, (item) => item.id)).is<Map<string, number>>();
the(maps.mapValues<string, Row, number>(byName, (item) => item.id)).is<Map<string, number>>();
the((maps.mapValues<string, Row, number>)(byName, (item) => item.id)).is<Map<string, number>>();
accepts<(a: Map<string, Row>, b: (item: Row) => number) => Map<string, number>>(maps.mapValues);
accepts<Parameters<typeof maps.mapValues<string, Row, number>>>([byName, (item) => item.id]);
the(valueOf<ReturnType<typeof maps.mapValues<string, Row, number>>>()).is<Map<string, number>>();
the(maps.mapValues(byName, 'name')).is<Map<string, string>>();
the(maps.mapValues<string, Row>(byName, 'name')).is<Map<string, string | number | string[] | { city: string; } | undefined>>();
the((maps.mapValues<string, Row>)(byName, 'name')).is<Map<string, string | number | string[] | { city: string; } | undefined>>();
the(maps.mapValues<string, Row, 'name'>(byName, 'name')).is<Map<string, string>>();
the((maps.mapValues<string, Row, 'name'>)(byName, 'name')).is<Map<string, string>>();
accepts<(a: Map<string, Row>, b: 'name') => Map<string, string>>(maps.mapValues);
the(valueOf<ReturnType<typeof maps.mapValues<string, Row, 'name'>>>()).is<Map<string, 'name'>>();
the(maps.mapValues(byName, (item) => item.address)).is<Map<string, { city: string; }>>();
the(maps.mapValues<string, Row, { city: string; }>(byName, (item) => item.address)).is<Map<string, { city: string; }>>();
accepts<(a: Map<string, Row>, b: (item: Row) => { city: string; }) => Map<string, { city: string; }>>(maps.mapValues);
the(maps.mapValues(byName, 'address.city')).is<Map<string, string>>();
accepts<typeof import('sheaves/maps/mapValues').default>(maps.mapValues);

// maps.merge
the(maps.merge(byName, byName)).is<Map<string, Row>>();
the(maps.merge<string, Row>(byName, byName)).is<Map<string, Row>>();
the(valueOf<ReturnType<typeof maps.merge<string, Row>>>()).is<Map<string, Row>>();
accepts<typeof maps.merge>((a, b) => maps.merge(a, b));
accepts<typeof import('sheaves/maps/merge').default>(maps.merge);

// maps.mergeWith
the(maps.mergeWith(byName, byName, (a, b) => a.id + b.id)).is<Map<string, number | Row>>();
the(maps.mergeWith<string, Row, Row, number>(byName, byName, (a, b) => a.id + b.id)).is<Map<string, number | Row>>();
the(flow(maps.mergeWith)(byName, byName, (a, b) => a.id + b.id)).is<Map<string, number | Row>>();
accepts<Parameters<typeof maps.mergeWith<string, Row, Row, number>>>([byName, byName, (a, b) => a.id + b.id]);
the(valueOf<ReturnType<typeof maps.mergeWith<string, Row, Row, number>>>()).is<Map<string, number | Row>>();
accepts<typeof maps.mergeWith>((a, b, c) => maps.mergeWith(a, b, c));
accepts<typeof import('sheaves/maps/mergeWith').default>(maps.mergeWith);

// maps.omit
the(maps.omit(byName, ['rye'])).is<Map<string, Row>>();
the(maps.omit<string, Row>(byName, ['rye'])).is<Map<string, Row>>();
the(flow(maps.omit)(byName, ['rye'])).is<Map<string, Row>>();
accepts<Parameters<typeof maps.omit<string, Row>>>([byName, ['rye']]);
the(valueOf<ReturnType<typeof maps.omit<string, Row>>>()).is<Map<string, Row>>();
accepts<typeof maps.omit>((a, b) => maps.omit(a, b));
accepts<typeof import('sheaves/maps/omit').default>(maps.omit);

// maps.orderKeys
the(maps.orderKeys(byName, ['rye'])).is<Map<string, Row>>();
the(maps.orderKeys<string, Row>(byName, ['rye'])).is<Map<string, Row>>();
the(flow(maps.orderKeys)(byName, ['rye'])).is<Map<string, Row>>();
accepts<Parameters<typeof maps.orderKeys<string, Row>>>([byName, ['rye']]);
the(valueOf<ReturnType<typeof maps.orderKeys<string, Row>>>()).is<Map<string, Row>>();
accepts<typeof maps.orderKeys>((a, b) => maps.orderKeys(a, b));
accepts<typeof import('sheaves/maps/orderKeys').default>(maps.orderKeys);

// maps.partition
the(maps.partition(byName, (item) => item.id > 0)).is<[passed: Map<string, Row>, failed: Map<string, Row>]>();
the(maps.partition<string, Row>(byName, (item) => item.id > 0)).is<[passed: Map<string, Row>, failed: Map<string, Row>]>();
the((maps.partition<string, Row>)(byName, (item) => item.id > 0)).is<[passed: Map<string, Row>, failed: Map<string, Row>]>();
accepts<(a: Map<string, Row>, b: (item: NoInfer<Row>) => boolean) => [passed: Map<string, Row>, failed: Map<string, Row>]>(maps.partition);
accepts<Parameters<typeof maps.partition<string, Row>>>([byName, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof maps.partition<string, Row>>>()).is<[passed: Map<string, Row>, failed: Map<string, Row>]>();
the(maps.partition(byName, isSale)).is<[passed: Map<string, Sale>, failed: Map<string, Row>]>();
the(maps.partition<string, Row>(byName, isSale)).is<[passed: Map<string, Row>, failed: Map<string, Row>]>();
the((maps.partition<string, Row>)(byName, isSale)).is<[passed: Map<string, Row>, failed: Map<string, Row>]>();
the(maps.partition<string, Row, Sale>(byName, isSale)).is<[passed: Map<string, Sale>, failed: Map<string, Row>]>();
the((maps.partition<string, Row, Sale>)(byName, isSale)).is<[passed: Map<string, Sale>, failed: Map<string, Row>]>();
accepts<(a: Map<string, Row>, b: (item: Row) => item is Sale) => [passed: Map<string, Sale>, failed: Map<string, Row>]>(maps.partition);
accepts<Parameters<typeof maps.partition<string, Row, Sale>>>([byName, isSale]);
the(valueOf<ReturnType<typeof maps.partition<string, Row, Sale>>>()).is<[passed: Map<string, Sale>, failed: Map<string, Row>]>();
the(maps.partition(byName, isNotNil)).is<[passed: Map<string, Row>, failed: Map<string, never>]>();
the(maps.partition<string, Row>(byName, isNotNil)).is<[passed: Map<string, Row>, failed: Map<string, Row>]>();
the((maps.partition<string, Row>)(byName, isNotNil)).is<[passed: Map<string, Row>, failed: Map<string, Row>]>();
the(maps.partition<string, Row, Row>(byName, isNotNil)).is<[passed: Map<string, Row>, failed: Map<string, never>]>();
the((maps.partition<string, Row, Row>)(byName, isNotNil)).is<[passed: Map<string, Row>, failed: Map<string, never>]>();
the(flow(maps.partition)(byName, isNotNil)).is<[passed: Map<unknown, unknown>, failed: Map<unknown, unknown>]>();
accepts<(a: Map<string, Row>, b: <T>(value: T | null | undefined) => value is NonNullable<T>) => [passed: Map<string, Row>, failed: Map<string, never>]>(maps.partition);
accepts<Parameters<typeof maps.partition<string, Row, Row>>>([byName, isNotNil]);
the(valueOf<ReturnType<typeof maps.partition<string, Row, Row>>>()).is<[passed: Map<string, Row>, failed: Map<string, never>]>();
accepts<typeof import('sheaves/maps/partition').default>(maps.partition);

// maps.pick
the(maps.pick(byName, ['rye'])).is<Map<string, Row>>();
the(maps.pick<string, Row>(byName, ['rye'])).is<Map<string, Row>>();
the(flow(maps.pick)(byName, ['rye'])).is<Map<string, Row>>();
accepts<Parameters<typeof maps.pick<string, Row>>>([byName, ['rye']]);
the(valueOf<ReturnType<typeof maps.pick<string, Row>>>()).is<Map<string, Row>>();
accepts<typeof maps.pick>((a, b) => maps.pick(a, b));
accepts<typeof import('sheaves/maps/pick').default>(maps.pick);

// maps.reduce
the(maps.reduce(byName, (total, item) => total + Number(item.id), 0)).is<number>();
the(maps.reduce<string, Row, number>(byName, (total, item) => total + Number(item.id), 0)).is<number>();
the((maps.reduce<string, Row, number>)(byName, (total, item) => total + Number(item.id), 0)).is<number>();
accepts<(a: Map<string, Row>, b: (total: number, item: Row) => number, c: 0) => number>(maps.reduce);
accepts<Parameters<typeof maps.reduce<string, Row, number>>>([byName, (total, item) => total + Number(item.id), 0]);
the(valueOf<ReturnType<typeof maps.reduce<string, Row, number>>>()).is<number>();
the(maps.reduce(byName, (best, item) => (item.id > best.id ? item : best))).is<Row>();
the(maps.reduce<string, Row>(byName, (best, item) => (item.id > best.id ? item : best))).is<Row>();
the((maps.reduce<string, Row>)(byName, (best, item) => (item.id > best.id ? item : best))).is<Row>();
accepts<(a: Map<string, Row>, b: (best: Row, item: Row) => Row) => Row>(maps.reduce);
accepts<Parameters<typeof maps.reduce<string, Row>>>([byName, (best, item) => (item.id > best.id ? item : best)]);
the(valueOf<ReturnType<typeof maps.reduce<string, Row>>>()).is<Row>();
accepts<typeof import('sheaves/maps/reduce').default>(maps.reduce);

// maps.reject
the(maps.reject(byName, (item) => item.id > 0)).is<Map<string, Row>>();
the(maps.reject<string, Row>(byName, (item) => item.id > 0)).is<Map<string, Row>>();
the((maps.reject<string, Row>)(byName, (item) => item.id > 0)).is<Map<string, Row>>();
accepts<(a: Map<string, Row>, b: (item: NoInfer<Row>) => boolean) => Map<string, Row>>(maps.reject);
accepts<Parameters<typeof maps.reject<string, Row>>>([byName, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof maps.reject<string, Row>>>()).is<Map<string, Row>>();
the(maps.reject(byName, isSale)).is<Map<string, Row>>();
the(maps.reject<string, Row>(byName, isSale)).is<Map<string, Row>>();
the((maps.reject<string, Row>)(byName, isSale)).is<Map<string, Row>>();
the(maps.reject<string, Row, Sale>(byName, isSale)).is<Map<string, Row>>();
the((maps.reject<string, Row, Sale>)(byName, isSale)).is<Map<string, Row>>();
accepts<(a: Map<string, Row>, b: (item: Row) => item is Sale) => Map<string, Row>>(maps.reject);
accepts<Parameters<typeof maps.reject<string, Row, Sale>>>([byName, isSale]);
the(valueOf<ReturnType<typeof maps.reject<string, Row, Sale>>>()).is<Map<string, Row>>();
the(maps.reject(byName, isNotNil)).is<Map<string, never>>();
the(maps.reject<string, Row>(byName, isNotNil)).is<Map<string, Row>>();
the((maps.reject<string, Row>)(byName, isNotNil)).is<Map<string, Row>>();
the(maps.reject<string, Row, Row>(byName, isNotNil)).is<Map<string, never>>();
the((maps.reject<string, Row, Row>)(byName, isNotNil)).is<Map<string, never>>();
the(flow(maps.reject)(byName, isNotNil)).is<Map<unknown, unknown>>();
accepts<(a: Map<string, Row>, b: <T>(value: T | null | undefined) => value is NonNullable<T>) => Map<string, never>>(maps.reject);
accepts<Parameters<typeof maps.reject<string, Row, Row>>>([byName, isNotNil]);
the(valueOf<ReturnType<typeof maps.reject<string, Row, Row>>>()).is<Map<string, never>>();
accepts<typeof import('sheaves/maps/reject').default>(maps.reject);

// maps.renameKey
the(maps.renameKey(byName, 'rye', text)).is<Map<string, Row>>();
the(maps.renameKey<string, Row>(byName, 'rye', text)).is<Map<string, Row>>();
the(flow(maps.renameKey)(byName, 'rye', text)).is<Map<string, Row>>();
accepts<Parameters<typeof maps.renameKey<string, Row>>>([byName, 'rye', text]);
the(valueOf<ReturnType<typeof maps.renameKey<string, Row>>>()).is<Map<string, Row>>();
accepts<typeof maps.renameKey>((a, b, c) => maps.renameKey(a, b, c));
accepts<typeof import('sheaves/maps/renameKey').default>(maps.renameKey);

// maps.reverse
the(maps.reverse(byName)).is<Map<string, Row>>();
the(maps.reverse<string, Row>(byName)).is<Map<string, Row>>();
the(flow(maps.reverse)(byName)).is<Map<string, Row>>();
the([byName].map(maps.reverse)).is<Map<string, Row>[]>();
accepts<Parameters<typeof maps.reverse<string, Row>>>([byName]);
the(valueOf<ReturnType<typeof maps.reverse<string, Row>>>()).is<Map<string, Row>>();
accepts<typeof maps.reverse>((a) => maps.reverse(a));
accepts<typeof import('sheaves/maps/reverse').default>(maps.reverse);

// maps.rollup
the(maps.rollup(rows, (item) => item.id, (group) => group.length)).is<Map<number, number>>();
the(maps.rollup<Row, number, number>(rows, (item) => item.id, (group) => group.length)).is<Map<number, number>>();
the((maps.rollup<Row, number, number>)(rows, (item) => item.id, (group) => group.length)).is<Map<number, number>>();
accepts<(a: Row[], b: (item: Row) => number, c: (group: Row[]) => number) => Map<number, number>>(maps.rollup);
accepts<Parameters<typeof maps.rollup<Row, number, number>>>([rows, (item) => item.id, (group) => group.length]);
the(valueOf<ReturnType<typeof maps.rollup<Row, number, number>>>()).is<Map<number, number>>();
the(maps.rollup(rows, 'name', (group) => group.length)).is<Map<string, number>>();
the(maps.rollup<Row, number>(rows, 'name', (group) => group.length)).is<Map<string | number | string[] | { city: string; } | undefined, number>>();
the((maps.rollup<Row, number>)(rows, 'name', (group) => group.length)).is<Map<string | number | string[] | { city: string; } | undefined, number>>();
the(maps.rollup<Row, number, 'name'>(rows, 'name', (group) => group.length)).is<Map<string, number>>();
the((maps.rollup<Row, number, 'name'>)(rows, 'name', (group) => group.length)).is<Map<string, number>>();
accepts<(a: Row[], b: 'name', c: (group: Row[]) => number) => Map<string, number>>(maps.rollup);
the(valueOf<ReturnType<typeof maps.rollup<Row, number, 'name'>>>()).is<Map<number, 'name'>>();
the(maps.rollup(rows, (item) => item.address, (group) => group[0])).is<Map<{ city: string; }, Row>>();
the(maps.rollup<Row, { city: string; }, Row>(rows, (item) => item.address, (group) => group[0])).is<Map<{ city: string; }, Row>>();
accepts<(a: Row[], b: (item: Row) => { city: string; }, c: (group: Row[]) => Row) => Map<{ city: string; }, Row>>(maps.rollup);
accepts<typeof import('sheaves/maps/rollup').default>(maps.rollup);

// maps.set
the(maps.set(byName, text, row)).is<Map<string, Row>>();
the(maps.set<string, Row>(byName, text, row)).is<Map<string, Row>>();
the(flow(maps.set)(byName, text, row)).is<Map<string, Row>>();
accepts<Parameters<typeof maps.set<string, Row>>>([byName, text, row]);
the(valueOf<ReturnType<typeof maps.set<string, Row>>>()).is<Map<string, Row>>();
accepts<typeof maps.set>((a, b, c) => maps.set(a, b, c));
accepts<typeof import('sheaves/maps/set').default>(maps.set);

// maps.setIfAbsent
the(maps.setIfAbsent(byName, text, row)).is<Map<string, Row>>();
the(maps.setIfAbsent<string, Row>(byName, text, row)).is<Map<string, Row>>();
the(flow(maps.setIfAbsent)(byName, text, row)).is<Map<string, Row>>();
accepts<Parameters<typeof maps.setIfAbsent<string, Row>>>([byName, text, row]);
the(valueOf<ReturnType<typeof maps.setIfAbsent<string, Row>>>()).is<Map<string, Row>>();
accepts<typeof maps.setIfAbsent>((a, b, c) => maps.setIfAbsent(a, b, c));
accepts<typeof import('sheaves/maps/setIfAbsent').default>(maps.setIfAbsent);

// maps.some
the(maps.some(byName, (item) => item.id > 0)).is<boolean>();
the(maps.some<string, Row>(byName, (item) => item.id > 0)).is<boolean>();
the(flow(maps.some)(byName, (item) => item.id > 0)).is<boolean>();
accepts<Parameters<typeof maps.some<string, Row>>>([byName, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof maps.some<string, Row>>>()).is<boolean>();
accepts<typeof maps.some>((a, b) => maps.some(a, b));
accepts<typeof import('sheaves/maps/some').default>(maps.some);

// maps.sortByKey
the(maps.sortByKey(byName, (a, b) => a.length - b.length)).is<Map<string, Row>>();
the(maps.sortByKey<string, Row>(byName, (a, b) => a.length - b.length)).is<Map<string, Row>>();
the(flow(maps.sortByKey)(byName, (a, b) => a.length - b.length)).is<Map<string, Row>>();
accepts<Parameters<typeof maps.sortByKey<string, Row>>>([byName, (a, b) => a.length - b.length]);
the(valueOf<ReturnType<typeof maps.sortByKey<string, Row>>>()).is<Map<string, Row>>();
accepts<typeof maps.sortByKey>((a, b) => maps.sortByKey(a, b));
accepts<typeof import('sheaves/maps/sortByKey').default>(maps.sortByKey);

// maps.sortByValue
the(maps.sortByValue(byName, (a, b) => a.id - b.id)).is<Map<string, Row>>();
the(maps.sortByValue<string, Row>(byName, (a, b) => a.id - b.id)).is<Map<string, Row>>();
the(flow(maps.sortByValue)(byName, (a, b) => a.id - b.id)).is<Map<string, Row>>();
accepts<Parameters<typeof maps.sortByValue<string, Row>>>([byName, (a, b) => a.id - b.id]);
the(valueOf<ReturnType<typeof maps.sortByValue<string, Row>>>()).is<Map<string, Row>>();
accepts<typeof maps.sortByValue>((a, b) => maps.sortByValue(a, b));
accepts<typeof import('sheaves/maps/sortByValue').default>(maps.sortByValue);

// maps.sortGroups
the(maps.sortGroups(groups, (a, b) => a.id - b.id)).is<Map<string, Row[]>>();
the(maps.sortGroups<string, Row>(groups, (a, b) => a.id - b.id)).is<Map<string, Row[]>>();
the(flow(maps.sortGroups)(groups, (a, b) => a.id - b.id)).is<Map<string, Row[]>>();
accepts<Parameters<typeof maps.sortGroups<string, Row>>>([groups, (a, b) => a.id - b.id]);
the(valueOf<ReturnType<typeof maps.sortGroups<string, Row>>>()).is<Map<string, Row[]>>();
accepts<typeof maps.sortGroups>((a, b) => maps.sortGroups(a, b));
accepts<typeof import('sheaves/maps/sortGroups').default>(maps.sortGroups);

// maps.splitInto
the(maps.splitInto(byName, 2)).is<Map<string, Row>[]>();
the(maps.splitInto<string, Row>(byName, 2)).is<Map<string, Row>[]>();
the(flow(maps.splitInto)(byName, 2)).is<Map<string, Row>[]>();
accepts<Parameters<typeof maps.splitInto<string, Row>>>([byName, 2]);
the(valueOf<ReturnType<typeof maps.splitInto<string, Row>>>()).is<Map<string, Row>[]>();
accepts<typeof maps.splitInto>((a, b) => maps.splitInto(a, b));
accepts<typeof import('sheaves/maps/splitInto').default>(maps.splitInto);

// maps.take
the(maps.take(byName, 1)).is<Map<string, Row>>();
the(maps.take<string, Row>(byName, 1)).is<Map<string, Row>>();
the(flow(maps.take)(byName, 1)).is<Map<string, Row>>();
accepts<Parameters<typeof maps.take<string, Row>>>([byName, 1]);
the(valueOf<ReturnType<typeof maps.take<string, Row>>>()).is<Map<string, Row>>();
accepts<typeof maps.take>((a, b) => maps.take(a, b));
accepts<typeof import('sheaves/maps/take').default>(maps.take);

// maps.toObject
the(maps.toObject(byName)).is<Record<string, Row>>();
the(maps.toObject<string, Row>(byName)).is<Record<string, Row>>();
the(flow(maps.toObject)(byName)).is<Record<string, Row>>();
the([byName].map(maps.toObject)).is<Record<string, Row>[]>();
accepts<Parameters<typeof maps.toObject<string, Row>>>([byName]);
the(valueOf<ReturnType<typeof maps.toObject<string, Row>>>()).is<Record<string, Row>>();
accepts<typeof maps.toObject>((a) => maps.toObject(a));
accepts<typeof import('sheaves/maps/toObject').default>(maps.toObject);

// maps.ungroup
the(maps.ungroup(groups)).is<[key: string, item: Row][]>();
the(maps.ungroup<string, Row>(groups)).is<[key: string, item: Row][]>();
the(flow(maps.ungroup)(groups)).is<[key: string, item: Row][]>();
the([groups].map(maps.ungroup)).is<[key: string, item: Row][][]>();
accepts<Parameters<typeof maps.ungroup<string, Row>>>([groups]);
the(valueOf<ReturnType<typeof maps.ungroup<string, Row>>>()).is<[key: string, item: Row][]>();
accepts<typeof maps.ungroup>((a) => maps.ungroup(a));
accepts<typeof import('sheaves/maps/ungroup').default>(maps.ungroup);

// maps.update
the(maps.update(byName, text, (item) => item ?? row)).is<Map<string, Row>>();
the(maps.update<string, Row>(byName, text, (item) => item ?? row)).is<Map<string, Row>>();
the(flow(maps.update)(byName, text, (item) => item ?? row)).is<Map<string, Row>>();
accepts<Parameters<typeof maps.update<string, Row>>>([byName, text, (item) => item ?? row]);
the(valueOf<ReturnType<typeof maps.update<string, Row>>>()).is<Map<string, Row>>();
accepts<typeof maps.update>((a, b, c) => maps.update(a, b, c));
accepts<typeof import('sheaves/maps/update').default>(maps.update);

// iter.cartesianProduct
the(iter.cartesianProduct(rows, numbers)).is<IterableIterator<[Row, number]>>();
the(iter.cartesianProduct<[Row, number]>(rows, numbers)).is<IterableIterator<[Row, number]>>();
accepts<Parameters<typeof iter.cartesianProduct<[Row, number]>>>([rows, numbers]);
the(valueOf<ReturnType<typeof iter.cartesianProduct<[Row, number]>>>()).is<IterableIterator<[Row, number]>>();
accepts<typeof import('sheaves/iter/cartesianProduct').default>(iter.cartesianProduct);

// iter.chunk
the(iter.chunk(rows, 2)).is<IterableIterator<Row[]>>();
the(iter.chunk<Row>(rows, 2)).is<IterableIterator<Row[]>>();
the(flow(iter.chunk)(rows, 2)).is<IterableIterator<Row[]>>();
accepts<Parameters<typeof iter.chunk<Row>>>([rows, 2]);
the(valueOf<ReturnType<typeof iter.chunk<Row>>>()).is<IterableIterator<Row[]>>();
accepts<typeof iter.chunk>((a, b) => iter.chunk(a, b));
accepts<typeof import('sheaves/iter/chunk').default>(iter.chunk);

// iter.chunkBy
the(iter.chunkBy(rows, (item) => item.id)).is<IterableIterator<Row[]>>();
the(iter.chunkBy<Row>(rows, (item) => item.id)).is<IterableIterator<Row[]>>();
the((iter.chunkBy<Row>)(rows, (item) => item.id)).is<IterableIterator<Row[]>>();
accepts<(a: Row[], b: (item: Row) => number) => IterableIterator<Row[]>>(iter.chunkBy);
accepts<Parameters<typeof iter.chunkBy<Row>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof iter.chunkBy<Row>>>()).is<IterableIterator<Row[]>>();
the(iter.chunkBy(rows, 'kind')).is<IterableIterator<Row[]>>();
the(iter.chunkBy<Row>(rows, 'kind')).is<IterableIterator<Row[]>>();
the((iter.chunkBy<Row>)(rows, 'kind')).is<IterableIterator<Row[]>>();
the(iter.chunkBy<Row, 'kind'>(rows, 'kind')).is<IterableIterator<Row[]>>();
the((iter.chunkBy<Row, 'kind'>)(rows, 'kind')).is<IterableIterator<Row[]>>();
accepts<(a: Row[], b: 'kind') => IterableIterator<Row[]>>(iter.chunkBy);
accepts<Parameters<typeof iter.chunkBy<Row, 'kind'>>>([rows, 'kind']);
the(valueOf<ReturnType<typeof iter.chunkBy<Row, 'kind'>>>()).is<IterableIterator<Row[]>>();
the(iter.chunkBy(rows, 'address.city')).is<IterableIterator<Row[]>>();
accepts<typeof import('sheaves/iter/chunkBy').default>(iter.chunkBy);

// iter.combinations
the(iter.combinations(rows, 2)).is<IterableIterator<Row[]>>();
the(iter.combinations<Row>(rows, 2)).is<IterableIterator<Row[]>>();
the(flow(iter.combinations)(rows, 2)).is<IterableIterator<Row[]>>();
accepts<Parameters<typeof iter.combinations<Row>>>([rows, 2]);
the(valueOf<ReturnType<typeof iter.combinations<Row>>>()).is<IterableIterator<Row[]>>();
accepts<typeof iter.combinations>((a, b) => iter.combinations(a, b));
accepts<typeof import('sheaves/iter/combinations').default>(iter.combinations);

// iter.concat
the(iter.concat(rows, numbers)).is<IterableIterator<number | Row>>();
the(iter.concat<[Row, number]>(rows, numbers)).is<IterableIterator<number | Row>>();
accepts<Parameters<typeof iter.concat<[Row, number]>>>([rows, numbers]);
the(valueOf<ReturnType<typeof iter.concat<[Row, number]>>>()).is<IterableIterator<number | Row>>();
accepts<typeof import('sheaves/iter/concat').default>(iter.concat);

// iter.countFrom
the(iter.countFrom(n, 2)).is<IterableIterator<number>>();
the(flow(iter.countFrom)(n, 2)).is<IterableIterator<number>>();
accepts<typeof import('sheaves/iter/countFrom').default>(iter.countFrom);

// iter.cycle
the(iter.cycle(rows)).is<IterableIterator<Row>>();
the(iter.cycle<Row>(rows)).is<IterableIterator<Row>>();
the(flow(iter.cycle)(rows)).is<IterableIterator<Row>>();
the([rows].map(iter.cycle)).is<IterableIterator<Row>[]>();
accepts<Parameters<typeof iter.cycle<Row>>>([rows]);
the(valueOf<ReturnType<typeof iter.cycle<Row>>>()).is<IterableIterator<Row>>();
accepts<typeof iter.cycle>((a) => iter.cycle(a));
accepts<typeof import('sheaves/iter/cycle').default>(iter.cycle);

// iter.dedupe
the(iter.dedupe(rows)).is<IterableIterator<Row>>();
the(iter.dedupe<Row>(rows)).is<IterableIterator<Row>>();
the(flow(iter.dedupe)(rows)).is<IterableIterator<Row>>();
the([rows].map(iter.dedupe)).is<IterableIterator<Row>[]>();
accepts<Parameters<typeof iter.dedupe<Row>>>([rows]);
the(valueOf<ReturnType<typeof iter.dedupe<Row>>>()).is<IterableIterator<Row>>();
accepts<typeof iter.dedupe>((a) => iter.dedupe(a));
accepts<typeof import('sheaves/iter/dedupe').default>(iter.dedupe);

// iter.difference
the(iter.difference(rows, rows)).is<IterableIterator<Row>>();
the(iter.difference<Row>(rows, rows)).is<IterableIterator<Row>>();
the(flow(iter.difference)(rows, rows)).is<IterableIterator<Row>>();
accepts<Parameters<typeof iter.difference<Row>>>([rows, rows]);
the(valueOf<ReturnType<typeof iter.difference<Row>>>()).is<IterableIterator<Row>>();
accepts<typeof iter.difference>((a, b) => iter.difference(a, b));
accepts<typeof import('sheaves/iter/difference').default>(iter.difference);

// iter.drain
the(iter.drain(rows)).is<void>();
the(flow(iter.drain)(rows)).is<void>();
the([rows].map(iter.drain)).is<void[]>();
accepts<typeof import('sheaves/iter/drain').default>(iter.drain);

// iter.drop
the(iter.drop(rows, 1)).is<IterableIterator<Row>>();
the(iter.drop<Row>(rows, 1)).is<IterableIterator<Row>>();
the(flow(iter.drop)(rows, 1)).is<IterableIterator<Row>>();
accepts<Parameters<typeof iter.drop<Row>>>([rows, 1]);
the(valueOf<ReturnType<typeof iter.drop<Row>>>()).is<IterableIterator<Row>>();
accepts<typeof iter.drop>((a, b) => iter.drop(a, b));
accepts<typeof import('sheaves/iter/drop').default>(iter.drop);

// iter.dropWhile
the(iter.dropWhile(rows, (item) => item.id > 0)).is<IterableIterator<Row>>();
the(iter.dropWhile<Row>(rows, (item) => item.id > 0)).is<IterableIterator<Row>>();
the(flow(iter.dropWhile)(rows, (item) => item.id > 0)).is<IterableIterator<Row>>();
accepts<Parameters<typeof iter.dropWhile<Row>>>([rows, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof iter.dropWhile<Row>>>()).is<IterableIterator<Row>>();
accepts<typeof iter.dropWhile>((a, b) => iter.dropWhile(a, b));
accepts<typeof import('sheaves/iter/dropWhile').default>(iter.dropWhile);

// iter.enumerate
the(iter.enumerate(rows)).is<IterableIterator<[index: number, item: Row]>>();
the(iter.enumerate<Row>(rows)).is<IterableIterator<[index: number, item: Row]>>();
the(flow(iter.enumerate)(rows)).is<IterableIterator<[index: number, item: Row]>>();
the([rows].map(iter.enumerate)).is<IterableIterator<[index: number, item: Row]>[]>();
accepts<Parameters<typeof iter.enumerate<Row>>>([rows]);
the(valueOf<ReturnType<typeof iter.enumerate<Row>>>()).is<IterableIterator<[index: number, item: Row]>>();
accepts<typeof iter.enumerate>((a) => iter.enumerate(a));
accepts<typeof import('sheaves/iter/enumerate').default>(iter.enumerate);

// iter.filter
the(iter.filter(rows, (item) => item.id > 0)).is<IterableIterator<Row>>();
the(iter.filter<Row>(rows, (item) => item.id > 0)).is<IterableIterator<Row>>();
the((iter.filter<Row>)(rows, (item) => item.id > 0)).is<IterableIterator<Row>>();
accepts<(a: Row[], b: (item: NoInfer<Row>) => boolean) => IterableIterator<Row>>(iter.filter);
accepts<Parameters<typeof iter.filter<Row>>>([rows, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof iter.filter<Row>>>()).is<IterableIterator<Row>>();
the(iter.filter(mixed, isNumber)).is<IterableIterator<number>>();
the(iter.filter<string | number>(mixed, isNumber)).is<IterableIterator<string | number>>();
the((iter.filter<string | number>)(mixed, isNumber)).is<IterableIterator<string | number>>();
the(iter.filter<string | number, number>(mixed, isNumber)).is<IterableIterator<number>>();
the((iter.filter<string | number, number>)(mixed, isNumber)).is<IterableIterator<number>>();
the(flow(iter.filter)(mixed, isNumber)).is<IterableIterator<unknown>>();
accepts<(a: (string | number)[], b: (value: unknown) => value is number) => IterableIterator<number>>(iter.filter);
accepts<Parameters<typeof iter.filter<string | number, number>>>([mixed, isNumber]);
the(valueOf<ReturnType<typeof iter.filter<string | number, number>>>()).is<IterableIterator<number>>();
the(iter.filter(rows, isSale)).is<IterableIterator<Sale>>();
the(iter.filter<Row>(rows, isSale)).is<IterableIterator<Row>>();
the((iter.filter<Row>)(rows, isSale)).is<IterableIterator<Row>>();
the(iter.filter<Row, Sale>(rows, isSale)).is<IterableIterator<Sale>>();
the((iter.filter<Row, Sale>)(rows, isSale)).is<IterableIterator<Sale>>();
accepts<(a: Row[], b: (item: Row) => item is Sale) => IterableIterator<Sale>>(iter.filter);
accepts<Parameters<typeof iter.filter<Row, Sale>>>([rows, isSale]);
the(valueOf<ReturnType<typeof iter.filter<Row, Sale>>>()).is<IterableIterator<Sale>>();
accepts<typeof import('sheaves/iter/filter').default>(iter.filter);

// iter.filterMap
the(iter.filterMap(rows, (item) => item.price)).is<IterableIterator<number>>();
the(iter.filterMap<Row, number>(rows, (item) => item.price)).is<IterableIterator<number>>();
the(flow(iter.filterMap)(rows, (item) => item.price)).is<IterableIterator<number>>();
accepts<Parameters<typeof iter.filterMap<Row, number>>>([rows, (item) => item.price]);
the(valueOf<ReturnType<typeof iter.filterMap<Row, number>>>()).is<IterableIterator<number>>();
accepts<typeof iter.filterMap>((a, b) => iter.filterMap(a, b));
accepts<typeof import('sheaves/iter/filterMap').default>(iter.filterMap);

// iter.flatMap
the(iter.flatMap(rows, (item) => [item, item])).is<IterableIterator<Row>>();
the(iter.flatMap<Row, Row[]>(rows, (item) => [item, item])).is<IterableIterator<Row>>();
the(flow(iter.flatMap)(rows, (item) => [item, item])).is<IterableIterator<unknown>>();
accepts<(a: Row[], b: (item: Row) => Row[]) => IterableIterator<Row>>(iter.flatMap);
the(iter.flatMap(rows, 'tags')).is<IterableIterator<string>>();
the(iter.flatMap<Row>(rows, 'tags')).is<IterableIterator<string | number | { city: string; } | undefined>>();
the((iter.flatMap<Row>)(rows, 'tags')).is<IterableIterator<string | number | { city: string; } | undefined>>();
the(iter.flatMap<Row, 'tags'>(rows, 'tags')).is<IterableIterator<string>>();
the((iter.flatMap<Row, 'tags'>)(rows, 'tags')).is<IterableIterator<string>>();
accepts<(a: Row[], b: 'tags') => IterableIterator<string>>(iter.flatMap);
the(valueOf<ReturnType<typeof iter.flatMap<Row, 'tags'>>>()).is<IterableIterator<'tags'>>();
accepts<typeof import('sheaves/iter/flatMap').default>(iter.flatMap);

// iter.flatten
the(iter.flatten(nested)).is<IterableIterator<Row>>();
the(iter.flatten<Row[]>(nested)).is<IterableIterator<Row>>();
the(flow(iter.flatten)(nested)).is<IterableIterator<Row>>();
the([nested].map(iter.flatten)).is<IterableIterator<Row>[]>();
accepts<Parameters<typeof iter.flatten<Row[]>>>([nested]);
the(valueOf<ReturnType<typeof iter.flatten<Row[]>>>()).is<IterableIterator<Row>>();
accepts<typeof iter.flatten>((a) => iter.flatten(a));
accepts<typeof import('sheaves/iter/flatten').default>(iter.flatten);

// iter.inspect
the(iter.inspect(rows, (item) => item.id)).is<IterableIterator<Row>>();
the(iter.inspect<Row>(rows, (item) => item.id)).is<IterableIterator<Row>>();
the(flow(iter.inspect)(rows, (item) => item.id)).is<IterableIterator<Row>>();
accepts<Parameters<typeof iter.inspect<Row>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof iter.inspect<Row>>>()).is<IterableIterator<Row>>();
accepts<typeof iter.inspect>((a, b) => iter.inspect(a, b));
accepts<typeof import('sheaves/iter/inspect').default>(iter.inspect);

// iter.interleave
the(iter.interleave(rows, numbers)).is<IterableIterator<number | Row>>();
the(iter.interleave<[Row, number]>(rows, numbers)).is<IterableIterator<number | Row>>();
accepts<Parameters<typeof iter.interleave<[Row, number]>>>([rows, numbers]);
the(valueOf<ReturnType<typeof iter.interleave<[Row, number]>>>()).is<IterableIterator<number | Row>>();
accepts<typeof import('sheaves/iter/interleave').default>(iter.interleave);

// iter.intersect
the(iter.intersect(rows, rows)).is<IterableIterator<Row>>();
the(iter.intersect<Row>(rows, rows)).is<IterableIterator<Row>>();
the(flow(iter.intersect)(rows, rows)).is<IterableIterator<Row>>();
accepts<Parameters<typeof iter.intersect<Row>>>([rows, rows]);
the(valueOf<ReturnType<typeof iter.intersect<Row>>>()).is<IterableIterator<Row>>();
accepts<typeof iter.intersect>((a, b) => iter.intersect(a, b));
accepts<typeof import('sheaves/iter/intersect').default>(iter.intersect);

// iter.intersperse
the(iter.intersperse(rows, null)).is<IterableIterator<Row | null>>();
the(iter.intersperse<Row, null>(rows, null)).is<IterableIterator<Row | null>>();
the(flow(iter.intersperse)(rows, null)).is<IterableIterator<Row | null>>();
accepts<Parameters<typeof iter.intersperse<Row, null>>>([rows, null]);
the(valueOf<ReturnType<typeof iter.intersperse<Row, null>>>()).is<IterableIterator<Row | null>>();
accepts<typeof iter.intersperse>((a, b) => iter.intersperse(a, b));
accepts<typeof import('sheaves/iter/intersperse').default>(iter.intersperse);

// iter.iterate
the(iter.iterate(row, (item) => ({ ...item, id: item.id + 1 }))).is<IterableIterator<Row>>();
the(iter.iterate<Row>(row, (item) => ({ ...item, id: item.id + 1 }))).is<IterableIterator<Row>>();
the(flow(iter.iterate)(row, (item) => ({ ...item, id: item.id + 1 }))).is<IterableIterator<Row>>();
accepts<Parameters<typeof iter.iterate<Row>>>([row, (item) => ({ ...item, id: item.id + 1 })]);
the(valueOf<ReturnType<typeof iter.iterate<Row>>>()).is<IterableIterator<Row>>();
accepts<typeof iter.iterate>((a, b) => iter.iterate(a, b));
accepts<typeof import('sheaves/iter/iterate').default>(iter.iterate);

// iter.lines
the(iter.lines(text)).is<IterableIterator<string>>();
the(flow(iter.lines)(text)).is<IterableIterator<string>>();
the([text].map(iter.lines)).is<IterableIterator<string>[]>();
accepts<typeof import('sheaves/iter/lines').default>(iter.lines);

// iter.map
the(iter.map(rows, (item) => item.id)).is<IterableIterator<number>>();
the(iter.map<Row, number>(rows, (item) => item.id)).is<IterableIterator<number>>();
the((iter.map<Row, number>)(rows, (item) => item.id)).is<IterableIterator<number>>();
accepts<(a: Row[], b: (item: Row) => number) => IterableIterator<number>>(iter.map);
accepts<Parameters<typeof iter.map<Row, number>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof iter.map<Row, number>>>()).is<IterableIterator<number>>();
the(iter.map(rows, 'name')).is<IterableIterator<string>>();
the(iter.map<Row>(rows, 'name')).is<IterableIterator<string | number | string[] | { city: string; } | undefined>>();
the((iter.map<Row>)(rows, 'name')).is<IterableIterator<string | number | string[] | { city: string; } | undefined>>();
the(iter.map<Row, 'name'>(rows, 'name')).is<IterableIterator<string>>();
the((iter.map<Row, 'name'>)(rows, 'name')).is<IterableIterator<string>>();
accepts<(a: Row[], b: 'name') => IterableIterator<string>>(iter.map);
the(valueOf<ReturnType<typeof iter.map<Row, 'name'>>>()).is<IterableIterator<'name'>>();
the(iter.map(rows, (item) => item)).is<IterableIterator<Row>>();
the(iter.map<Row, Row>(rows, (item) => item)).is<IterableIterator<Row>>();
the(flow(iter.map)(rows, (item) => item)).is<IterableIterator<unknown>>();
accepts<(a: Row[], b: (item: Row) => Row) => IterableIterator<Row>>(iter.map);
the(iter.map(rows, 'address.city')).is<IterableIterator<string>>();
accepts<typeof import('sheaves/iter/map').default>(iter.map);

// iter.mergeSorted
the(iter.mergeSorted(nested, (a, b) => a.id - b.id)).is<IterableIterator<Row>>();
the(iter.mergeSorted<Row>(nested, (a, b) => a.id - b.id)).is<IterableIterator<Row>>();
the(flow(iter.mergeSorted)(nested, (a, b) => a.id - b.id)).is<IterableIterator<Row>>();
accepts<Parameters<typeof iter.mergeSorted<Row>>>([nested, (a, b) => a.id - b.id]);
the(valueOf<ReturnType<typeof iter.mergeSorted<Row>>>()).is<IterableIterator<Row>>();
accepts<typeof iter.mergeSorted>((a, b) => iter.mergeSorted(a, b));
accepts<typeof import('sheaves/iter/mergeSorted').default>(iter.mergeSorted);

// iter.pairwise
the(iter.pairwise(rows)).is<IterableIterator<[Row, Row]>>();
the(iter.pairwise<Row>(rows)).is<IterableIterator<[Row, Row]>>();
the(flow(iter.pairwise)(rows)).is<IterableIterator<[Row, Row]>>();
the([rows].map(iter.pairwise)).is<IterableIterator<[Row, Row]>[]>();
accepts<Parameters<typeof iter.pairwise<Row>>>([rows]);
the(valueOf<ReturnType<typeof iter.pairwise<Row>>>()).is<IterableIterator<[Row, Row]>>();
accepts<typeof iter.pairwise>((a) => iter.pairwise(a));
accepts<typeof import('sheaves/iter/pairwise').default>(iter.pairwise);

// iter.partition
the(iter.partition(rows, (item) => item.id > 0)).is<[passed: IterableIterator<Row>, failed: IterableIterator<Row>]>();
the(iter.partition<Row>(rows, (item) => item.id > 0)).is<[passed: IterableIterator<Row>, failed: IterableIterator<Row>]>();
the((iter.partition<Row>)(rows, (item) => item.id > 0)).is<[passed: IterableIterator<Row>, failed: IterableIterator<Row>]>();
accepts<(a: Row[], b: (item: NoInfer<Row>) => boolean) => [passed: IterableIterator<Row>, failed: IterableIterator<Row>]>(iter.partition);
accepts<Parameters<typeof iter.partition<Row>>>([rows, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof iter.partition<Row>>>()).is<[passed: IterableIterator<Row>, failed: IterableIterator<Row>]>();
the(iter.partition(rows, isSale)).is<[passed: IterableIterator<Sale>, failed: IterableIterator<Row>]>();
the(iter.partition<Row>(rows, isSale)).is<[passed: IterableIterator<Row>, failed: IterableIterator<Row>]>();
the((iter.partition<Row>)(rows, isSale)).is<[passed: IterableIterator<Row>, failed: IterableIterator<Row>]>();
the(iter.partition<Row, Sale>(rows, isSale)).is<[passed: IterableIterator<Sale>, failed: IterableIterator<Row>]>();
the((iter.partition<Row, Sale>)(rows, isSale)).is<[passed: IterableIterator<Sale>, failed: IterableIterator<Row>]>();
accepts<(a: Row[], b: (item: Row) => item is Sale) => [passed: IterableIterator<Sale>, failed: IterableIterator<Row>]>(iter.partition);
accepts<Parameters<typeof iter.partition<Row, Sale>>>([rows, isSale]);
the(valueOf<ReturnType<typeof iter.partition<Row, Sale>>>()).is<[passed: IterableIterator<Sale>, failed: IterableIterator<Row>]>();
accepts<typeof import('sheaves/iter/partition').default>(iter.partition);

// iter.peekable
the(iter.peekable(rows)).is<iter.PeekableIterator<Row>>();
the(iter.peekable<Row>(rows)).is<iter.PeekableIterator<Row>>();
the(flow(iter.peekable)(rows)).is<iter.PeekableIterator<Row>>();
the([rows].map(iter.peekable)).is<iter.PeekableIterator<Row>[]>();
accepts<Parameters<typeof iter.peekable<Row>>>([rows]);
the(valueOf<ReturnType<typeof iter.peekable<Row>>>()).is<iter.PeekableIterator<Row>>();
accepts<typeof iter.peekable>((a) => iter.peekable(a));
accepts<typeof import('sheaves/iter/peekable').default>(iter.peekable);

// iter.permutations
the(iter.permutations(rows, 2)).is<IterableIterator<Row[]>>();
the(iter.permutations<Row>(rows, 2)).is<IterableIterator<Row[]>>();
the(flow(iter.permutations)(rows, 2)).is<IterableIterator<Row[]>>();
accepts<Parameters<typeof iter.permutations<Row>>>([rows, 2]);
the(valueOf<ReturnType<typeof iter.permutations<Row>>>()).is<IterableIterator<Row[]>>();
accepts<typeof iter.permutations>((a, b) => iter.permutations(a, b));
accepts<typeof import('sheaves/iter/permutations').default>(iter.permutations);

// iter.powerSet
the(iter.powerSet(rows)).is<IterableIterator<Row[]>>();
the(iter.powerSet<Row>(rows)).is<IterableIterator<Row[]>>();
the(flow(iter.powerSet)(rows)).is<IterableIterator<Row[]>>();
the([rows].map(iter.powerSet)).is<IterableIterator<Row[]>[]>();
accepts<Parameters<typeof iter.powerSet<Row>>>([rows]);
the(valueOf<ReturnType<typeof iter.powerSet<Row>>>()).is<IterableIterator<Row[]>>();
accepts<typeof iter.powerSet>((a) => iter.powerSet(a));
accepts<typeof import('sheaves/iter/powerSet').default>(iter.powerSet);

// iter.range
the(iter.range(n, 10, 2)).is<IterableIterator<number>>();
the(flow(iter.range)(n, 10, 2)).is<IterableIterator<number>>();
accepts<typeof import('sheaves/iter/range').default>(iter.range);

// iter.rangeInclusive
the(iter.rangeInclusive(n, 10, 2)).is<IterableIterator<number>>();
the(flow(iter.rangeInclusive)(n, 10, 2)).is<IterableIterator<number>>();
accepts<typeof import('sheaves/iter/rangeInclusive').default>(iter.rangeInclusive);

// iter.replicate
the(iter.replicate(row, 2)).is<IterableIterator<Row>>();
the(iter.replicate<Row>(row, 2)).is<IterableIterator<Row>>();
the(flow(iter.replicate)(row, 2)).is<IterableIterator<Row>>();
accepts<Parameters<typeof iter.replicate<Row>>>([row, 2]);
the(valueOf<ReturnType<typeof iter.replicate<Row>>>()).is<IterableIterator<Row>>();
accepts<typeof iter.replicate>((a, b) => iter.replicate(a, b));
accepts<typeof import('sheaves/iter/replicate').default>(iter.replicate);

// iter.scan
the(iter.scan(rows, (total, item) => total + Number(item.id), 0)).is<IterableIterator<number>>();
the(iter.scan<Row, number>(rows, (total, item) => total + Number(item.id), 0)).is<IterableIterator<number>>();
the(flow(iter.scan)(rows, (total, item) => total + Number(item.id), 0)).is<IterableIterator<number>>();
accepts<Parameters<typeof iter.scan<Row, number>>>([rows, (total, item) => total + Number(item.id), 0]);
the(valueOf<ReturnType<typeof iter.scan<Row, number>>>()).is<IterableIterator<number>>();
accepts<typeof iter.scan>((a, b, c) => iter.scan(a, b, c));
accepts<typeof import('sheaves/iter/scan').default>(iter.scan);

// iter.slice
the(iter.slice(rows, 1, 3)).is<IterableIterator<Row>>();
the(iter.slice<Row>(rows, 1, 3)).is<IterableIterator<Row>>();
the(flow(iter.slice)(rows, 1, 3)).is<IterableIterator<Row>>();
accepts<Parameters<typeof iter.slice<Row>>>([rows, 1, 3]);
the(valueOf<ReturnType<typeof iter.slice<Row>>>()).is<IterableIterator<Row>>();
accepts<typeof iter.slice>((a, b, c) => iter.slice(a, b, c));
accepts<typeof import('sheaves/iter/slice').default>(iter.slice);

// iter.take
the(iter.take(rows, 1)).is<IterableIterator<Row>>();
the(iter.take<Row>(rows, 1)).is<IterableIterator<Row>>();
the(flow(iter.take)(rows, 1)).is<IterableIterator<Row>>();
accepts<Parameters<typeof iter.take<Row>>>([rows, 1]);
the(valueOf<ReturnType<typeof iter.take<Row>>>()).is<IterableIterator<Row>>();
accepts<typeof iter.take>((a, b) => iter.take(a, b));
accepts<typeof import('sheaves/iter/take').default>(iter.take);

// iter.takeWhile
the(iter.takeWhile(rows, (item) => item.id > 0)).is<IterableIterator<Row>>();
the(iter.takeWhile<Row>(rows, (item) => item.id > 0)).is<IterableIterator<Row>>();
the((iter.takeWhile<Row>)(rows, (item) => item.id > 0)).is<IterableIterator<Row>>();
accepts<(a: Row[], b: (item: NoInfer<Row>) => boolean) => IterableIterator<Row>>(iter.takeWhile);
accepts<Parameters<typeof iter.takeWhile<Row>>>([rows, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof iter.takeWhile<Row>>>()).is<IterableIterator<Row>>();
the(iter.takeWhile(mixed, isNumber)).is<IterableIterator<number>>();
the(iter.takeWhile<string | number>(mixed, isNumber)).is<IterableIterator<string | number>>();
the((iter.takeWhile<string | number>)(mixed, isNumber)).is<IterableIterator<string | number>>();
the(iter.takeWhile<string | number, number>(mixed, isNumber)).is<IterableIterator<number>>();
the((iter.takeWhile<string | number, number>)(mixed, isNumber)).is<IterableIterator<number>>();
the(flow(iter.takeWhile)(mixed, isNumber)).is<IterableIterator<unknown>>();
accepts<(a: (string | number)[], b: (value: unknown) => value is number) => IterableIterator<number>>(iter.takeWhile);
accepts<Parameters<typeof iter.takeWhile<string | number, number>>>([mixed, isNumber]);
the(valueOf<ReturnType<typeof iter.takeWhile<string | number, number>>>()).is<IterableIterator<number>>();
the(iter.takeWhile(rows, isSale)).is<IterableIterator<Sale>>();
the(iter.takeWhile<Row>(rows, isSale)).is<IterableIterator<Row>>();
the((iter.takeWhile<Row>)(rows, isSale)).is<IterableIterator<Row>>();
the(iter.takeWhile<Row, Sale>(rows, isSale)).is<IterableIterator<Sale>>();
the((iter.takeWhile<Row, Sale>)(rows, isSale)).is<IterableIterator<Sale>>();
accepts<(a: Row[], b: (item: Row) => item is Sale) => IterableIterator<Sale>>(iter.takeWhile);
accepts<Parameters<typeof iter.takeWhile<Row, Sale>>>([rows, isSale]);
the(valueOf<ReturnType<typeof iter.takeWhile<Row, Sale>>>()).is<IterableIterator<Sale>>();
accepts<typeof import('sheaves/iter/takeWhile').default>(iter.takeWhile);

// iter.tee
the(iter.tee(rows)).is<[IterableIterator<Row>, IterableIterator<Row>]>();
the(iter.tee<Row>(rows)).is<[IterableIterator<Row>, IterableIterator<Row>]>();
the((iter.tee<Row>)(rows)).is<[IterableIterator<Row>, IterableIterator<Row>]>();
the(flow(iter.tee)(rows)).is<IterableIterator<unknown>[]>();
the([rows].map(iter.tee)).is<IterableIterator<unknown>[][]>();
accepts<(a: Row[]) => [IterableIterator<Row>, IterableIterator<Row>]>(iter.tee);
accepts<Parameters<typeof iter.tee<Row>>>([rows]);
the(valueOf<ReturnType<typeof iter.tee<Row>>>()).is<IterableIterator<Row>[]>();
accepts<typeof iter.tee>((a) => iter.tee(a));
the(iter.tee(rows, 3)).is<IterableIterator<Row>[]>();
the(iter.tee<Row>(rows, 3)).is<IterableIterator<Row>[]>();
the((iter.tee<Row>)(rows, 3)).is<IterableIterator<Row>[]>();
the(flow(iter.tee)(rows, 3)).is<IterableIterator<unknown>[]>();
accepts<(a: Row[], b: 3) => IterableIterator<Row>[]>(iter.tee);
accepts<Parameters<typeof iter.tee<Row>>>([rows, 3]);
accepts<typeof import('sheaves/iter/tee').default>(iter.tee);

// iter.union
the(iter.union(rows, rows)).is<IterableIterator<Row>>();
the(iter.union<Row>(rows, rows)).is<IterableIterator<Row>>();
the(valueOf<ReturnType<typeof iter.union<Row>>>()).is<IterableIterator<Row>>();
accepts<typeof iter.union>((a, b) => iter.union(a, b));
accepts<typeof import('sheaves/iter/union').default>(iter.union);

// iter.uniq
the(iter.uniq(rows)).is<IterableIterator<Row>>();
the(iter.uniq<Row>(rows)).is<IterableIterator<Row>>();
the(flow(iter.uniq)(rows)).is<IterableIterator<Row>>();
the([rows].map(iter.uniq)).is<IterableIterator<Row>[]>();
accepts<Parameters<typeof iter.uniq<Row>>>([rows]);
the(valueOf<ReturnType<typeof iter.uniq<Row>>>()).is<IterableIterator<Row>>();
accepts<typeof iter.uniq>((a) => iter.uniq(a));
accepts<typeof import('sheaves/iter/uniq').default>(iter.uniq);

// iter.uniqBy
the(iter.uniqBy(rows, (item) => item.id)).is<IterableIterator<Row>>();
the(iter.uniqBy<Row>(rows, (item) => item.id)).is<IterableIterator<Row>>();
the((iter.uniqBy<Row>)(rows, (item) => item.id)).is<IterableIterator<Row>>();
accepts<(a: Row[], b: (item: Row) => number) => IterableIterator<Row>>(iter.uniqBy);
accepts<Parameters<typeof iter.uniqBy<Row>>>([rows, (item) => item.id]);
the(valueOf<ReturnType<typeof iter.uniqBy<Row>>>()).is<IterableIterator<Row>>();
the(iter.uniqBy(rows, 'id')).is<IterableIterator<Row>>();
the(iter.uniqBy<Row>(rows, 'id')).is<IterableIterator<Row>>();
the((iter.uniqBy<Row>)(rows, 'id')).is<IterableIterator<Row>>();
the(iter.uniqBy<Row, 'id'>(rows, 'id')).is<IterableIterator<Row>>();
the((iter.uniqBy<Row, 'id'>)(rows, 'id')).is<IterableIterator<Row>>();
accepts<(a: Row[], b: 'id') => IterableIterator<Row>>(iter.uniqBy);
accepts<Parameters<typeof iter.uniqBy<Row, 'id'>>>([rows, 'id']);
the(valueOf<ReturnType<typeof iter.uniqBy<Row, 'id'>>>()).is<IterableIterator<Row>>();
the(iter.uniqBy(rows, 'address.city')).is<IterableIterator<Row>>();
accepts<typeof import('sheaves/iter/uniqBy').default>(iter.uniqBy);

// iter.windowed
the(iter.windowed(rows, 2)).is<IterableIterator<Row[]>>();
the(iter.windowed<Row>(rows, 2)).is<IterableIterator<Row[]>>();
the(flow(iter.windowed)(rows, 2)).is<IterableIterator<Row[]>>();
accepts<Parameters<typeof iter.windowed<Row>>>([rows, 2]);
the(valueOf<ReturnType<typeof iter.windowed<Row>>>()).is<IterableIterator<Row[]>>();
accepts<typeof iter.windowed>((a, b) => iter.windowed(a, b));
accepts<typeof import('sheaves/iter/windowed').default>(iter.windowed);

// iter.zip
the(iter.zip(rows, numbers)).is<IterableIterator<[Row, number]>>();
the(iter.zip<[Row, number]>(rows, numbers)).is<IterableIterator<[Row, number]>>();
accepts<Parameters<typeof iter.zip<[Row, number]>>>([rows, numbers]);
the(valueOf<ReturnType<typeof iter.zip<[Row, number]>>>()).is<IterableIterator<[Row, number]>>();
accepts<typeof import('sheaves/iter/zip').default>(iter.zip);

// iter.zipLongest
the(iter.zipLongest(rows, numbers)).is<IterableIterator<[Row | undefined, number | undefined]>>();
the(iter.zipLongest<[Row, number]>(rows, numbers)).is<IterableIterator<[Row | undefined, number | undefined]>>();
accepts<Parameters<typeof iter.zipLongest<[Row, number]>>>([rows, numbers]);
the(valueOf<ReturnType<typeof iter.zipLongest<[Row, number]>>>()).is<IterableIterator<[Row | undefined, number | undefined]>>();
accepts<typeof import('sheaves/iter/zipLongest').default>(iter.zipLongest);

// asyncIter.buffer
the(asyncIter.buffer(stream, 2)).is<AsyncIterableIterator<Row>>();
the(asyncIter.buffer<Row>(stream, 2)).is<AsyncIterableIterator<Row>>();
the(flow(asyncIter.buffer)(stream, 2)).is<AsyncIterableIterator<Row>>();
accepts<Parameters<typeof asyncIter.buffer<Row>>>([stream, 2]);
the(valueOf<ReturnType<typeof asyncIter.buffer<Row>>>()).is<AsyncIterableIterator<Row>>();
accepts<typeof asyncIter.buffer>((a, b) => asyncIter.buffer(a, b));
accepts<typeof import('sheaves/asyncIter/buffer').default>(asyncIter.buffer);

// asyncIter.channel
the(asyncIter.channel<Row>(n)).is<asyncIter.Channel<Row>>();
the(asyncIter.channel<Row>()).is<asyncIter.Channel<Row>>();
accepts<typeof import('sheaves/asyncIter/channel').default>(asyncIter.channel);

// asyncIter.chunk
the(asyncIter.chunk(stream, 2)).is<AsyncIterableIterator<Row[]>>();
the(asyncIter.chunk<Row>(stream, 2)).is<AsyncIterableIterator<Row[]>>();
the(flow(asyncIter.chunk)(stream, 2)).is<AsyncIterableIterator<Row[]>>();
accepts<Parameters<typeof asyncIter.chunk<Row>>>([stream, 2]);
the(valueOf<ReturnType<typeof asyncIter.chunk<Row>>>()).is<AsyncIterableIterator<Row[]>>();
accepts<typeof asyncIter.chunk>((a, b) => asyncIter.chunk(a, b));
accepts<typeof import('sheaves/asyncIter/chunk').default>(asyncIter.chunk);

// asyncIter.concat
the(asyncIter.concat(stream, numbers)).is<AsyncIterableIterator<number | Row>>();
the(asyncIter.concat<[AsyncIterable<Row>, number[]]>(stream, numbers)).is<AsyncIterableIterator<number | Row>>();
the(flow(asyncIter.concat)(stream, numbers)).is<AsyncIterableIterator<number | Row>>();
accepts<Parameters<typeof asyncIter.concat<[AsyncIterable<Row>, number[]]>>>([stream, numbers]);
the(valueOf<ReturnType<typeof asyncIter.concat<[AsyncIterable<Row>, number[]]>>>()).is<AsyncIterableIterator<number | Row>>();
accepts<typeof import('sheaves/asyncIter/concat').default>(asyncIter.concat);

// asyncIter.count
the(asyncIter.count(stream, (item) => item.id > 0)).is<Promise<number>>();
the(asyncIter.count<Row>(stream, (item) => item.id > 0)).is<Promise<number>>();
the(flow(asyncIter.count)(stream, (item) => item.id > 0)).is<Promise<number>>();
accepts<Parameters<typeof asyncIter.count<Row>>>([stream, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof asyncIter.count<Row>>>()).is<Promise<number>>();
accepts<typeof asyncIter.count>((a, b) => asyncIter.count(a, b));
accepts<typeof import('sheaves/asyncIter/count').default>(asyncIter.count);

// asyncIter.drop
the(asyncIter.drop(stream, 2)).is<AsyncIterableIterator<Row>>();
the(asyncIter.drop<Row>(stream, 2)).is<AsyncIterableIterator<Row>>();
the(flow(asyncIter.drop)(stream, 2)).is<AsyncIterableIterator<Row>>();
accepts<Parameters<typeof asyncIter.drop<Row>>>([stream, 2]);
the(valueOf<ReturnType<typeof asyncIter.drop<Row>>>()).is<AsyncIterableIterator<Row>>();
accepts<typeof asyncIter.drop>((a, b) => asyncIter.drop(a, b));
accepts<typeof import('sheaves/asyncIter/drop').default>(asyncIter.drop);

// asyncIter.dropWhile
the(asyncIter.dropWhile(stream, (item) => item.id > 0)).is<AsyncIterableIterator<Row>>();
the(asyncIter.dropWhile<Row>(stream, (item) => item.id > 0)).is<AsyncIterableIterator<Row>>();
the(flow(asyncIter.dropWhile)(stream, (item) => item.id > 0)).is<AsyncIterableIterator<Row>>();
accepts<Parameters<typeof asyncIter.dropWhile<Row>>>([stream, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof asyncIter.dropWhile<Row>>>()).is<AsyncIterableIterator<Row>>();
accepts<typeof asyncIter.dropWhile>((a, b) => asyncIter.dropWhile(a, b));
accepts<typeof import('sheaves/asyncIter/dropWhile').default>(asyncIter.dropWhile);

// asyncIter.every
the(asyncIter.every(stream, (item) => item.id > 0)).is<Promise<boolean>>();
the(asyncIter.every<Row>(stream, (item) => item.id > 0)).is<Promise<boolean>>();
the(flow(asyncIter.every)(stream, (item) => item.id > 0)).is<Promise<boolean>>();
accepts<Parameters<typeof asyncIter.every<Row>>>([stream, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof asyncIter.every<Row>>>()).is<Promise<boolean>>();
accepts<typeof asyncIter.every>((a, b) => asyncIter.every(a, b));
accepts<typeof import('sheaves/asyncIter/every').default>(asyncIter.every);

// asyncIter.filter
the(asyncIter.filter(stream, (item) => item.id > 0)).is<AsyncIterableIterator<Row>>();
the(asyncIter.filter<Row>(stream, (item) => item.id > 0)).is<AsyncIterableIterator<Row>>();
the((asyncIter.filter<Row>)(stream, (item) => item.id > 0)).is<AsyncIterableIterator<Row>>();
accepts<(a: AsyncIterable<Row>, b: (item: NoInfer<Row>) => boolean) => AsyncIterableIterator<Row>>(asyncIter.filter);
accepts<Parameters<typeof asyncIter.filter<Row>>>([stream, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof asyncIter.filter<Row>>>()).is<AsyncIterableIterator<Row>>();
the(asyncIter.filter(mixed, isNumber)).is<AsyncIterableIterator<number>>();
the(asyncIter.filter<string | number>(mixed, isNumber)).is<AsyncIterableIterator<string | number>>();
the((asyncIter.filter<string | number>)(mixed, isNumber)).is<AsyncIterableIterator<string | number>>();
the(asyncIter.filter<string | number, number>(mixed, isNumber)).is<AsyncIterableIterator<number>>();
the((asyncIter.filter<string | number, number>)(mixed, isNumber)).is<AsyncIterableIterator<number>>();
the(flow(asyncIter.filter)(mixed, isNumber)).is<AsyncIterableIterator<unknown>>();
accepts<(a: (string | number)[], b: (value: unknown) => value is number) => AsyncIterableIterator<number>>(asyncIter.filter);
accepts<Parameters<typeof asyncIter.filter<string | number, number>>>([mixed, isNumber]);
the(valueOf<ReturnType<typeof asyncIter.filter<string | number, number>>>()).is<AsyncIterableIterator<number>>();
the(asyncIter.filter(stream, isSale)).is<AsyncIterableIterator<Sale>>();
the(asyncIter.filter<Row>(stream, isSale)).is<AsyncIterableIterator<Row>>();
the((asyncIter.filter<Row>)(stream, isSale)).is<AsyncIterableIterator<Row>>();
the(asyncIter.filter<Row, Sale>(stream, isSale)).is<AsyncIterableIterator<Sale>>();
the((asyncIter.filter<Row, Sale>)(stream, isSale)).is<AsyncIterableIterator<Sale>>();
accepts<(a: AsyncIterable<Row>, b: (item: Row) => item is Sale) => AsyncIterableIterator<Sale>>(asyncIter.filter);
accepts<Parameters<typeof asyncIter.filter<Row, Sale>>>([stream, isSale]);
the(valueOf<ReturnType<typeof asyncIter.filter<Row, Sale>>>()).is<AsyncIterableIterator<Sale>>();
accepts<typeof import('sheaves/asyncIter/filter').default>(asyncIter.filter);

// asyncIter.filterMap
the(asyncIter.filterMap(stream, async (item) => item.price)).is<AsyncIterableIterator<number>>();
the(asyncIter.filterMap<Row, Promise<number | undefined>>(stream, async (item) => item.price)).is<AsyncIterableIterator<number>>();
the(flow(asyncIter.filterMap)(stream, async (item) => item.price)).is<AsyncIterableIterator<number>>();
accepts<Parameters<typeof asyncIter.filterMap<Row, Promise<number | undefined>>>>([stream, async (item) => item.price]);
the(valueOf<ReturnType<typeof asyncIter.filterMap<Row, Promise<number | undefined>>>>()).is<AsyncIterableIterator<number>>();
accepts<typeof asyncIter.filterMap>((a, b) => asyncIter.filterMap(a, b));
accepts<typeof import('sheaves/asyncIter/filterMap').default>(asyncIter.filterMap);

// asyncIter.find
the(asyncIter.find(stream, (item) => item.id > 0)).is<Promise<Row | undefined>>();
the(asyncIter.find<Row>(stream, (item) => item.id > 0)).is<Promise<Row | undefined>>();
the((asyncIter.find<Row>)(stream, (item) => item.id > 0)).is<Promise<Row | undefined>>();
accepts<(a: AsyncIterable<Row>, b: (item: NoInfer<Row>) => boolean) => Promise<Row | undefined>>(asyncIter.find);
accepts<Parameters<typeof asyncIter.find<Row>>>([stream, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof asyncIter.find<Row>>>()).is<Promise<Row | undefined>>();
the(asyncIter.find(stream, isSale)).is<Promise<Sale | undefined>>();
the(asyncIter.find<Row>(stream, isSale)).is<Promise<Row | undefined>>();
the((asyncIter.find<Row>)(stream, isSale)).is<Promise<Row | undefined>>();
the(asyncIter.find<Row, Sale>(stream, isSale)).is<Promise<Sale | undefined>>();
the((asyncIter.find<Row, Sale>)(stream, isSale)).is<Promise<Sale | undefined>>();
accepts<(a: AsyncIterable<Row>, b: (item: Row) => item is Sale) => Promise<Sale | undefined>>(asyncIter.find);
accepts<Parameters<typeof asyncIter.find<Row, Sale>>>([stream, isSale]);
the(valueOf<ReturnType<typeof asyncIter.find<Row, Sale>>>()).is<Promise<Sale | undefined>>();
accepts<typeof import('sheaves/asyncIter/find').default>(asyncIter.find);

// asyncIter.flatMap
the(asyncIter.flatMap(stream, (item) => [item, item])).is<AsyncIterableIterator<Row>>();
the(asyncIter.flatMap<Row, Row[]>(stream, (item) => [item, item])).is<AsyncIterableIterator<Row>>();
the(flow(asyncIter.flatMap)(stream, (item) => [item, item])).is<AsyncIterableIterator<unknown>>();
accepts<(a: AsyncIterable<Row>, b: (item: Row) => Row[]) => AsyncIterableIterator<Row>>(asyncIter.flatMap);
the(asyncIter.flatMap(stream, 'tags')).is<AsyncIterableIterator<string>>();
the(asyncIter.flatMap<Row>(stream, 'tags')).is<AsyncIterableIterator<string | number | { city: string; } | undefined>>();
the((asyncIter.flatMap<Row>)(stream, 'tags')).is<AsyncIterableIterator<string | number | { city: string; } | undefined>>();
the(asyncIter.flatMap<Row, 'tags'>(stream, 'tags')).is<AsyncIterableIterator<string>>();
the((asyncIter.flatMap<Row, 'tags'>)(stream, 'tags')).is<AsyncIterableIterator<string>>();
accepts<(a: AsyncIterable<Row>, b: 'tags') => AsyncIterableIterator<string>>(asyncIter.flatMap);
the(valueOf<ReturnType<typeof asyncIter.flatMap<Row, 'tags'>>>()).is<AsyncIterableIterator<'tags'>>();
accepts<typeof import('sheaves/asyncIter/flatMap').default>(asyncIter.flatMap);

// asyncIter.forEach
the(asyncIter.forEach(stream, (item) => item.id, { concurrency: 2 })).is<Promise<void>>();
the(asyncIter.forEach<Row>(stream, (item) => item.id, { concurrency: 2 })).is<Promise<void>>();
the(flow(asyncIter.forEach)(stream, (item) => item.id, { concurrency: 2 })).is<Promise<void>>();
accepts<Parameters<typeof asyncIter.forEach<Row>>>([stream, (item) => item.id, { concurrency: 2 }]);
the(valueOf<ReturnType<typeof asyncIter.forEach<Row>>>()).is<Promise<void>>();
accepts<typeof asyncIter.forEach>((a, b, c) => asyncIter.forEach(a, b, c));
accepts<typeof import('sheaves/asyncIter/forEach').default>(asyncIter.forEach);

// asyncIter.from
the(asyncIter.from(stream)).is<AsyncIterableIterator<Row>>();
the(asyncIter.from<Row>(stream)).is<AsyncIterableIterator<Row>>();
the(flow(asyncIter.from)(stream)).is<AsyncIterableIterator<Row>>();
the([stream].map(asyncIter.from)).is<AsyncIterableIterator<Row>[]>();
accepts<Parameters<typeof asyncIter.from<Row>>>([stream]);
the(valueOf<ReturnType<typeof asyncIter.from<Row>>>()).is<AsyncIterableIterator<Row>>();
accepts<typeof asyncIter.from>((a) => asyncIter.from(a));
accepts<typeof import('sheaves/asyncIter/from').default>(asyncIter.from);

// asyncIter.inspect
the(asyncIter.inspect(stream, (item) => item.id)).is<AsyncIterableIterator<Row>>();
the(asyncIter.inspect<Row>(stream, (item) => item.id)).is<AsyncIterableIterator<Row>>();
the(flow(asyncIter.inspect)(stream, (item) => item.id)).is<AsyncIterableIterator<Row>>();
accepts<Parameters<typeof asyncIter.inspect<Row>>>([stream, (item) => item.id]);
the(valueOf<ReturnType<typeof asyncIter.inspect<Row>>>()).is<AsyncIterableIterator<Row>>();
accepts<typeof asyncIter.inspect>((a, b) => asyncIter.inspect(a, b));
accepts<typeof import('sheaves/asyncIter/inspect').default>(asyncIter.inspect);

// asyncIter.lines
the(asyncIter.lines(texts, { maxLength: 80 })).is<AsyncIterableIterator<string>>();
the(flow(asyncIter.lines)(texts, { maxLength: 80 })).is<AsyncIterableIterator<string>>();
accepts<typeof import('sheaves/asyncIter/lines').default>(asyncIter.lines);

// asyncIter.map
the(asyncIter.map(stream, async (item) => item.id, { concurrency: 2 })).is<AsyncIterableIterator<number>>();
the(asyncIter.map<Row, Promise<number>>(stream, async (item) => item.id, { concurrency: 2 })).is<AsyncIterableIterator<number>>();
accepts<(a: AsyncIterable<Row>, b: (item: Row) => Promise<number>, c: { concurrency: number; }) => AsyncIterableIterator<number>>(asyncIter.map);
the(asyncIter.map(stream, 'name')).is<AsyncIterableIterator<string>>();
the(asyncIter.map<Row>(stream, 'name')).is<AsyncIterableIterator<string | number | string[] | { city: string; } | undefined>>();
the((asyncIter.map<Row>)(stream, 'name')).is<AsyncIterableIterator<string | number | string[] | { city: string; } | undefined>>();
the(asyncIter.map<Row, 'name'>(stream, 'name')).is<AsyncIterableIterator<string>>();
the((asyncIter.map<Row, 'name'>)(stream, 'name')).is<AsyncIterableIterator<string>>();
accepts<(a: AsyncIterable<Row>, b: 'name') => AsyncIterableIterator<string>>(asyncIter.map);
the(valueOf<ReturnType<typeof asyncIter.map<Row, 'name'>>>()).is<AsyncIterableIterator<'name'>>();
the(asyncIter.map(stream, (item) => item)).is<AsyncIterableIterator<Row>>();
the(asyncIter.map<Row, Row>(stream, (item) => item)).is<AsyncIterableIterator<Row>>();
the(flow(asyncIter.map)(stream, (item) => item)).is<AsyncIterableIterator<unknown>>();
accepts<(a: AsyncIterable<Row>, b: (item: Row) => Row) => AsyncIterableIterator<Row>>(asyncIter.map);
the(asyncIter.map(stream, 'address.city')).is<AsyncIterableIterator<string>>();
accepts<typeof import('sheaves/asyncIter/map').default>(asyncIter.map);

// asyncIter.merge
the(asyncIter.merge(stream, numbers)).is<AsyncIterableIterator<number | Row>>();
the(asyncIter.merge<[AsyncIterable<Row>, number[]]>(stream, numbers)).is<AsyncIterableIterator<number | Row>>();
the(flow(asyncIter.merge)(stream, numbers)).is<AsyncIterableIterator<number | Row>>();
accepts<Parameters<typeof asyncIter.merge<[AsyncIterable<Row>, number[]]>>>([stream, numbers]);
the(valueOf<ReturnType<typeof asyncIter.merge<[AsyncIterable<Row>, number[]]>>>()).is<AsyncIterableIterator<number | Row>>();
accepts<typeof import('sheaves/asyncIter/merge').default>(asyncIter.merge);

// asyncIter.reduce
the(asyncIter.reduce(stream, (total, item) => total + Number(item.id), 0)).is<Promise<number>>();
the(asyncIter.reduce<Row, number>(stream, (total, item) => total + Number(item.id), 0)).is<Promise<number>>();
the((asyncIter.reduce<Row, number>)(stream, (total, item) => total + Number(item.id), 0)).is<Promise<number>>();
accepts<(a: AsyncIterable<Row>, b: (total: number, item: Row) => number, c: 0) => Promise<number>>(asyncIter.reduce);
accepts<Parameters<typeof asyncIter.reduce<Row, number>>>([stream, (total, item) => total + Number(item.id), 0]);
the(valueOf<ReturnType<typeof asyncIter.reduce<Row, number>>>()).is<Promise<number>>();
the(asyncIter.reduce(stream, (best, item) => (item.id > best.id ? item : best))).is<Promise<Row>>();
the(asyncIter.reduce<Row>(stream, (best, item) => (item.id > best.id ? item : best))).is<Promise<Row>>();
the((asyncIter.reduce<Row>)(stream, (best, item) => (item.id > best.id ? item : best))).is<Promise<Row>>();
accepts<(a: AsyncIterable<Row>, b: (best: Row, item: Row) => Row) => Promise<Row>>(asyncIter.reduce);
accepts<Parameters<typeof asyncIter.reduce<Row>>>([stream, (best, item) => (item.id > best.id ? item : best)]);
the(valueOf<ReturnType<typeof asyncIter.reduce<Row>>>()).is<Promise<Row>>();
accepts<typeof import('sheaves/asyncIter/reduce').default>(asyncIter.reduce);

// asyncIter.scan
the(asyncIter.scan(stream, (total, item) => total + Number(item.id), 0)).is<AsyncIterableIterator<number>>();
the(asyncIter.scan<Row, number>(stream, (total, item) => total + Number(item.id), 0)).is<AsyncIterableIterator<number>>();
the(flow(asyncIter.scan)(stream, (total, item) => total + Number(item.id), 0)).is<AsyncIterableIterator<number>>();
accepts<Parameters<typeof asyncIter.scan<Row, number>>>([stream, (total, item) => total + Number(item.id), 0]);
the(valueOf<ReturnType<typeof asyncIter.scan<Row, number>>>()).is<AsyncIterableIterator<number>>();
accepts<typeof asyncIter.scan>((a, b, c) => asyncIter.scan(a, b, c));
accepts<typeof import('sheaves/asyncIter/scan').default>(asyncIter.scan);

// asyncIter.some
the(asyncIter.some(stream, (item) => item.id > 0)).is<Promise<boolean>>();
the(asyncIter.some<Row>(stream, (item) => item.id > 0)).is<Promise<boolean>>();
the(flow(asyncIter.some)(stream, (item) => item.id > 0)).is<Promise<boolean>>();
accepts<Parameters<typeof asyncIter.some<Row>>>([stream, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof asyncIter.some<Row>>>()).is<Promise<boolean>>();
accepts<typeof asyncIter.some>((a, b) => asyncIter.some(a, b));
accepts<typeof import('sheaves/asyncIter/some').default>(asyncIter.some);

// asyncIter.take
the(asyncIter.take(stream, 2)).is<AsyncIterableIterator<Row>>();
the(asyncIter.take<Row>(stream, 2)).is<AsyncIterableIterator<Row>>();
the(flow(asyncIter.take)(stream, 2)).is<AsyncIterableIterator<Row>>();
accepts<Parameters<typeof asyncIter.take<Row>>>([stream, 2]);
the(valueOf<ReturnType<typeof asyncIter.take<Row>>>()).is<AsyncIterableIterator<Row>>();
accepts<typeof asyncIter.take>((a, b) => asyncIter.take(a, b));
accepts<typeof import('sheaves/asyncIter/take').default>(asyncIter.take);

// asyncIter.takeWhile
the(asyncIter.takeWhile(stream, (item) => item.id > 0)).is<AsyncIterableIterator<Row>>();
the(asyncIter.takeWhile<Row>(stream, (item) => item.id > 0)).is<AsyncIterableIterator<Row>>();
the((asyncIter.takeWhile<Row>)(stream, (item) => item.id > 0)).is<AsyncIterableIterator<Row>>();
accepts<(a: AsyncIterable<Row>, b: (item: NoInfer<Row>) => boolean) => AsyncIterableIterator<Row>>(asyncIter.takeWhile);
accepts<Parameters<typeof asyncIter.takeWhile<Row>>>([stream, (item) => item.id > 0]);
the(valueOf<ReturnType<typeof asyncIter.takeWhile<Row>>>()).is<AsyncIterableIterator<Row>>();
the(asyncIter.takeWhile(mixed, isNumber)).is<AsyncIterableIterator<number>>();
the(asyncIter.takeWhile<string | number>(mixed, isNumber)).is<AsyncIterableIterator<string | number>>();
the((asyncIter.takeWhile<string | number>)(mixed, isNumber)).is<AsyncIterableIterator<string | number>>();
the(asyncIter.takeWhile<string | number, number>(mixed, isNumber)).is<AsyncIterableIterator<number>>();
the((asyncIter.takeWhile<string | number, number>)(mixed, isNumber)).is<AsyncIterableIterator<number>>();
the(flow(asyncIter.takeWhile)(mixed, isNumber)).is<AsyncIterableIterator<unknown>>();
accepts<(a: (string | number)[], b: (value: unknown) => value is number) => AsyncIterableIterator<number>>(asyncIter.takeWhile);
accepts<Parameters<typeof asyncIter.takeWhile<string | number, number>>>([mixed, isNumber]);
the(valueOf<ReturnType<typeof asyncIter.takeWhile<string | number, number>>>()).is<AsyncIterableIterator<number>>();
the(asyncIter.takeWhile(stream, isSale)).is<AsyncIterableIterator<Sale>>();
the(asyncIter.takeWhile<Row>(stream, isSale)).is<AsyncIterableIterator<Row>>();
the((asyncIter.takeWhile<Row>)(stream, isSale)).is<AsyncIterableIterator<Row>>();
the(asyncIter.takeWhile<Row, Sale>(stream, isSale)).is<AsyncIterableIterator<Sale>>();
the((asyncIter.takeWhile<Row, Sale>)(stream, isSale)).is<AsyncIterableIterator<Sale>>();
accepts<(a: AsyncIterable<Row>, b: (item: Row) => item is Sale) => AsyncIterableIterator<Sale>>(asyncIter.takeWhile);
accepts<Parameters<typeof asyncIter.takeWhile<Row, Sale>>>([stream, isSale]);
the(valueOf<ReturnType<typeof asyncIter.takeWhile<Row, Sale>>>()).is<AsyncIterableIterator<Sale>>();
accepts<typeof import('sheaves/asyncIter/takeWhile').default>(asyncIter.takeWhile);

// asyncIter.timeout
the(asyncIter.timeout(stream, 2)).is<AsyncIterableIterator<Row>>();
the(asyncIter.timeout<Row>(stream, 2)).is<AsyncIterableIterator<Row>>();
the(flow(asyncIter.timeout)(stream, 2)).is<AsyncIterableIterator<Row>>();
accepts<Parameters<typeof asyncIter.timeout<Row>>>([stream, 2]);
the(valueOf<ReturnType<typeof asyncIter.timeout<Row>>>()).is<AsyncIterableIterator<Row>>();
accepts<typeof asyncIter.timeout>((a, b) => asyncIter.timeout(a, b));
accepts<typeof import('sheaves/asyncIter/timeout').default>(asyncIter.timeout);

// asyncIter.toArray
the(asyncIter.toArray(stream)).is<Promise<Row[]>>();
the(asyncIter.toArray<Row>(stream)).is<Promise<Row[]>>();
the(flow(asyncIter.toArray)(stream)).is<Promise<Row[]>>();
the([stream].map(asyncIter.toArray)).is<Promise<Row[]>[]>();
accepts<Parameters<typeof asyncIter.toArray<Row>>>([stream]);
the(valueOf<ReturnType<typeof asyncIter.toArray<Row>>>()).is<Promise<Row[]>>();
accepts<typeof asyncIter.toArray>((a) => asyncIter.toArray(a));
accepts<typeof import('sheaves/asyncIter/toArray').default>(asyncIter.toArray);

// asyncIter.toStream
the(asyncIter.toStream(stream)).is<ReadableStream<Row>>();
the(asyncIter.toStream<Row>(stream)).is<ReadableStream<Row>>();
the(flow(asyncIter.toStream)(stream)).is<ReadableStream<Row>>();
the([stream].map(asyncIter.toStream)).is<ReadableStream<Row>[]>();
accepts<Parameters<typeof asyncIter.toStream<Row>>>([stream]);
the(valueOf<ReturnType<typeof asyncIter.toStream<Row>>>()).is<ReadableStream<Row>>();
accepts<typeof asyncIter.toStream>((a) => asyncIter.toStream(a));
accepts<typeof import('sheaves/asyncIter/toStream').default>(asyncIter.toStream);

// asyncIter.zip
the(asyncIter.zip(stream, numbers)).is<AsyncIterableIterator<[Row, number]>>();
the(asyncIter.zip<[AsyncIterable<Row>, number[]]>(stream, numbers)).is<AsyncIterableIterator<[Row, number]>>();
the(flow(asyncIter.zip)(stream, numbers)).is<AsyncIterableIterator<[Row, number]>>();
accepts<Parameters<typeof asyncIter.zip<[AsyncIterable<Row>, number[]]>>>([stream, numbers]);
the(valueOf<ReturnType<typeof asyncIter.zip<[AsyncIterable<Row>, number[]]>>>()).is<AsyncIterableIterator<[Row, number]>>();
accepts<typeof import('sheaves/asyncIter/zip').default>(asyncIter.zip);

// debounceAsync
the(debounceAsync(async (item: Row) => [item], 5)(row)).is<Promise<Row[]>>();
the(debounceAsync(async (item: Row) => item.id, 5)).is<(this: unknown, item: Row) => Promise<number>>();
the(debounceAsync<[item: Row], Promise<number>>(async (item: Row) => item.id, 5)).is<(this: unknown, item: Row) => Promise<number>>();
the(debounceAsync<[item: Row], Promise<number>, unknown>(async (item: Row) => item.id, 5)).is<(this: unknown, item: Row) => Promise<number>>();
the(flow(debounceAsync)(async (item: Row) => item.id, 5)).is<(this: unknown, item: Row) => Promise<number>>();
accepts<Parameters<typeof debounceAsync<[item: Row], Promise<number>, unknown>>>([async (item: Row) => item.id, 5]);
the(valueOf<ReturnType<typeof debounceAsync<[item: Row], Promise<number>, unknown>>>()).is<(this: unknown, item: Row) => Promise<number>>();
accepts<typeof debounceAsync>((a, b) => debounceAsync(a, b));
accepts<typeof import('sheaves/debounceAsync').default>(debounceAsync);

// filterAsync
the(filterAsync(rows, async (item) => item.id > 0)).is<Promise<Row[]>>();
the(filterAsync<Row>(rows, async (item) => item.id > 0)).is<Promise<Row[]>>();
the((filterAsync<Row>)(rows, async (item) => item.id > 0)).is<Promise<Row[]>>();
accepts<(a: Row[], b: (item: NoInfer<Row>) => Promise<boolean>) => Promise<Row[]>>(filterAsync);
accepts<Parameters<typeof filterAsync<Row>>>([rows, async (item) => item.id > 0]);
the(valueOf<ReturnType<typeof filterAsync<Row>>>()).is<Promise<Row[]>>();
the(filterAsync(mixed, isNumber)).is<Promise<number[]>>();
the(filterAsync<string | number>(mixed, isNumber)).is<Promise<(string | number)[]>>();
the((filterAsync<string | number>)(mixed, isNumber)).is<Promise<(string | number)[]>>();
the(filterAsync<string | number, number>(mixed, isNumber)).is<Promise<number[]>>();
the((filterAsync<string | number, number>)(mixed, isNumber)).is<Promise<number[]>>();
the(flow(filterAsync)(mixed, isNumber)).is<Promise<unknown[]>>();
accepts<(a: (string | number)[], b: (value: unknown) => value is number) => Promise<number[]>>(filterAsync);
accepts<Parameters<typeof filterAsync<string | number, number>>>([mixed, isNumber]);
the(valueOf<ReturnType<typeof filterAsync<string | number, number>>>()).is<Promise<number[]>>();
accepts<typeof import('sheaves/filterAsync').default>(filterAsync);

// forEachAsync
the(forEachAsync(stream, (item) => item.id, { concurrency: 2 })).is<Promise<void>>();
the(forEachAsync<Row>(stream, (item) => item.id, { concurrency: 2 })).is<Promise<void>>();
the(flow(forEachAsync)(stream, (item) => item.id, { concurrency: 2 })).is<Promise<void>>();
accepts<Parameters<typeof forEachAsync<Row>>>([stream, (item) => item.id, { concurrency: 2 }]);
the(valueOf<ReturnType<typeof forEachAsync<Row>>>()).is<Promise<void>>();
accepts<typeof forEachAsync>((a, b, c) => forEachAsync(a, b, c));
accepts<typeof import('sheaves/forEachAsync').default>(forEachAsync);

// limitConcurrency
the(limitConcurrency(async (item: Row) => [item], 5)(row)).is<Promise<Row[]>>();
the(limitConcurrency(async (item: Row) => item.id, 2)).is<(this: unknown, item: Row) => Promise<number>>();
the(limitConcurrency<[item: Row], Promise<number>>(async (item: Row) => item.id, 2)).is<(this: unknown, item: Row) => Promise<number>>();
the(limitConcurrency<[item: Row], Promise<number>, unknown>(async (item: Row) => item.id, 2)).is<(this: unknown, item: Row) => Promise<number>>();
the(flow(limitConcurrency)(async (item: Row) => item.id, 2)).is<(this: unknown, item: Row) => Promise<number>>();
accepts<Parameters<typeof limitConcurrency<[item: Row], Promise<number>, unknown>>>([async (item: Row) => item.id, 2]);
the(valueOf<ReturnType<typeof limitConcurrency<[item: Row], Promise<number>, unknown>>>()).is<(this: unknown, item: Row) => Promise<number>>();
accepts<typeof limitConcurrency>((a, b) => limitConcurrency(a, b));
accepts<typeof import('sheaves/limitConcurrency').default>(limitConcurrency);

// mapAsync
the(mapAsync(rows, async (item) => item.id, { concurrency: 2 })).is<Promise<number[]>>();
the(mapAsync<Row, Promise<number>>(rows, async (item) => item.id, { concurrency: 2 })).is<Promise<number[]>>();
the(flow(mapAsync)(rows, async (item) => item.id, { concurrency: 2 })).is<Promise<number[]>>();
accepts<Parameters<typeof mapAsync<Row, Promise<number>>>>([rows, async (item) => item.id, { concurrency: 2 }]);
the(valueOf<ReturnType<typeof mapAsync<Row, Promise<number>>>>()).is<Promise<number[]>>();
accepts<typeof mapAsync>((a, b, c) => mapAsync(a, b, c));
the(mapAsync(valueOf<Promise<Row>[]>(), (item, index, signal) => (signal.aborted ? index : item.id))).is<Promise<number[]>>();
the(mapAsync<Row, number>(valueOf<Promise<Row>[]>(), (item, index, signal) => (signal.aborted ? index : item.id))).is<Promise<number[]>>();
the(flow(mapAsync)(valueOf<Promise<Row>[]>(), (item, index, signal) => (signal.aborted ? index : item.id))).is<Promise<number[]>>();
accepts<typeof import('sheaves/mapAsync').default>(mapAsync);

// retry
the(retry(async () => rows, { retries: 2 })).is<Promise<Row[]>>();
the(retry<Promise<Row[]>>(async () => rows, { retries: 2 })).is<Promise<Row[]>>();
the(flow(retry)(async () => rows, { retries: 2 })).is<Promise<Row[]>>();
accepts<Parameters<typeof retry<Promise<Row[]>>>>([async () => rows, { retries: 2 }]);
the(valueOf<ReturnType<typeof retry<Promise<Row[]>>>>()).is<Promise<Row[]>>();
accepts<typeof retry>((a, b) => retry(a, b));
the(retry((attempt, signal) => [attempt, signal.aborted] as const, { delay: (attempt) => attempt })).is<Promise<readonly [number, boolean]>>();
the(retry<readonly [number, boolean]>((attempt, signal) => [attempt, signal.aborted] as const, { delay: (attempt) => attempt })).is<Promise<readonly [number, boolean]>>();
the(flow(retry)((attempt, signal) => [attempt, signal.aborted] as const, { delay: (attempt) => attempt })).is<Promise<readonly [number, boolean]>>();
accepts<typeof import('sheaves/retry').default>(retry);

// sleep
the(sleep(n)).is<Promise<void>>();
the(flow(sleep)(n)).is<Promise<void>>();
accepts<typeof import('sheaves/sleep').default>(sleep);

// withTimeout
the(withTimeout(async () => rows, 5)).is<Promise<Row[]>>();
the(withTimeout<Promise<Row[]>>(async () => rows, 5)).is<Promise<Row[]>>();
the(flow(withTimeout)(async () => rows, 5)).is<Promise<Row[]>>();
accepts<Parameters<typeof withTimeout<Promise<Row[]>>>>([async () => rows, 5]);
the(valueOf<ReturnType<typeof withTimeout<Promise<Row[]>>>>()).is<Promise<Row[]>>();
accepts<typeof withTimeout>((a, b) => withTimeout(a, b));
the(withTimeout(Promise.resolve(row), 5)).is<Promise<Row>>();
the(withTimeout<Row>(Promise.resolve(row), 5)).is<Promise<Row>>();
the(flow(withTimeout)(Promise.resolve(row), 5)).is<Promise<Row>>();
accepts<typeof import('sheaves/withTimeout').default>(withTimeout);

// lazy
the(lazy(rows)).is<LazyChain<Row>>();
the(lazy<Row>(rows)).is<LazyChain<Row>>();
the(flow(lazy)(rows)).is<LazyChain<Row>>();
the([rows].map(lazy)).is<LazyChain<Row>[]>();
accepts<Parameters<typeof lazy<Row>>>([rows]);
the(valueOf<ReturnType<typeof lazy<Row>>>()).is<LazyChain<Row>>();
accepts<typeof lazy>((a) => lazy(a));
the(lazy(rows).uniqBy('id').map((item) => item.name).toArray()).is<string[]>();
the(lazyChain.map((item) => item.address)).is<LazyChain<{ city: string; }>>();
the(lazyChain.map<{ city: string; }>((item) => item.address)).is<LazyChain<{ city: string; }>>();
the(lazyChain.map('name')).is<LazyChain<string>>();
the(lazyChain.map<'name'>('name')).is<LazyChain<string>>();
the(lazyChain.filter((item) => item.id > 0)).is<LazyChain<Row>>();
the(lazyChain.filter(isSale)).is<LazyChain<Sale>>();
the(lazyChain.filter<Sale>(isSale)).is<LazyChain<Sale>>();
the(lazyChain.filter(isNotNil)).is<LazyChain<Row>>();
the(lazyChain.filter<Row>(isNotNil)).is<LazyChain<Row>>();
the(lazyChain.filterMap((item) => item.id)).is<LazyChain<number>>();
the(lazyChain.filterMap<number>((item) => item.id)).is<LazyChain<number>>();
the(lazyChain.flatMap((item) => item.tags)).is<LazyChain<string>>();
the(lazyChain.flatMap<string[]>((item) => item.tags)).is<LazyChain<string>>();
the(lazyChain.flatMap('tags')).is<LazyChain<string>>();
the(lazyChain.flatMap<'tags'>('tags')).is<LazyChain<string>>();
the(lazyChain.inspect((item) => item.id)).is<LazyChain<Row>>();
the(lazyChain.take(n)).is<LazyChain<Row>>();
the(lazyChain.takeWhile((item) => item.id > 0)).is<LazyChain<Row>>();
the(lazyChain.takeWhile(isSale)).is<LazyChain<Sale>>();
the(lazyChain.takeWhile<Sale>(isSale)).is<LazyChain<Sale>>();
the(lazyChain.takeWhile(isNotNil)).is<LazyChain<Row>>();
the(lazyChain.takeWhile<Row>(isNotNil)).is<LazyChain<Row>>();
the(lazyChain.drop(n)).is<LazyChain<Row>>();
the(lazyChain.dropWhile((item) => item.id)).is<LazyChain<Row>>();
the(lazyChain.uniq()).is<LazyChain<Row>>();
the(lazyChain.uniqBy((item) => item.id)).is<LazyChain<Row>>();
the(lazyChain.uniqBy('id')).is<LazyChain<Row>>();
the(lazyChain.uniqBy<'id'>('id')).is<LazyChain<Row>>();
the(lazyChain.chunk(n)).is<LazyChain<Row[]>>();
the(lazyChain.through((items) => items)).is<LazyChain<Row>>();
the(lazyChain.through<Row>((items) => items)).is<LazyChain<Row>>();
the(lazyChain.toArray()).is<Row[]>();
the(lazyChain.reduce((a, b) => (a.id ? a : b))).is<Row>();
the(lazyChain.reduce((total, item) => total + item.id, 0)).is<number>();
the(lazyChain.reduce<number>((total, item) => total + item.id, 0)).is<number>();
the(lazyChain.forEach((item) => item.id)).is<void>();
the(lazyChain.find((item) => item.id > 0)).is<Row | undefined>();
the(lazyChain.find(isSale)).is<Sale | undefined>();
the(lazyChain.find<Sale>(isSale)).is<Sale | undefined>();
the(lazyChain.find(isNotNil)).is<Row | undefined>();
the(lazyChain.find<Row>(isNotNil)).is<Row | undefined>();
the(lazyChain.some((item) => item.id)).is<boolean>();
the(lazyChain.every((item) => item.id)).is<boolean>();
the(lazyChain.count((item) => item.id)).is<number>();
the(lazyChain.head()).is<Row | undefined>();
the(lazyChain.last()).is<Row | undefined>();
the(lazyChain.into((items) => [items])).is<Iterable<Row>[]>();
the(lazyChain.into<Iterable<Row>[]>((items) => [items])).is<Iterable<Row>[]>();
accepts<typeof import('sheaves/lazy').default>(lazy);

// lazyAsync
the(lazyAsync(stream)).is<LazyAsyncChain<Row>>();
the(lazyAsync<Row>(stream)).is<LazyAsyncChain<Row>>();
the(flow(lazyAsync)(stream)).is<LazyAsyncChain<Row>>();
the([stream].map(lazyAsync)).is<LazyAsyncChain<Row>[]>();
accepts<Parameters<typeof lazyAsync<Row>>>([stream]);
the(valueOf<ReturnType<typeof lazyAsync<Row>>>()).is<LazyAsyncChain<Row>>();
accepts<typeof lazyAsync>((a) => lazyAsync(a));
the(lazyAsync(stream).uniqBy('id').map(async (item) => item.name).toArray()).is<Promise<string[]>>();
the(lazyAsyncChain.map((item) => item.address)).is<LazyAsyncChain<{ city: string; }>>();
the(lazyAsyncChain.map<{ city: string; }>((item) => item.address)).is<LazyAsyncChain<{ city: string; }>>();
the(lazyAsyncChain.map('name')).is<LazyAsyncChain<string>>();
the(lazyAsyncChain.map<'name'>('name')).is<LazyAsyncChain<string>>();
the(lazyAsyncChain.filter((item) => item.id > 0)).is<LazyAsyncChain<Row>>();
the(lazyAsyncChain.filter(isSale)).is<LazyAsyncChain<Sale>>();
the(lazyAsyncChain.filter<Sale>(isSale)).is<LazyAsyncChain<Sale>>();
the(lazyAsyncChain.filter(isNotNil)).is<LazyAsyncChain<Row>>();
the(lazyAsyncChain.filter<Row>(isNotNil)).is<LazyAsyncChain<Row>>();
the(lazyAsyncChain.filterMap((item) => item.id, {})).is<LazyAsyncChain<number>>();
the(lazyAsyncChain.filterMap<number>((item) => item.id, {})).is<LazyAsyncChain<number>>();
the(lazyAsyncChain.flatMap((item) => item.tags)).is<LazyAsyncChain<string>>();
the(lazyAsyncChain.flatMap<string[]>((item) => item.tags)).is<LazyAsyncChain<string>>();
the(lazyAsyncChain.flatMap('tags')).is<LazyAsyncChain<string>>();
the(lazyAsyncChain.flatMap<'tags'>('tags')).is<LazyAsyncChain<string>>();
the(lazyAsyncChain.inspect((item) => item.id)).is<LazyAsyncChain<Row>>();
the(lazyAsyncChain.take(n)).is<LazyAsyncChain<Row>>();
the(lazyAsyncChain.takeWhile((item) => item.id > 0)).is<LazyAsyncChain<Row>>();
the(lazyAsyncChain.takeWhile(isSale)).is<LazyAsyncChain<Sale>>();
the(lazyAsyncChain.takeWhile<Sale>(isSale)).is<LazyAsyncChain<Sale>>();
the(lazyAsyncChain.takeWhile(isNotNil)).is<LazyAsyncChain<Row>>();
the(lazyAsyncChain.takeWhile<Row>(isNotNil)).is<LazyAsyncChain<Row>>();
the(lazyAsyncChain.drop(n)).is<LazyAsyncChain<Row>>();
the(lazyAsyncChain.dropWhile((item) => item.id)).is<LazyAsyncChain<Row>>();
the(lazyAsyncChain.uniq()).is<LazyAsyncChain<Row>>();
the(lazyAsyncChain.uniqBy((item) => item.id)).is<LazyAsyncChain<Row>>();
the(lazyAsyncChain.uniqBy('id')).is<LazyAsyncChain<Row>>();
the(lazyAsyncChain.uniqBy<'id'>('id')).is<LazyAsyncChain<Row>>();
the(lazyAsyncChain.chunk(n)).is<LazyAsyncChain<Row[]>>();
the(lazyAsyncChain.through((items) => items)).is<LazyAsyncChain<Row>>();
the(lazyAsyncChain.through<Row>((items) => items)).is<LazyAsyncChain<Row>>();
the(lazyAsyncChain.toArray()).is<Promise<Row[]>>();
the(lazyAsyncChain.reduce((a, b) => (a.id ? a : b))).is<Promise<Row>>();
the(lazyAsyncChain.reduce((total, item) => total + item.id, 0)).is<Promise<number>>();
the(lazyAsyncChain.reduce<number>((total, item) => total + item.id, 0)).is<Promise<number>>();
the(lazyAsyncChain.forEach((item) => item.id, {})).is<Promise<void>>();
the(lazyAsyncChain.find((item) => item.id > 0)).is<Promise<Row | undefined>>();
the(lazyAsyncChain.find(isSale)).is<Promise<Sale | undefined>>();
the(lazyAsyncChain.find<Sale>(isSale)).is<Promise<Sale | undefined>>();
the(lazyAsyncChain.find(isNotNil)).is<Promise<Row | undefined>>();
the(lazyAsyncChain.find<Row>(isNotNil)).is<Promise<Row | undefined>>();
the(lazyAsyncChain.some((item) => item.id)).is<Promise<boolean>>();
the(lazyAsyncChain.every((item) => item.id)).is<Promise<boolean>>();
the(lazyAsyncChain.count((item) => item.id)).is<Promise<number>>();
the(lazyAsyncChain.head()).is<Promise<Row | undefined>>();
the(lazyAsyncChain.last()).is<Promise<Row | undefined>>();
the(lazyAsyncChain.into((items) => [items])).is<AsyncIterable<Row>[]>();
the(lazyAsyncChain.into<AsyncIterable<Row>[]>((items) => [items])).is<AsyncIterable<Row>[]>();
accepts<typeof import('sheaves/lazyAsync').default>(lazyAsync);

// BiMap
the(new BiMap(pairs)).is<BiMap<string, Row>>();
the(new BiMap<string, Row>(pairs)).is<BiMap<string, Row>>();
the(biMap.size).is<number>();
the(biMap.inverse).is<BiMap<Row, string>>();
the(biMap.get(text)).is<Row | undefined>();
the(biMap.getKey(row)).is<string | undefined>();
the(biMap.has(text)).is<boolean>();
the(biMap.hasValue(row)).is<boolean>();
the(biMap.set(text, row)).is<BiMap<string, Row>>();
the(biMap.delete(text)).is<boolean>();
the(biMap.deleteValue(row)).is<boolean>();
the(biMap.clear()).is<void>();
the(biMap.entries()).is<IterableIterator<[string, Row]>>();
the(biMap.keys()).is<IterableIterator<string>>();
the(biMap.values()).is<IterableIterator<Row>>();
the(biMap.getOrInsert(text, row)).is<Row>();
the(biMap.getOrInsertComputed(text, () => row)).is<Row>();
the(biMap.setAll(pairs)).is<BiMap<string, Row>>();
the(biMap.deleteWhere((item) => item.id)).is<number>();
the(biMap.forEach((item) => item.id)).is<void>();
the(biMap.clone()).is<BiMap<string, Row>>();
the(biMap.toJSON()).is<[string, Row][]>();
the([...biMap]).is<[string, Row][]>();
accepts<typeof import('sheaves/BiMap').default>(BiMap);
export class MyBiMap extends BiMap<string, Row> { label = 0; owner = 0; hits = 0; stats = 0; listeners = 0; version = 0; parent = 0; data = 0; count = 0; total = 0; length = 0; override get(key: string): Row | undefined { return super.get(key); } override set(key: string, value: Row): this { return super.set(key, value); } override delete(key: string): boolean { return super.delete(key); } override clear(): void { return super.clear(); } override entries(): IterableIterator<[string, Row]> { return super.entries(); } override values(): IterableIterator<Row> { return super.values(); } override toJSON(): [string, Row][] { return super.toJSON(); } }

// Deque
the(new Deque(rows)).is<Deque<Row>>();
the(new Deque<Row>(rows)).is<Deque<Row>>();
the(new Deque<Row>()).is<Deque<Row>>();
the(deque.size).is<number>();
the(deque.push(row)).is<number>();
the(deque.pushAll(rows)).is<number>();
the(deque.unshift(row)).is<number>();
the(deque.pop()).is<Row | undefined>();
the(deque.shift()).is<Row | undefined>();
the(deque.first()).is<Row | undefined>();
the(deque.last()).is<Row | undefined>();
the(deque.at(n)).is<Row | undefined>();
the(deque.setAt(n, row)).is<Deque<Row>>();
the(deque.insertAt(n, row)).is<Deque<Row>>();
the(deque.deleteAt(n)).is<Row>();
the(deque.slice(n, n)).is<Deque<Row>>();
the(deque.clear()).is<void>();
the(deque.values({ reverse: true })).is<IterableIterator<Row>>();
the(deque.keys()).is<IterableIterator<number>>();
the(deque.entries()).is<IterableIterator<[number, Row]>>();
the(deque.forEach((item) => item.id)).is<void>();
the(deque.clone()).is<Deque<Row>>();
the(deque.toJSON()).is<Row[]>();
the([...deque]).is<Row[]>();
accepts<typeof import('sheaves/Deque').default>(Deque);
export class MyDeque extends Deque<Row> { label = 0; owner = 0; hits = 0; stats = 0; listeners = 0; version = 0; parent = 0; data = 0; count = 0; total = 0; length = 0; override push(value: Row): number { return super.push(value); } override clear(): void { return super.clear(); } override values(options?: { reverse?: boolean; }): IterableIterator<Row> { return super.values(options); } override entries(): IterableIterator<[number, Row]> { return super.entries(); } override toJSON(): Row[] { return super.toJSON(); } }

// Heap
the(new Heap(rows, { compare: (a, b) => a.id - b.id })).is<Heap<Row>>();
the(new Heap<Row>(rows, { compare: (a, b) => a.id - b.id })).is<Heap<Row>>();
the(new Heap<Row>()).is<Heap<Row>>();
the(new Heap(numbers, reverseOrder())).is<Heap<number>>();
the(new Heap<number>(numbers, reverseOrder())).is<Heap<number>>();
the(heap.size).is<number>();
the(heap.peek()).is<Row | undefined>();
the(heap.push(row)).is<number>();
the(heap.pushAll(rows)).is<number>();
the(heap.pop()).is<Row | undefined>();
the(heap.delete(row)).is<boolean>();
the(heap.pushPop(row)).is<Row>();
the(heap.replace(row)).is<Row | undefined>();
the(heap.clear()).is<void>();
the(heap.clone()).is<Heap<Row>>();
the(heap.toJSON()).is<Row[]>();
the(heap.values()).is<IterableIterator<Row>>();
the(heap.keys()).is<IterableIterator<number>>();
the(heap.entries()).is<IterableIterator<[number, Row]>>();
the(heap.forEach((item) => item.id)).is<void>();
the([...heap]).is<Row[]>();
accepts<typeof import('sheaves/Heap').default>(Heap);
export class MyHeap extends Heap<Row> { label = 0; owner = 0; hits = 0; stats = 0; listeners = 0; version = 0; parent = 0; data = 0; count = 0; total = 0; length = 0; override push(value: Row): number { return super.push(value); } override delete(value: Row): boolean { return super.delete(value); } override clear(): void { return super.clear(); } override toJSON(): Row[] { return super.toJSON(); } override values(): IterableIterator<Row> { return super.values(); } override entries(): IterableIterator<[number, Row]> { return super.entries(); } }

// LinkedList
the(new LinkedList(rows)).is<LinkedList<Row>>();
the(new LinkedList<Row>(rows)).is<LinkedList<Row>>();
the(linkedList.size).is<number>();
the(linkedList.firstNode).is<LinkedListNode<Row> | undefined>();
the(linkedList.lastNode).is<LinkedListNode<Row> | undefined>();
the(linkedList.push(row)).is<LinkedListNode<Row>>();
the(linkedList.pushAll(rows)).is<number>();
the(linkedList.unshift(row)).is<LinkedListNode<Row>>();
the(linkedList.insertBefore(valueOf<LinkedListNode<Row>>(), row)).is<LinkedListNode<Row>>();
the(linkedList.insertAfter(valueOf<LinkedListNode<Row>>(), row)).is<LinkedListNode<Row>>();
the(linkedList.pop()).is<Row | undefined>();
the(linkedList.shift()).is<Row | undefined>();
the(linkedList.remove(valueOf<LinkedListNode<Row>>())).is<Row>();
the(linkedList.moveToFront(valueOf<LinkedListNode<Row>>())).is<LinkedList<Row>>();
the(linkedList.moveToBack(valueOf<LinkedListNode<Row>>())).is<LinkedList<Row>>();
the(linkedList.clear()).is<void>();
the(linkedList.values({ reverse: true })).is<IterableIterator<Row>>();
the(linkedList.keys()).is<IterableIterator<number>>();
the(linkedList.entries()).is<IterableIterator<[number, Row]>>();
the(linkedList.forEach((item) => item.id)).is<void>();
the(linkedList.clone()).is<LinkedList<Row>>();
the(linkedList.toJSON()).is<Row[]>();
the([...linkedList]).is<Row[]>();
accepts<typeof import('sheaves/LinkedList').default>(LinkedList);
export class MyLinkedList extends LinkedList<Row> { label = 0; owner = 0; hits = 0; stats = 0; listeners = 0; version = 0; parent = 0; data = 0; count = 0; total = 0; length = 0; override push(value: Row): LinkedListNode<Row> { return super.push(value); } override clear(): void { return super.clear(); } override values(options?: { reverse?: boolean; }): IterableIterator<Row> { return super.values(options); } override entries(): IterableIterator<[number, Row]> { return super.entries(); } override toJSON(): Row[] { return super.toJSON(); } }

// LruMap
the(new LruMap(pairs, { capacity: 2 })).is<LruMap<string, Row>>();
the(new LruMap<string, Row>(pairs, { capacity: 2 })).is<LruMap<string, Row>>();
the(lruMap.size).is<number>();
the(lruMap.weight).is<number>();
the(lruMap.first()).is<[string, Row] | undefined>();
the(lruMap.last()).is<[string, Row] | undefined>();
the(lruMap.set(text, row)).is<LruMap<string, Row>>();
the(lruMap.setAll(pairs)).is<LruMap<string, Row>>();
the(lruMap.resize(n)).is<LruMap<string, Row>>();
the(lruMap.get(text)).is<Row | undefined>();
the(lruMap.peek(text)).is<Row | undefined>();
the(lruMap.has(text)).is<boolean>();
the(lruMap.delete(text)).is<boolean>();
the(lruMap.deleteWhere((item) => item.id)).is<number>();
the(lruMap.clear()).is<void>();
the(lruMap.entries({ reverse: true })).is<IterableIterator<[string, Row]>>();
the(lruMap.keys({ reverse: true })).is<IterableIterator<string>>();
the(lruMap.values({ reverse: true })).is<IterableIterator<Row>>();
the(lruMap.getOrInsert(text, row)).is<Row>();
the(lruMap.getOrInsertComputed(text, () => row)).is<Row>();
the(lruMap.forEach((item) => item.id)).is<void>();
the(lruMap.clone()).is<LruMap<string, Row>>();
the(lruMap.toJSON()).is<[string, Row][]>();
the([...lruMap]).is<[string, Row][]>();
accepts<typeof import('sheaves/LruMap').default>(LruMap);
export class MyLruMap extends LruMap<string, Row> { label = 0; owner = 0; hits = 0; stats = 0; listeners = 0; version = 0; parent = 0; data = 0; count = 0; total = 0; length = 0; override set(key: string, value: Row): this { return super.set(key, value); } override get(key: string): Row | undefined { return super.get(key); } override delete(key: string): boolean { return super.delete(key); } override clear(): void { return super.clear(); } override entries(options?: { reverse?: boolean; }): IterableIterator<[string, Row]> { return super.entries(options); } override values(options?: { reverse?: boolean; }): IterableIterator<Row> { return super.values(options); } override toJSON(): [string, Row][] { return super.toJSON(); } }

// OrderedMap
the(new OrderedMap(pairs)).is<OrderedMap<string, Row>>();
the(new OrderedMap<string, Row>(pairs)).is<OrderedMap<string, Row>>();
the(new OrderedMap<string, Row>()).is<OrderedMap<string, Row>>();
the(orderedMap.size).is<number>();
the(orderedMap.get(text)).is<Row | undefined>();
the(orderedMap.has(text)).is<boolean>();
the(orderedMap.set(text, row)).is<OrderedMap<string, Row>>();
the(orderedMap.delete(text)).is<boolean>();
the(orderedMap.clear()).is<void>();
the(orderedMap.first()).is<[string, Row] | undefined>();
the(orderedMap.last()).is<[string, Row] | undefined>();
the(orderedMap.shift()).is<[string, Row] | undefined>();
the(orderedMap.pop()).is<[string, Row] | undefined>();
the(orderedMap.before(text)).is<[string, Row] | undefined>();
the(orderedMap.after(text)).is<[string, Row] | undefined>();
the(orderedMap.unshift(text, row)).is<OrderedMap<string, Row>>();
the(orderedMap.insertBefore(text, text, row)).is<OrderedMap<string, Row>>();
the(orderedMap.insertAfter(text, text, row)).is<OrderedMap<string, Row>>();
the(orderedMap.moveToFront(text)).is<OrderedMap<string, Row>>();
the(orderedMap.moveToBack(text)).is<OrderedMap<string, Row>>();
the(orderedMap.moveBefore(text, text)).is<OrderedMap<string, Row>>();
the(orderedMap.moveAfter(text, text)).is<OrderedMap<string, Row>>();
the(orderedMap.renameKey(text, text)).is<OrderedMap<string, Row>>();
the(orderedMap.at(n)).is<[string, Row] | undefined>();
the(orderedMap.indexOf(text)).is<number>();
the(orderedMap.insertAt(n, text, row)).is<OrderedMap<string, Row>>();
the(orderedMap.deleteAt(n)).is<[string, Row]>();
the(orderedMap.sort(() => 0)).is<OrderedMap<string, Row>>();
the(orderedMap.entries({ reverse: true })).is<IterableIterator<[string, Row]>>();
the(orderedMap.keys({ reverse: true })).is<IterableIterator<string>>();
the(orderedMap.values({ reverse: true })).is<IterableIterator<Row>>();
the(orderedMap.getOrInsert(text, row)).is<Row>();
the(orderedMap.getOrInsertComputed(text, () => row)).is<Row>();
the(orderedMap.setAll(pairs)).is<OrderedMap<string, Row>>();
the(orderedMap.deleteWhere((item) => item.id)).is<number>();
the(orderedMap.forEach((item) => item.id)).is<void>();
the(orderedMap.clone()).is<OrderedMap<string, Row>>();
the(orderedMap.toJSON()).is<[string, Row][]>();
the([...orderedMap]).is<[string, Row][]>();
accepts<typeof import('sheaves/OrderedMap').default>(OrderedMap);
export class MyOrderedMap extends OrderedMap<string, Row> { label = 0; owner = 0; hits = 0; stats = 0; listeners = 0; version = 0; parent = 0; data = 0; count = 0; total = 0; length = 0; override get(key: string): Row | undefined { return super.get(key); } override set(key: string, value: Row): this { return super.set(key, value); } override delete(key: string): boolean { return super.delete(key); } override clear(): void { return super.clear(); } override entries(options?: { from?: string | undefined; reverse?: boolean; } | undefined): IterableIterator<[string, Row]> { return super.entries(options); } override values(options?: { from?: string | undefined; reverse?: boolean; } | undefined): IterableIterator<Row> { return super.values(options); } override toJSON(): [string, Row][] { return super.toJSON(); } }

// OrderedSet
the(new OrderedSet(rows)).is<OrderedSet<Row>>();
the(new OrderedSet<Row>(rows)).is<OrderedSet<Row>>();
the(orderedSet.size).is<number>();
the(orderedSet.has(row)).is<boolean>();
the(orderedSet.add(row)).is<OrderedSet<Row>>();
the(orderedSet.addAll(rows)).is<OrderedSet<Row>>();
the(orderedSet.delete(row)).is<boolean>();
the(orderedSet.deleteWhere((item) => item.id)).is<number>();
the(orderedSet.clear()).is<void>();
the(orderedSet.first()).is<Row | undefined>();
the(orderedSet.last()).is<Row | undefined>();
the(orderedSet.shift()).is<Row | undefined>();
the(orderedSet.pop()).is<Row | undefined>();
the(orderedSet.before(row)).is<Row | undefined>();
the(orderedSet.after(row)).is<Row | undefined>();
the(orderedSet.unshift(row)).is<OrderedSet<Row>>();
the(orderedSet.insertBefore(row, row)).is<OrderedSet<Row>>();
the(orderedSet.insertAfter(row, row)).is<OrderedSet<Row>>();
the(orderedSet.moveToFront(row)).is<OrderedSet<Row>>();
the(orderedSet.moveToBack(row)).is<OrderedSet<Row>>();
the(orderedSet.moveBefore(row, row)).is<OrderedSet<Row>>();
the(orderedSet.moveAfter(row, row)).is<OrderedSet<Row>>();
the(orderedSet.renameKey(row, row)).is<OrderedSet<Row>>();
the(orderedSet.at(n)).is<Row | undefined>();
the(orderedSet.indexOf(row)).is<number>();
the(orderedSet.insertAt(n, row)).is<OrderedSet<Row>>();
the(orderedSet.deleteAt(n)).is<Row>();
the(orderedSet.sort(() => 0)).is<OrderedSet<Row>>();
the(orderedSet.union(new Set(rows))).is<OrderedSet<Row>>();
the(orderedSet.union<Row>(new Set(rows))).is<OrderedSet<Row>>();
the(orderedSet.intersection(new Set(rows))).is<OrderedSet<Row>>();
the(orderedSet.intersection<Row>(new Set(rows))).is<OrderedSet<Row>>();
the(orderedSet.difference(new Set(rows))).is<OrderedSet<Row>>();
the(orderedSet.symmetricDifference(new Set(rows))).is<OrderedSet<Row>>();
the(orderedSet.symmetricDifference<Row>(new Set(rows))).is<OrderedSet<Row>>();
the(orderedSet.isSubsetOf(new Set(rows))).is<boolean>();
the(orderedSet.isSupersetOf(new Set(rows))).is<boolean>();
the(orderedSet.isDisjointFrom(new Set(rows))).is<boolean>();
the(orderedSet.values({ reverse: true })).is<IterableIterator<Row>>();
the(orderedSet.keys({ reverse: true })).is<IterableIterator<Row>>();
the(orderedSet.entries({ reverse: true })).is<IterableIterator<[Row, Row]>>();
the(orderedSet.forEach((item) => item.id)).is<void>();
the(orderedSet.clone()).is<OrderedSet<Row>>();
the(orderedSet.toJSON()).is<Row[]>();
the([...orderedSet]).is<Row[]>();
accepts<typeof import('sheaves/OrderedSet').default>(OrderedSet);
export class MyOrderedSet extends OrderedSet<Row> { label = 0; owner = 0; hits = 0; stats = 0; listeners = 0; version = 0; parent = 0; data = 0; count = 0; total = 0; length = 0; override add(value: Row): this { return super.add(value); } override delete(value: Row): boolean { return super.delete(value); } override clear(): void { return super.clear(); } override values(options?: { from?: Row | undefined; reverse?: boolean; } | undefined): IterableIterator<Row> { return super.values(options); } override entries(options?: { from?: Row | undefined; reverse?: boolean; } | undefined): IterableIterator<[Row, Row]> { return super.entries(options); } override toJSON(): Row[] { return super.toJSON(); } }

// SortedList
the(new SortedList(rows, { compare: (a, b) => a.id - b.id })).is<SortedList<Row>>();
the(new SortedList<Row>(rows, { compare: (a, b) => a.id - b.id })).is<SortedList<Row>>();
the(new SortedList(rows, compareBy('id'))).is<SortedList<Row>>();
the(new SortedList<Row>(rows, compareBy('id'))).is<SortedList<Row>>();
the(sortedList.add(row)).is<SortedList<Row>>();
the(sortedList.addAll(rows)).is<SortedList<Row>>();
the(sortedList.delete(row)).is<boolean>();
the(sortedList.deleteWhere((item) => item.id)).is<number>();
the(sortedList.count(row)).is<number>();
the(sortedList.deleteRange({ reverse: true })).is<number>();
the(sortedList.shift()).is<Row | undefined>();
the(sortedList.pop()).is<Row | undefined>();
the(sortedList.clear()).is<void>();
the(sortedList.clone()).is<SortedList<Row>>();
the(sortedList.size).is<number>();
the(sortedList.has(row)).is<boolean>();
the(sortedList.first()).is<Row | undefined>();
the(sortedList.last()).is<Row | undefined>();
the(sortedList.at(n)).is<Row | undefined>();
the(sortedList.indexOf(row)).is<number>();
the(sortedList.floor(row)).is<Row | undefined>();
the(sortedList.ceiling(row)).is<Row | undefined>();
the(sortedList.lower(row)).is<Row | undefined>();
the(sortedList.higher(row)).is<Row | undefined>();
the(sortedList.countRange({ reverse: true })).is<number>();
the(sortedList.keys({ reverse: true })).is<IterableIterator<Row>>();
the(sortedList.values({ reverse: true })).is<IterableIterator<Row>>();
the(sortedList.entries({ reverse: true })).is<IterableIterator<[Row, Row]>>();
the(sortedList.forEach((item) => item.id)).is<void>();
the(sortedList.toJSON()).is<Row[]>();
the([...sortedList]).is<Row[]>();
accepts<typeof import('sheaves/SortedList').default>(SortedList);
export class MySortedList extends SortedList<Row> { label = 0; owner = 0; hits = 0; stats = 0; listeners = 0; version = 0; parent = 0; data = 0; total = 0; length = 0; override add(item: Row): this { return super.add(item); } override delete(item: Row): boolean { return super.delete(item); } override clear(): void { return super.clear(); } override values(range?: SortedRange<Row> | undefined): IterableIterator<Row> { return super.values(range); } override entries(range?: SortedRange<Row> | undefined): IterableIterator<[Row, Row]> { return super.entries(range); } override toJSON(): Row[] { return super.toJSON(); } }

// SortedMap
the(new SortedMap(pairs)).is<SortedMap<string, Row>>();
the(new SortedMap<string, Row>(pairs)).is<SortedMap<string, Row>>();
the(new SortedMap(pairs, compareNatural)).is<SortedMap<string, Row>>();
the(new SortedMap<string, Row>(pairs, compareNatural)).is<SortedMap<string, Row>>();
the(sortedMap.get(text)).is<Row | undefined>();
the(sortedMap.set(text, row)).is<SortedMap<string, Row>>();
the(sortedMap.setAll(pairs)).is<SortedMap<string, Row>>();
the(sortedMap.getOrInsert(text, row)).is<Row>();
the(sortedMap.getOrInsertComputed(text, () => row)).is<Row>();
the(sortedMap.delete(text)).is<boolean>();
the(sortedMap.deleteRange({ reverse: true })).is<number>();
the(sortedMap.deleteWhere((item) => item.id)).is<number>();
the(sortedMap.shift()).is<[string, Row] | undefined>();
the(sortedMap.pop()).is<[string, Row] | undefined>();
the(sortedMap.clear()).is<void>();
the(sortedMap.clone()).is<SortedMap<string, Row>>();
the(sortedMap.size).is<number>();
the(sortedMap.has(text)).is<boolean>();
the(sortedMap.first()).is<[string, Row] | undefined>();
the(sortedMap.last()).is<[string, Row] | undefined>();
the(sortedMap.at(n)).is<[string, Row] | undefined>();
the(sortedMap.indexOf(text)).is<number>();
the(sortedMap.floor(text)).is<[string, Row] | undefined>();
the(sortedMap.ceiling(text)).is<[string, Row] | undefined>();
the(sortedMap.lower(text)).is<[string, Row] | undefined>();
the(sortedMap.higher(text)).is<[string, Row] | undefined>();
the(sortedMap.countRange({ reverse: true })).is<number>();
the(sortedMap.keys({ reverse: true })).is<IterableIterator<string>>();
the(sortedMap.values({ reverse: true })).is<IterableIterator<Row>>();
the(sortedMap.entries({ reverse: true })).is<IterableIterator<[string, Row]>>();
the(sortedMap.forEach((item) => item.id)).is<void>();
the(sortedMap.toJSON()).is<[string, Row][]>();
the([...sortedMap]).is<[string, Row][]>();
accepts<typeof import('sheaves/SortedMap').default>(SortedMap);
export class MySortedMap extends SortedMap<string, Row> { label = 0; owner = 0; hits = 0; stats = 0; listeners = 0; version = 0; parent = 0; data = 0; count = 0; total = 0; length = 0; override get(key: string): Row | undefined { return super.get(key); } override set(key: string, value: Row): this { return super.set(key, value); } override delete(key: string): boolean { return super.delete(key); } override clear(): void { return super.clear(); } override values(range?: SortedRange<string> | undefined): IterableIterator<Row> { return super.values(range); } override entries(range?: SortedRange<string> | undefined): IterableIterator<[string, Row]> { return super.entries(range); } override toJSON(): [string, Row][] { return super.toJSON(); } }

// SortedSet
the(new SortedSet(rows, { compare: (a, b) => a.id - b.id })).is<SortedSet<Row>>();
the(new SortedSet<Row>(rows, { compare: (a, b) => a.id - b.id })).is<SortedSet<Row>>();
the(new SortedSet(texts, { compare: compareLocale('en') })).is<SortedSet<string>>();
the(new SortedSet<string>(texts, { compare: compareLocale('en') })).is<SortedSet<string>>();
the(sortedSet.add(row)).is<SortedSet<Row>>();
the(sortedSet.addAll(rows)).is<SortedSet<Row>>();
the(sortedSet.union(new Set(rows))).is<SortedSet<Row>>();
the(sortedSet.intersection(new Set(rows))).is<SortedSet<Row>>();
the(sortedSet.difference(new Set(rows))).is<SortedSet<Row>>();
the(sortedSet.symmetricDifference(new Set(rows))).is<SortedSet<Row>>();
the(sortedSet.isSubsetOf(new Set(rows))).is<boolean>();
the(sortedSet.isSupersetOf(new Set(rows))).is<boolean>();
the(sortedSet.isDisjointFrom(new Set(rows))).is<boolean>();
the(sortedSet.delete(row)).is<boolean>();
the(sortedSet.deleteRange({ reverse: true })).is<number>();
the(sortedSet.deleteWhere((item) => item.id)).is<number>();
the(sortedSet.shift()).is<Row | undefined>();
the(sortedSet.pop()).is<Row | undefined>();
the(sortedSet.clear()).is<void>();
the(sortedSet.clone()).is<SortedSet<Row>>();
the(sortedSet.size).is<number>();
the(sortedSet.has(row)).is<boolean>();
the(sortedSet.first()).is<Row | undefined>();
the(sortedSet.last()).is<Row | undefined>();
the(sortedSet.at(n)).is<Row | undefined>();
the(sortedSet.indexOf(row)).is<number>();
the(sortedSet.floor(row)).is<Row | undefined>();
the(sortedSet.ceiling(row)).is<Row | undefined>();
the(sortedSet.lower(row)).is<Row | undefined>();
the(sortedSet.higher(row)).is<Row | undefined>();
the(sortedSet.countRange({ reverse: true })).is<number>();
the(sortedSet.keys({ reverse: true })).is<IterableIterator<Row>>();
the(sortedSet.values({ reverse: true })).is<IterableIterator<Row>>();
the(sortedSet.entries({ reverse: true })).is<IterableIterator<[Row, Row]>>();
the(sortedSet.forEach((item) => item.id)).is<void>();
the(sortedSet.toJSON()).is<Row[]>();
the([...sortedSet]).is<Row[]>();
accepts<typeof import('sheaves/SortedSet').default>(SortedSet);
export class MySortedSet extends SortedSet<Row> { label = 0; owner = 0; hits = 0; stats = 0; listeners = 0; version = 0; parent = 0; data = 0; count = 0; total = 0; length = 0; override add(item: Row): this { return super.add(item); } override delete(key: Row): boolean { return super.delete(key); } override clear(): void { return super.clear(); } override values(range?: SortedRange<Row> | undefined): IterableIterator<Row> { return super.values(range); } override entries(range?: SortedRange<Row> | undefined): IterableIterator<[Row, Row]> { return super.entries(range); } override toJSON(): Row[] { return super.toJSON(); } }

// TtlMap
the(new TtlMap(pairs, { ttl: 5 })).is<TtlMap<string, Row>>();
the(new TtlMap<string, Row>(pairs, { ttl: 5 })).is<TtlMap<string, Row>>();
the(ttlMap.size).is<number>();
the(ttlMap.set(text, row, n)).is<TtlMap<string, Row>>();
the(ttlMap.setAll(pairs)).is<TtlMap<string, Row>>();
the(ttlMap.timeLeft(text)).is<number | undefined>();
the(ttlMap.get(text)).is<Row | undefined>();
the(ttlMap.peek(text)).is<Row | undefined>();
the(ttlMap.has(text)).is<boolean>();
the(ttlMap.delete(text)).is<boolean>();
the(ttlMap.deleteWhere((item) => item.id)).is<number>();
the(ttlMap.clear()).is<void>();
the(ttlMap.entries({ reverse: true })).is<IterableIterator<[string, Row]>>();
the(ttlMap.keys({ reverse: true })).is<IterableIterator<string>>();
the(ttlMap.values({ reverse: true })).is<IterableIterator<Row>>();
the(ttlMap.getOrInsert(text, row)).is<Row>();
the(ttlMap.getOrInsertComputed(text, () => row)).is<Row>();
the(ttlMap.forEach((item) => item.id)).is<void>();
the(ttlMap.clone()).is<TtlMap<string, Row>>();
the(ttlMap.toJSON()).is<[string, Row][]>();
the([...ttlMap]).is<[string, Row][]>();
accepts<typeof import('sheaves/TtlMap').default>(TtlMap);
export class MyTtlMap extends TtlMap<string, Row> { label = 0; owner = 0; hits = 0; stats = 0; listeners = 0; version = 0; parent = 0; data = 0; count = 0; total = 0; length = 0; override set(key: string, value: Row, ttl?: number): this { return super.set(key, value, ttl); } override get(key: string): Row | undefined { return super.get(key); } override delete(key: string): boolean { return super.delete(key); } override clear(): void { return super.clear(); } override entries(options?: { reverse?: boolean; }): IterableIterator<[string, Row]> { return super.entries(options); } override values(options?: { reverse?: boolean; }): IterableIterator<Row> { return super.values(options); } override toJSON(): [string, Row][] { return super.toJSON(); } }

// ValueSortedMap
the(new ValueSortedMap(pairs, (a, b) => a.id - b.id)).is<ValueSortedMap<string, Row>>();
the(new ValueSortedMap<string, Row>(pairs, (a, b) => a.id - b.id)).is<ValueSortedMap<string, Row>>();
the(valueSortedMap.size).is<number>();
the(valueSortedMap.get(text)).is<Row | undefined>();
the(valueSortedMap.has(text)).is<boolean>();
the(valueSortedMap.set(text, row)).is<ValueSortedMap<string, Row>>();
the(valueSortedMap.setAll(pairs)).is<ValueSortedMap<string, Row>>();
the(valueSortedMap.getOrInsert(text, row)).is<Row>();
the(valueSortedMap.getOrInsertComputed(text, () => row)).is<Row>();
the(valueSortedMap.delete(text)).is<boolean>();
the(valueSortedMap.deleteRange({ reverse: true })).is<number>();
the(valueSortedMap.deleteWhere((item) => item.id)).is<number>();
the(valueSortedMap.shift()).is<[string, Row] | undefined>();
the(valueSortedMap.pop()).is<[string, Row] | undefined>();
the(valueSortedMap.clear()).is<void>();
the(valueSortedMap.clone()).is<ValueSortedMap<string, Row>>();
the(valueSortedMap.first()).is<[string, Row] | undefined>();
the(valueSortedMap.last()).is<[string, Row] | undefined>();
the(valueSortedMap.at(n)).is<[string, Row] | undefined>();
the(valueSortedMap.indexOf(text)).is<number>();
the(valueSortedMap.countRange({ reverse: true })).is<number>();
the(valueSortedMap.keys({ reverse: true })).is<IterableIterator<string>>();
the(valueSortedMap.values({ reverse: true })).is<IterableIterator<Row>>();
the(valueSortedMap.entries({ reverse: true })).is<IterableIterator<[string, Row]>>();
the(valueSortedMap.forEach((item) => item.id)).is<void>();
the(valueSortedMap.toJSON()).is<[string, Row][]>();
the([...valueSortedMap]).is<[string, Row][]>();
accepts<typeof import('sheaves/ValueSortedMap').default>(ValueSortedMap);
export class MyValueSortedMap extends ValueSortedMap<string, Row> { label = 0; owner = 0; hits = 0; stats = 0; listeners = 0; version = 0; parent = 0; data = 0; count = 0; total = 0; length = 0; override get(key: string): Row | undefined { return super.get(key); } override set(key: string, value: Row): this { return super.set(key, value); } override delete(key: string): boolean { return super.delete(key); } override clear(): void { return super.clear(); } override values(range?: SortedRange<Row> | undefined): IterableIterator<Row> { return super.values(range); } override entries(range?: SortedRange<Row> | undefined): IterableIterator<[string, Row]> { return super.entries(range); } override toJSON(): [string, Row][] { return super.toJSON(); } }

// ImmutableList
the(new ImmutableList(rows)).is<ImmutableList<Row>>();
the(new ImmutableList<Row>(rows)).is<ImmutableList<Row>>();
the(immutableList.size).is<number>();
the(immutableList.at(n)).is<Row | undefined>();
the(immutableList.first()).is<Row | undefined>();
the(immutableList.last()).is<Row | undefined>();
the(immutableList.set(n, row)).is<ImmutableList<Row>>();
the(immutableList.update(n, (item) => item)).is<ImmutableList<Row>>();
the(immutableList.insertAt(n, row)).is<ImmutableList<Row>>();
the(immutableList.deleteAt(n)).is<ImmutableList<Row>>();
the(immutableList.push(row)).is<ImmutableList<Row>>();
the(immutableList.pop()).is<ImmutableList<Row>>();
the(immutableList.unshift(row)).is<ImmutableList<Row>>();
the(immutableList.shift()).is<ImmutableList<Row>>();
the(immutableList.slice(n, n)).is<ImmutableList<Row>>();
the(immutableList.concat(rows)).is<ImmutableList<Row>>();
the(immutableList.clear()).is<ImmutableList<Row>>();
the(immutableList.toBuilder()).is<ImmutableListBuilder<Row>>();
the(immutableList.keys()).is<IterableIterator<number>>();
the(immutableList.values({ reverse: true })).is<IterableIterator<Row>>();
the(immutableList.entries()).is<IterableIterator<[number, Row]>>();
the(immutableList.forEach((item) => item.id)).is<void>();
the(immutableList.toJSON()).is<Row[]>();
the([...immutableList]).is<Row[]>();
the(immutableListBuilder.at(n)).is<Row | undefined>();
the(immutableListBuilder.first()).is<Row | undefined>();
the(immutableListBuilder.last()).is<Row | undefined>();
the(immutableListBuilder.set(n, row)).is<ImmutableListBuilder<Row>>();
the(immutableListBuilder.update(n, (item) => item)).is<ImmutableListBuilder<Row>>();
the(immutableListBuilder.push(row)).is<number>();
the(immutableListBuilder.pushAll(rows)).is<number>();
the(immutableListBuilder.pop()).is<Row | undefined>();
the(immutableListBuilder.unshift(row)).is<number>();
the(immutableListBuilder.shift()).is<Row | undefined>();
the(immutableListBuilder.size).is<number>();
the(immutableListBuilder.build()).is<ImmutableList<Row>>();
the(immutableListBuilder.clone()).is<ImmutableListBuilder<Row>>();
the(immutableListBuilder.clear()).is<void>();
the(immutableListBuilder.keys()).is<IterableIterator<number>>();
the(immutableListBuilder.values()).is<IterableIterator<Row>>();
the(immutableListBuilder.entries()).is<IterableIterator<[number, Row]>>();
the(immutableListBuilder.forEach((item) => item.id)).is<void>();
the(immutableListBuilder.toJSON()).is<Row[]>();
the([...immutableListBuilder]).is<Row[]>();
accepts<typeof import('sheaves/ImmutableList').default>(ImmutableList);
export class MyImmutableList extends ImmutableList<Row> { label = 0; owner = 0; hits = 0; stats = 0; listeners = 0; parent = 0; data = 0; count = 0; total = 0; length = 0; override set(index: number, value: Row): ImmutableList<Row> { return super.set(index, value); } override push(value: Row): ImmutableList<Row> { return super.push(value); } override clear(): ImmutableList<Row> { return super.clear(); } override values(options?: { readonly from?: number; readonly reverse?: boolean; }): IterableIterator<Row> { return super.values(options); } override entries(): IterableIterator<[number, Row]> { return super.entries(); } override toJSON(): Row[] { return super.toJSON(); } }

// ImmutableMap
the(new ImmutableMap(pairs)).is<ImmutableMap<string, Row>>();
the(new ImmutableMap<string, Row>(pairs)).is<ImmutableMap<string, Row>>();
the(immutableMap.size).is<number>();
the(immutableMap.get(text)).is<Row | undefined>();
the(immutableMap.has(text)).is<boolean>();
the(immutableMap.set(text, row)).is<ImmutableMap<string, Row>>();
the(immutableMap.update(text, (item) => item ?? row)).is<ImmutableMap<string, Row>>();
the(immutableMap.delete(text)).is<ImmutableMap<string, Row>>();
the(immutableMap.merge(pairs)).is<ImmutableMap<string, Row>>();
the(immutableMap.clear()).is<ImmutableMap<string, Row>>();
the(immutableMap.toBuilder()).is<ImmutableMapBuilder<string, Row>>();
the(immutableMap.keys()).is<IterableIterator<string>>();
the(immutableMap.values()).is<IterableIterator<Row>>();
the(immutableMap.entries()).is<IterableIterator<[string, Row]>>();
the(immutableMap.forEach((item) => item.id)).is<void>();
the(immutableMap.toJSON()).is<[string, Row][]>();
the([...immutableMap]).is<[string, Row][]>();
the(immutableMapBuilder.get(text)).is<Row | undefined>();
the(immutableMapBuilder.has(text)).is<boolean>();
the(immutableMapBuilder.set(text, row)).is<ImmutableMapBuilder<string, Row>>();
the(immutableMapBuilder.setAll(pairs)).is<ImmutableMapBuilder<string, Row>>();
the(immutableMapBuilder.update(text, (item) => item ?? row)).is<ImmutableMapBuilder<string, Row>>();
the(immutableMapBuilder.getOrInsert(text, row)).is<Row>();
the(immutableMapBuilder.getOrInsertComputed(text, () => row)).is<Row>();
the(immutableMapBuilder.delete(text)).is<boolean>();
the(immutableMapBuilder.deleteWhere((item) => item.id)).is<number>();
the(immutableMapBuilder.size).is<number>();
the(immutableMapBuilder.build()).is<ImmutableMap<string, Row>>();
the(immutableMapBuilder.clone()).is<ImmutableMapBuilder<string, Row>>();
the(immutableMapBuilder.clear()).is<void>();
the(immutableMapBuilder.keys()).is<IterableIterator<string>>();
the(immutableMapBuilder.values()).is<IterableIterator<Row>>();
the(immutableMapBuilder.entries()).is<IterableIterator<[string, Row]>>();
the(immutableMapBuilder.forEach((item) => item.id)).is<void>();
the(immutableMapBuilder.toJSON()).is<[string, Row][]>();
the([...immutableMapBuilder]).is<[string, Row][]>();
accepts<typeof import('sheaves/ImmutableMap').default>(ImmutableMap);
export class MyImmutableMap extends ImmutableMap<string, Row> { label = 0; owner = 0; hits = 0; stats = 0; listeners = 0; parent = 0; data = 0; count = 0; total = 0; length = 0; override get(key: string): Row | undefined { return super.get(key); } override set(key: string, value: Row): ImmutableMap<string, Row> { return super.set(key, value); } override delete(key: string): ImmutableMap<string, Row> { return super.delete(key); } override clear(): ImmutableMap<string, Row> { return super.clear(); } override values(): IterableIterator<Row> { return super.values(); } override entries(): IterableIterator<[string, Row]> { return super.entries(); } override toJSON(): [string, Row][] { return super.toJSON(); } }

// ImmutableSet
the(new ImmutableSet(rows)).is<ImmutableSet<Row>>();
the(new ImmutableSet<Row>(rows)).is<ImmutableSet<Row>>();
the(new ImmutableSet(rows, { hash: (item) => item.id, equals: (a, b) => a.id === b.id })).is<ImmutableSet<Row>>();
the(new ImmutableSet<Row>(rows, { hash: (item) => item.id, equals: (a, b) => a.id === b.id })).is<ImmutableSet<Row>>();
the(immutableSet.size).is<number>();
the(immutableSet.has(row)).is<boolean>();
the(immutableSet.add(row)).is<ImmutableSet<Row>>();
the(immutableSet.delete(row)).is<ImmutableSet<Row>>();
the(immutableSet.union(rows)).is<ImmutableSet<Row>>();
the(immutableSet.intersect(rows)).is<ImmutableSet<Row>>();
the(immutableSet.difference(rows)).is<ImmutableSet<Row>>();
the(immutableSet.clear()).is<ImmutableSet<Row>>();
the(immutableSet.toBuilder()).is<ImmutableSetBuilder<Row>>();
the(immutableSet.keys()).is<IterableIterator<Row>>();
the(immutableSet.values()).is<IterableIterator<Row>>();
the(immutableSet.entries()).is<IterableIterator<[Row, Row]>>();
the(immutableSet.forEach((item) => item.id)).is<void>();
the(immutableSet.toJSON()).is<Row[]>();
the([...immutableSet]).is<Row[]>();
the(immutableSetBuilder.has(row)).is<boolean>();
the(immutableSetBuilder.add(row)).is<ImmutableSetBuilder<Row>>();
the(immutableSetBuilder.addAll(rows)).is<ImmutableSetBuilder<Row>>();
the(immutableSetBuilder.delete(row)).is<boolean>();
the(immutableSetBuilder.deleteWhere((item) => item.id)).is<number>();
the(immutableSetBuilder.size).is<number>();
the(immutableSetBuilder.build()).is<ImmutableSet<Row>>();
the(immutableSetBuilder.clone()).is<ImmutableSetBuilder<Row>>();
the(immutableSetBuilder.clear()).is<void>();
the(immutableSetBuilder.keys()).is<IterableIterator<Row>>();
the(immutableSetBuilder.values()).is<IterableIterator<Row>>();
the(immutableSetBuilder.entries()).is<IterableIterator<[Row, Row]>>();
the(immutableSetBuilder.forEach((item) => item.id)).is<void>();
the(immutableSetBuilder.toJSON()).is<Row[]>();
the([...immutableSetBuilder]).is<Row[]>();
accepts<typeof import('sheaves/ImmutableSet').default>(ImmutableSet);
export class MyImmutableSet extends ImmutableSet<Row> { label = 0; owner = 0; hits = 0; stats = 0; listeners = 0; parent = 0; data = 0; count = 0; total = 0; length = 0; override add(item: Row): ImmutableSet<Row> { return super.add(item); } override delete(item: Row): ImmutableSet<Row> { return super.delete(item); } override clear(): ImmutableSet<Row> { return super.clear(); } override values(): IterableIterator<Row> { return super.values(); } override entries(): IterableIterator<[Row, Row]> { return super.entries(); } override toJSON(): Row[] { return super.toJSON(); } }

// ImmutableSortedMap
the(new ImmutableSortedMap(pairs)).is<ImmutableSortedMap<string, Row>>();
the(new ImmutableSortedMap<string, Row>(pairs)).is<ImmutableSortedMap<string, Row>>();
the(immutableSortedMap.get(text)).is<Row | undefined>();
the(immutableSortedMap.set(text, row)).is<ImmutableSortedMap<string, Row>>();
the(immutableSortedMap.update(text, (item) => item ?? row)).is<ImmutableSortedMap<string, Row>>();
the(immutableSortedMap.merge(pairs)).is<ImmutableSortedMap<string, Row>>();
the(immutableSortedMap.toBuilder()).is<ImmutableSortedMapBuilder<string, Row>>();
the(immutableSortedMap.delete(text)).is<ImmutableSortedMap<string, Row>>();
the(immutableSortedMap.deleteRange({ reverse: true })).is<ImmutableSortedMap<string, Row>>();
the(immutableSortedMap.clear()).is<ImmutableSortedMap<string, Row>>();
the(immutableSortedMap.size).is<number>();
the(immutableSortedMap.has(text)).is<boolean>();
the(immutableSortedMap.first()).is<[string, Row] | undefined>();
the(immutableSortedMap.last()).is<[string, Row] | undefined>();
the(immutableSortedMap.at(n)).is<[string, Row] | undefined>();
the(immutableSortedMap.indexOf(text)).is<number>();
the(immutableSortedMap.floor(text)).is<[string, Row] | undefined>();
the(immutableSortedMap.ceiling(text)).is<[string, Row] | undefined>();
the(immutableSortedMap.lower(text)).is<[string, Row] | undefined>();
the(immutableSortedMap.higher(text)).is<[string, Row] | undefined>();
the(immutableSortedMap.countRange({ reverse: true })).is<number>();
the(immutableSortedMap.keys({ reverse: true })).is<IterableIterator<string>>();
the(immutableSortedMap.values({ reverse: true })).is<IterableIterator<Row>>();
the(immutableSortedMap.entries({ reverse: true })).is<IterableIterator<[string, Row]>>();
the(immutableSortedMap.forEach((item) => item.id)).is<void>();
the(immutableSortedMap.toJSON()).is<[string, Row][]>();
the([...immutableSortedMap]).is<[string, Row][]>();
the(immutableSortedMapBuilder.get(text)).is<Row | undefined>();
the(immutableSortedMapBuilder.set(text, row)).is<ImmutableSortedMapBuilder<string, Row>>();
the(immutableSortedMapBuilder.setAll(pairs)).is<ImmutableSortedMapBuilder<string, Row>>();
the(immutableSortedMapBuilder.getOrInsert(text, row)).is<Row>();
the(immutableSortedMapBuilder.getOrInsertComputed(text, () => row)).is<Row>();
the(immutableSortedMapBuilder.delete(text)).is<boolean>();
the(immutableSortedMapBuilder.deleteRange({ reverse: true })).is<number>();
the(immutableSortedMapBuilder.deleteWhere((item) => item.id)).is<number>();
the(immutableSortedMapBuilder.shift()).is<[string, Row] | undefined>();
the(immutableSortedMapBuilder.pop()).is<[string, Row] | undefined>();
the(immutableSortedMapBuilder.clear()).is<void>();
the(immutableSortedMapBuilder.clone()).is<ImmutableSortedMapBuilder<string, Row>>();
the(immutableSortedMapBuilder.size).is<number>();
the(immutableSortedMapBuilder.has(text)).is<boolean>();
the(immutableSortedMapBuilder.first()).is<[string, Row] | undefined>();
the(immutableSortedMapBuilder.last()).is<[string, Row] | undefined>();
the(immutableSortedMapBuilder.at(n)).is<[string, Row] | undefined>();
the(immutableSortedMapBuilder.indexOf(text)).is<number>();
the(immutableSortedMapBuilder.floor(text)).is<[string, Row] | undefined>();
the(immutableSortedMapBuilder.ceiling(text)).is<[string, Row] | undefined>();
the(immutableSortedMapBuilder.lower(text)).is<[string, Row] | undefined>();
the(immutableSortedMapBuilder.higher(text)).is<[string, Row] | undefined>();
the(immutableSortedMapBuilder.countRange({ reverse: true })).is<number>();
the(immutableSortedMapBuilder.keys({ reverse: true })).is<IterableIterator<string>>();
the(immutableSortedMapBuilder.values({ reverse: true })).is<IterableIterator<Row>>();
the(immutableSortedMapBuilder.entries({ reverse: true })).is<IterableIterator<[string, Row]>>();
the(immutableSortedMapBuilder.forEach((item) => item.id)).is<void>();
the(immutableSortedMapBuilder.toJSON()).is<[string, Row][]>();
the(immutableSortedMapBuilder.build()).is<ImmutableSortedMap<string, Row>>();
the([...immutableSortedMapBuilder]).is<[string, Row][]>();
accepts<typeof import('sheaves/ImmutableSortedMap').default>(ImmutableSortedMap);
export class MyImmutableSortedMap extends ImmutableSortedMap<string, Row> { label = 0; owner = 0; hits = 0; stats = 0; listeners = 0; version = 0; parent = 0; data = 0; count = 0; total = 0; length = 0; override get(key: string): Row | undefined { return super.get(key); } override set(key: string, value: Row): this { return super.set(key, value); } override delete(key: string): this { return super.delete(key); } override clear(): this { return super.clear(); } override values(range?: SortedRange<string> | undefined): IterableIterator<Row> { return super.values(range); } override entries(range?: SortedRange<string> | undefined): IterableIterator<[string, Row]> { return super.entries(range); } override toJSON(): [string, Row][] { return super.toJSON(); } }

// ImmutableSortedSet
the(new ImmutableSortedSet(rows, (a, b) => a.id - b.id)).is<ImmutableSortedSet<Row>>();
the(new ImmutableSortedSet<Row>(rows, (a, b) => a.id - b.id)).is<ImmutableSortedSet<Row>>();
the(immutableSortedSet.add(row)).is<ImmutableSortedSet<Row>>();
the(immutableSortedSet.union(rows)).is<ImmutableSortedSet<Row>>();
the(immutableSortedSet.intersect(rows)).is<ImmutableSortedSet<Row>>();
the(immutableSortedSet.difference(rows)).is<ImmutableSortedSet<Row>>();
the(immutableSortedSet.toBuilder()).is<ImmutableSortedSetBuilder<Row>>();
the(immutableSortedSet.delete(row)).is<ImmutableSortedSet<Row>>();
the(immutableSortedSet.deleteRange({ reverse: true })).is<ImmutableSortedSet<Row>>();
the(immutableSortedSet.clear()).is<ImmutableSortedSet<Row>>();
the(immutableSortedSet.size).is<number>();
the(immutableSortedSet.has(row)).is<boolean>();
the(immutableSortedSet.first()).is<Row | undefined>();
the(immutableSortedSet.last()).is<Row | undefined>();
the(immutableSortedSet.at(n)).is<Row | undefined>();
the(immutableSortedSet.indexOf(row)).is<number>();
the(immutableSortedSet.floor(row)).is<Row | undefined>();
the(immutableSortedSet.ceiling(row)).is<Row | undefined>();
the(immutableSortedSet.lower(row)).is<Row | undefined>();
the(immutableSortedSet.higher(row)).is<Row | undefined>();
the(immutableSortedSet.countRange({ reverse: true })).is<number>();
the(immutableSortedSet.keys({ reverse: true })).is<IterableIterator<Row>>();
the(immutableSortedSet.values({ reverse: true })).is<IterableIterator<Row>>();
the(immutableSortedSet.entries({ reverse: true })).is<IterableIterator<[Row, Row]>>();
the(immutableSortedSet.forEach((item) => item.id)).is<void>();
the(immutableSortedSet.toJSON()).is<Row[]>();
the([...immutableSortedSet]).is<Row[]>();
the(immutableSortedSetBuilder.add(row)).is<ImmutableSortedSetBuilder<Row>>();
the(immutableSortedSetBuilder.addAll(rows)).is<ImmutableSortedSetBuilder<Row>>();
the(immutableSortedSetBuilder.union(new Set(rows))).is<ImmutableSortedSetBuilder<Row>>();
the(immutableSortedSetBuilder.intersection(new Set(rows))).is<ImmutableSortedSetBuilder<Row>>();
the(immutableSortedSetBuilder.difference(new Set(rows))).is<ImmutableSortedSetBuilder<Row>>();
the(immutableSortedSetBuilder.symmetricDifference(new Set(rows))).is<ImmutableSortedSetBuilder<Row>>();
the(immutableSortedSetBuilder.isSubsetOf(new Set(rows))).is<boolean>();
the(immutableSortedSetBuilder.isSupersetOf(new Set(rows))).is<boolean>();
the(immutableSortedSetBuilder.isDisjointFrom(new Set(rows))).is<boolean>();
the(immutableSortedSetBuilder.delete(row)).is<boolean>();
the(immutableSortedSetBuilder.deleteRange({ reverse: true })).is<number>();
the(immutableSortedSetBuilder.deleteWhere((item) => item.id)).is<number>();
the(immutableSortedSetBuilder.shift()).is<Row | undefined>();
the(immutableSortedSetBuilder.pop()).is<Row | undefined>();
the(immutableSortedSetBuilder.clear()).is<void>();
the(immutableSortedSetBuilder.clone()).is<ImmutableSortedSetBuilder<Row>>();
the(immutableSortedSetBuilder.size).is<number>();
the(immutableSortedSetBuilder.has(row)).is<boolean>();
the(immutableSortedSetBuilder.first()).is<Row | undefined>();
the(immutableSortedSetBuilder.last()).is<Row | undefined>();
the(immutableSortedSetBuilder.at(n)).is<Row | undefined>();
the(immutableSortedSetBuilder.indexOf(row)).is<number>();
the(immutableSortedSetBuilder.floor(row)).is<Row | undefined>();
the(immutableSortedSetBuilder.ceiling(row)).is<Row | undefined>();
the(immutableSortedSetBuilder.lower(row)).is<Row | undefined>();
the(immutableSortedSetBuilder.higher(row)).is<Row | undefined>();
the(immutableSortedSetBuilder.countRange({ reverse: true })).is<number>();
the(immutableSortedSetBuilder.keys({ reverse: true })).is<IterableIterator<Row>>();
the(immutableSortedSetBuilder.values({ reverse: true })).is<IterableIterator<Row>>();
the(immutableSortedSetBuilder.entries({ reverse: true })).is<IterableIterator<[Row, Row]>>();
the(immutableSortedSetBuilder.forEach((item) => item.id)).is<void>();
the(immutableSortedSetBuilder.toJSON()).is<Row[]>();
the(immutableSortedSetBuilder.build()).is<ImmutableSortedSet<Row>>();
the([...immutableSortedSetBuilder]).is<Row[]>();
accepts<typeof import('sheaves/ImmutableSortedSet').default>(ImmutableSortedSet);
export class MyImmutableSortedSet extends ImmutableSortedSet<Row> { label = 0; owner = 0; hits = 0; stats = 0; listeners = 0; version = 0; parent = 0; data = 0; count = 0; total = 0; length = 0; override add(item: Row): this { return super.add(item); } override delete(key: Row): this { return super.delete(key); } override clear(): this { return super.clear(); } override values(range?: SortedRange<Row> | undefined): IterableIterator<Row> { return super.values(range); } override entries(range?: SortedRange<Row> | undefined): IterableIterator<[Row, Row]> { return super.entries(range); } override toJSON(): Row[] { return super.toJSON(); } }

// Generic code, narrowing, options read from a signature, and what emitted declarations say.
accepts(<T>(items: T[], getKey: (item: T) => unknown): T[] => sortBy(uniqBy(items, getKey), getKey));
accepts(<T, K extends keyof T>(items: T[], key: K): T[] => uniqBy(items, key));
accepts(<T, K extends keyof T>(items: T[], key: K): T[] => orderBy(items, key, 'desc'));
accepts(<T extends Row>(items: T[]): T[] => sortBy(uniqBy(items, 'id'), 'name'));
accepts(<T extends Row>(items: T[]): T | undefined => maxBy(items, 'id'));
accepts(<T extends Row>(a: T[], b: T[]): T[] => differenceBy(a, b, 'id'));
accepts(<T, K extends string>(items: T[], getKey: (item: T) => K): Partial<Record<K, T[]>> => groupBy(items, getKey));
accepts(<T, K>(items: T[], getKey: (item: T) => K): Map<K, T[]> => maps.groupBy(items, getKey));
accepts(<T, R>(items: T[], fn: (item: T) => R): R[] => map(items, fn));
accepts(<T>(items: T[], test: (item: T) => boolean): [T[], T[]] => partition(items, test));
accepts(<T>(items: (T | undefined)[]): T[] => filter(items, isNotNil));
accepts(<T>(items: T | T[]): T[] => castArray(items));
accepts(<T extends object, K extends keyof T>(item: T, keys: K[]): Pick<T, K> => pick(item, keys));
accepts(<T extends Row>(item: T): Omit<T, 'id'> => omit(item, ['id']));
accepts(<T extends object>(item: T): Partial<T> => pickBy(item, Boolean));
accepts(<T extends object>(items: T[]): T => mergeAll(items));
accepts(<V>(object: Record<string, V>): V[] => values(object));
accepts(<V>(object: Record<string, V>): Record<string, V[]> => mapValues(object, (item) => [item]));
accepts(<A extends unknown[], R>(fn: (...args: A) => R): ((...args: A) => R) => memoize(once(fn)));
accepts(<A extends unknown[], R>(fn: (...args: A) => R): Paced<A, R> => debounce(fn, 5));
accepts(<K, V>(entries: [K, V][]): maps.MapLike<K, V> => new SortedMap(entries));
accepts((item: string | string[]): string => (isArray(item) ? item.join() : item));
accepts((item: Row | readonly Row[]): number => (isArray(item) ? item.length : item.id));
accepts((item: Row | Map<string, Row>): number => (isMap(item) ? item.size : item.id));
accepts((item: Row | ReadonlySet<Row>): number => (isSet(item) ? item.size : item.id));
accepts((item: Row | Date): number => (isPlainObject(item) ? 0 : isDate(item) ? item.getTime() : item.id));
accepts((item: Row | null): number => (isNil(item) ? 0 : item.id));
accepts((items: Row[]): number => (every(items, isSale) ? items[0].price : 0));
accepts((options: Parameters<typeof debounce>[2]) => options?.maxWait);
accepts((options: Parameters<typeof mapAsync>[2]) => options?.concurrency);
accepts((options: Parameters<typeof mergeDeep>[2]) => options?.arrays);
accepts((options: ConstructorParameters<typeof LruMap<string, Row>>[1]) => options?.capacity);
the(valueOf<'id'[][]>().reduce(omit, valueOf<Partial<Row>>())).is<Partial<Row>>();
the(texts.map(camelCase)).is<string[]>();
accepts(class extends Heap<Row> { constructor() { super([], { compare: (a, b) => a.id - b.id }); } });
accepts(class<T> extends Deque<T> { peek(): T | undefined { return this.first(); } });
accepts(class<K, V> extends OrderedMap<K, V> { override set(key: K, item: V): this { return super.set(key, item); } });
the(valueOf<import('sheaves/internal/names/PropertyName').PropertyAt<Row, 'address.city'>>()).is<string>();
accepts<import('sheaves/internal/names/PropertyName').PropertyName<Row, 'address.city'>>('address.city');
accepts<import('sheaves/internal/math/internal/NumberName').NumberName<Row, 'id'>>('id');
the(valueOf<import('sheaves/internal/paths/pathTypes').ValueAt<Row, 'tags[0]'>>()).is<string | undefined>();
the(valueOf<import('sheaves/internal/objects/Grouped').Grouped<'a', Row>>().a).is<Row | undefined>();
the(valueOf<import('sheaves/internal/objects/Keyed').Keyed<string, Row>>()).is<Record<string, Row>>();
the(valueOf<import('sheaves/internal/object/internal/propertyTypes').WithValues<Row, Date>>().id).is<Date>();
the(valueOf<import('sheaves/internal/object/internal/propertyTypes').PropertyValue<Note>>()).is<string | number>();
the(valueOf<import('sheaves/internal/values/Narrowed').Narrowed<Row | string, string>>()).is<string>();
the(valueOf<import('sheaves/internal/iter/internal/canOpen').OpenedItem<Row[]>>()).is<Row>();
the(valueOf<import('sheaves/internal/async/types').AsyncItem<AsyncIterable<Row>>>()).is<Row>();

// The public types, by every path.
valueOf<import('sheaves/flattenDeep').DeepArrayItem<any>>();
valueOf<import('sheaves/flattenDeep').DeepArrayItem<any, any>>();
valueOf<import('sheaves/compareBy').SortOrder>();
valueOf<import('sheaves/compareBy').SortOrder<any>>();
valueOf<import('sheaves/orderBy').SortKey<any>>();
valueOf<import('sheaves/orderBy').SortOrder>();
valueOf<import('sheaves/orderBy').SortOrder<any>>();
valueOf<import('sheaves/sort').Comparator<any>>();
valueOf<import('sheaves/sortBy').SortKey<any>>();
valueOf<import('sheaves/findAllPalindromes').PalindromeSearchOptions>();
valueOf<import('sheaves/isPalindrome').PalindromeOptions>();
valueOf<import('sheaves/applyDiff').DeepChange>();
valueOf<import('sheaves/diffDeep').DeepDifference>();
valueOf<import('sheaves/mergeAll').MergedAll<any>>();
valueOf<import('sheaves/mergeAll').MergedAll<any, any>>();
valueOf<import('sheaves/mergeDeep').MergeDeepOptions>();
valueOf<import('sheaves/mergeDeep').MergedDeep<any, any>>();
valueOf<import('sheaves/toNative').Native<any>>();
valueOf<import('sheaves/camelCase').CaseOptions>();
valueOf<import('sheaves/truncate').TruncateOptions>();
valueOf<import('sheaves/parseJson').OrderedJson>();
valueOf<import('sheaves/parseJson').OrderedJson<any>>();
valueOf<import('sheaves/parseJson').ParseJsonOptions>();
valueOf<import('sheaves/parseJson').ParseJsonError>();
valueOf<import('sheaves/stringifyJson').StringifyJsonOptions>();
valueOf<import('sheaves/debounce').DebounceOptions>();
valueOf<import('sheaves/debounce').Paced<any, any>>();
valueOf<import('sheaves/debounce').Paced<any, any, any>>();
valueOf<import('sheaves/memoize').MemoizeCache>();
valueOf<import('sheaves/memoize').MemoizeCache<any>>();
valueOf<import('sheaves/memoize').MemoizeCache<any, any>>();
valueOf<import('sheaves/memoize').MemoizeOptions<any, any>>();
valueOf<import('sheaves/throttle').ThrottleOptions>();
valueOf<import('sheaves/mapAsync').AsyncSource<any>>();
valueOf<import('sheaves/mapAsync').ConcurrencyOptions>();
valueOf<import('sheaves/retry').RetryOptions>();
valueOf<import('sheaves/lazy').LazyChain<any>>();
valueOf<import('sheaves/lazyAsync').AsyncIterOptions>();
valueOf<import('sheaves/lazyAsync').LazyAsyncChain<any>>();
valueOf<import('sheaves/LinkedList').LinkedListNode<any>>();
valueOf<import('sheaves/SortedMap').SortedRange<any>>();
valueOf<import('sheaves/SortedMap').SortedOptions<any>>();
valueOf<import('sheaves/ImmutableList').ImmutableListBuilder<any>>();
valueOf<import('sheaves/ImmutableMap').HashOptions<any>>();
valueOf<import('sheaves/ImmutableMap').ImmutableMapBuilder<any, any>>();
valueOf<import('sheaves/ImmutableSet').HashOptions<any>>();
valueOf<import('sheaves/ImmutableSet').ImmutableSetBuilder<any>>();
valueOf<import('sheaves/ImmutableSortedMap').ImmutableSortedMapBuilder<any, any>>();
valueOf<import('sheaves/ImmutableSortedSet').ImmutableSortedSetBuilder<any>>();
valueOf<import('sheaves/maps/filter').MapLike<any, any>>();
valueOf<import('sheaves/iter/peekable').PeekableIterator<any>>();
valueOf<import('sheaves/asyncIter/channel').Channel<any>>();
valueOf<import('sheaves/maps').MapLike<any, any>>();
valueOf<import('sheaves/iter').PeekableIterator<any>>();
valueOf<import('sheaves/asyncIter').Channel<any>>();
valueOf<import('sheaves').DeepArrayItem<any>>();
valueOf<import('sheaves').DeepArrayItem<any, any>>();
valueOf<import('sheaves').SortOrder>();
valueOf<import('sheaves').SortOrder<any>>();
valueOf<import('sheaves').SortKey<any>>();
valueOf<import('sheaves').Comparator<any>>();
valueOf<import('sheaves').PalindromeSearchOptions>();
valueOf<import('sheaves').PalindromeOptions>();
valueOf<import('sheaves').DeepChange>();
valueOf<import('sheaves').DeepDifference>();
valueOf<import('sheaves').MergedAll<any>>();
valueOf<import('sheaves').MergedAll<any, any>>();
valueOf<import('sheaves').MergeDeepOptions>();
valueOf<import('sheaves').MergedDeep<any, any>>();
valueOf<import('sheaves').Native<any>>();
valueOf<import('sheaves').CaseOptions>();
valueOf<import('sheaves').TruncateOptions>();
valueOf<import('sheaves').OrderedJson>();
valueOf<import('sheaves').OrderedJson<any>>();
valueOf<import('sheaves').ParseJsonOptions>();
valueOf<import('sheaves').ParseJsonError>();
valueOf<import('sheaves').StringifyJsonOptions>();
valueOf<import('sheaves').DebounceOptions>();
valueOf<import('sheaves').Paced<any, any>>();
valueOf<import('sheaves').Paced<any, any, any>>();
valueOf<import('sheaves').MemoizeCache>();
valueOf<import('sheaves').MemoizeCache<any>>();
valueOf<import('sheaves').MemoizeCache<any, any>>();
valueOf<import('sheaves').MemoizeOptions<any, any>>();
valueOf<import('sheaves').ThrottleOptions>();
valueOf<import('sheaves').AsyncSource<any>>();
valueOf<import('sheaves').ConcurrencyOptions>();
valueOf<import('sheaves').RetryOptions>();
valueOf<import('sheaves').LazyChain<any>>();
valueOf<import('sheaves').AsyncIterOptions>();
valueOf<import('sheaves').LazyAsyncChain<any>>();
valueOf<import('sheaves').LinkedListNode<any>>();
valueOf<import('sheaves').SortedRange<any>>();
valueOf<import('sheaves').SortedOptions<any>>();
valueOf<import('sheaves').ImmutableListBuilder<any>>();
valueOf<import('sheaves').HashOptions<any>>();
valueOf<import('sheaves').ImmutableMapBuilder<any, any>>();
valueOf<import('sheaves').ImmutableSetBuilder<any>>();
valueOf<import('sheaves').ImmutableSortedMapBuilder<any, any>>();
valueOf<import('sheaves').ImmutableSortedSetBuilder<any>>();

// The helper types that public signatures reach. Users' emitted declarations name them.
valueOf<import('sheaves/internal/async/types').AsyncItem<any>>();
valueOf<import('sheaves/internal/async/types').AsyncIterOptions>();
valueOf<import('sheaves/internal/async/types').AsyncOpened<any>>();
valueOf<import('sheaves/internal/async/types').AsyncSource<any>>();
valueOf<import('sheaves/internal/async/types').ConcurrencyOptions>();
valueOf<import('sheaves/internal/async/types').Signal>();
valueOf<import('sheaves/internal/async/types').Task<any, any>>();
valueOf<import('sheaves/internal/async/types').WebStream<any>>();
valueOf<import('sheaves/internal/btree/range').SortedRange<any>>();
valueOf<import('sheaves/internal/collections/internal/CacheContainer').CacheContainer<any, any>>();
valueOf<import('sheaves/internal/collections/internal/KeyedContainer').KeyedContainer<any, any>>();
valueOf<import('sheaves/internal/collections/internal/ListContainer').ListContainer<any>>();
valueOf<import('sheaves/internal/collections/internal/MutableContainer').MutableContainer<any, any, any>>();
valueOf<import('sheaves/internal/collections/internal/MutableSortedContainer').MutableSortedContainer<any, any, any>>();
valueOf<import('sheaves/internal/containers/BaseContainer').BaseContainer<any>>();
valueOf<import('sheaves/internal/containers/setAlgebra').SetLike<any>>();
valueOf<import('sheaves/internal/containers/setAlgebra').SetOperand<any>>();
valueOf<import('sheaves/internal/function/internal/MemoizeOptions').MemoizeCache<any, any>>();
valueOf<import('sheaves/internal/function/internal/MemoizeOptions').MemoizeCache<any>>();
valueOf<import('sheaves/internal/function/internal/MemoizeOptions').MemoizeCache>();
valueOf<import('sheaves/internal/function/internal/MemoizeOptions').MemoizeOptions<any, any>>();
valueOf<import('sheaves/internal/function/internal/Paced').DebounceOptions>();
valueOf<import('sheaves/internal/function/internal/Paced').Paced<any, any, any>>();
valueOf<import('sheaves/internal/function/internal/Paced').Paced<any, any>>();
valueOf<import('sheaves/internal/function/internal/Paced').ThrottleOptions>();
valueOf<import('sheaves/internal/immutable/internal/Builder').Builder<any, any, any, any, any>>();
valueOf<import('sheaves/internal/immutable/internal/Builder').Core<any>>();
valueOf<import('sheaves/internal/immutable/internal/Builder').Version<any, any, any>>();
valueOf<import('sheaves/internal/immutable/internal/HashTrie').HashTrie>();
valueOf<import('sheaves/internal/immutable/internal/ImmutableSortedContainer').ImmutableSortedContainer<any, any, any>>();
valueOf<import('sheaves/internal/immutable/internal/LeafTrie').LeafTrie>();
valueOf<import('sheaves/internal/immutable/internal/ListBuilder').ListBuilder<any, any>>();
valueOf<import('sheaves/internal/immutable/internal/MapBuilder').MapBuilder<any, any, any>>();
valueOf<import('sheaves/internal/immutable/internal/SetBuilder').SetBuilder<any, any>>();
valueOf<import('sheaves/internal/immutable/internal/Vector').Vector>();
valueOf<import('sheaves/internal/immutable/internal/keyRules').HashOptions<any>>();
valueOf<import('sheaves/internal/immutable/internal/keyRules').KeyRules>();
valueOf<import('sheaves/internal/immutable/internal/nodes').Owner>();
valueOf<import('sheaves/internal/immutable/internal/nodes').Slots>();
valueOf<import('sheaves/internal/iter/internal/canOpen').OpenedItem<any>>();
valueOf<import('sheaves/internal/iteration/WindowOptions').WindowOptions>();
valueOf<import('sheaves/internal/lazy/internal/LazyAsyncChain').LazyAsyncChain<any>>();
valueOf<import('sheaves/internal/lazy/internal/LazyChain').LazyChain<any>>();
valueOf<import('sheaves/internal/maps/internal/listedKeys').ListOrKey<any>>();
valueOf<import('sheaves/internal/maps/internal/types').MapLike<any, any>>();
valueOf<import('sheaves/internal/math/internal/NumberName').NumberName<any, any, any>>();
valueOf<import('sheaves/internal/math/internal/NumberName').NumberName<any, any>>();
valueOf<import('sheaves/internal/names/GetKey').GetKey<any, any>>();
valueOf<import('sheaves/internal/names/GetKey').GetKey<any>>();
valueOf<import('sheaves/internal/names/PropertyName').PropertyAt<any, any>>();
valueOf<import('sheaves/internal/names/PropertyName').PropertyName<any, any>>();
valueOf<import('sheaves/internal/names/PropertyName').PropertyName<any>>();
valueOf<import('sheaves/internal/object/internal/listKeys').KeyList<any>>();
valueOf<import('sheaves/internal/object/internal/listKeys').KeyOfAny<any>>();
valueOf<import('sheaves/internal/object/internal/propertyTypes').KeyText<any>>();
valueOf<import('sheaves/internal/object/internal/propertyTypes').PropertyCallback<any, any>>();
valueOf<import('sheaves/internal/object/internal/propertyTypes').PropertyValue<any>>();
valueOf<import('sheaves/internal/object/internal/propertyTypes').SomeOf<any>>();
valueOf<import('sheaves/internal/object/internal/propertyTypes').SomeWith<any, any>>();
valueOf<import('sheaves/internal/object/internal/propertyTypes').SomeWithout<any, any>>();
valueOf<import('sheaves/internal/object/internal/propertyTypes').WithValues<any, any>>();
valueOf<import('sheaves/internal/objects/Grouped').BrandOf<any>>();
valueOf<import('sheaves/internal/objects/Grouped').GroupKey>();
valueOf<import('sheaves/internal/objects/Grouped').GroupName<any>>();
valueOf<import('sheaves/internal/objects/Grouped').Grouped<any, any>>();
valueOf<import('sheaves/internal/objects/Grouped').IsBranded<any>>();
valueOf<import('sheaves/internal/objects/Keyed').Keyed<any, any>>();
valueOf<import('sheaves/internal/order/Comparator').Comparator<any>>();
valueOf<import('sheaves/internal/palindrome/internal/types').PalindromeOptions>();
valueOf<import('sheaves/internal/palindrome/internal/types').PalindromeSearchOptions>();
valueOf<import('sheaves/internal/paths/ParsedDocument').ParsedDocument<any>>();
valueOf<import('sheaves/internal/paths/pathTypes').Path>();
valueOf<import('sheaves/internal/paths/pathTypes').ValueAt<any, any, any>>();
valueOf<import('sheaves/internal/paths/pathTypes').ValueAt<any, any>>();
valueOf<import('sheaves/internal/sort/internal/types').MoreSortKeys<any, any>>();
valueOf<import('sheaves/internal/sort/internal/types').ShortPath<any>>();
valueOf<import('sheaves/internal/sort/internal/types').SortKey<any>>();
valueOf<import('sheaves/internal/sort/internal/types').SortKeys<any, any>>();
valueOf<import('sheaves/internal/sort/internal/types').SortOrder<any>>();
valueOf<import('sheaves/internal/sort/internal/types').SortOrder>();
valueOf<import('sheaves/internal/sort/internal/types').SortPath<any, any>>();
valueOf<import('sheaves/internal/sorted/SortedContainer').SortedContainer<any, any, any>>();
valueOf<import('sheaves/internal/sorted/types').SortedOptions<any>>();
valueOf<import('sheaves/internal/string/internal/CaseOptions').CaseOptions>();
valueOf<import('sheaves/internal/values/Narrowed').Narrowed<any, any>>();
