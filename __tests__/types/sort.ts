import {
  binarySearch,
  type Comparator,
  compareBy,
  compareLocale,
  compareNatural,
  mergeSorted,
  nthSmallest,
  orderBy,
  reverseOrder,
  sort,
  sortBy,
  topK,
} from 'sheaves';
import { expectType } from './expectType.js';

type Row = { name: string; age: number };
declare const rows: readonly Row[];

expectType(sort([2, 1] as const)).toBe<(1 | 2)[]>();
expectType(sort(rows, compareBy('age', 'desc'))).toBe<Row[]>();
expectType(sort([2, 1], reverseOrder())).toBe<number[]>();
expectType(sort(['b'], reverseOrder(compareLocale('de')))).toBe<string[]>();
// @ts-expect-error: the natural order is for strings
sort([2, 1], compareNatural);

expectType(sortBy(rows, ['age', (row) => row.name.length])).toBe<Row[]>();
expectType(sortBy(rows, ['age', 'name'] as const)).toBe<Row[]>();
// @ts-expect-error: rows have no such property
sortBy(rows, 'height');
// @ts-expect-error: nor in a list of keys
sortBy(rows, ['age', 'height']);

expectType(orderBy(rows, ['age', 'name'], ['desc', compareNatural])).toBe<Row[]>();
expectType(orderBy(rows, 'name', (a, b) => a.length - b.length)).toBe<Row[]>();
expectType(
  orderBy(
    rows,
    (row) => row.name,
    (a, b) => a.localeCompare(b),
  ),
).toBe<Row[]>();
// @ts-expect-error: rows have no such property
orderBy(rows, 'height', 'desc');
// @ts-expect-error: there is no such order
orderBy(rows, 'age', 'down');

expectType(compareBy((row: Row) => row.age)).toBe<Comparator<Row>>();
expectType(compareBy<Row>(['age', (row) => row.name])).toBe<Comparator<Row>>();
// @ts-expect-error: rows have no such property
sort(rows, compareBy('height'));

expectType(topK(rows, 3, (row) => row.age)).toBe<Row[]>();
expectType(nthSmallest(new Set([1]), 0)).toBe<number | undefined>();
expectType(mergeSorted([[1], [2]] as const)).toBe<(1 | 2)[]>();
expectType(binarySearch(rows, 30, (row, age) => row.age - age)).toBe<{ index: number; found: boolean }>();
// @ts-expect-error: a value of another type needs a comparator
binarySearch(rows, 30);
// @ts-expect-error: bisection needs an array
binarySearch(new Set([1]), 1);
