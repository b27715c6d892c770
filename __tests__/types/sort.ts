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
  SortedSet,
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

type Customer = { id: number; address: { city: string }; tags?: string[] };
declare const customers: Customer[];
declare const names: (string | null)[];
declare const fields: (keyof Row)[];

expectType(sortBy([2, 1])).toBe<number[]>();
expectType(sortBy(rows, 'age', 'name', (row) => row.name.length)).toBe<Row[]>();
expectType(sortBy<Row>(rows, 'age')).toBe<Row[]>();
expectType(sortBy(customers, 'address.city', 'tags[0]', 'id', (row) => row.id)).toBe<Customer[]>();
expectType(sortBy(customers, ['address.city', 'id'])).toBe<Customer[]>();
expectType(sortBy([new Map([['id', 1]])], 'id')).toBe<Map<string, number>[]>();
expectType(fields.reduce(sortBy, [...rows])).toBe<Row[]>();
expectType([[2, 1]].map(sortBy)).toBe<number[][]>();
// @ts-expect-error: an address has no such property
sortBy(customers, 'address.town');
// @ts-expect-error: nor among several keys
sortBy(customers, 'address.city', 'address.town');
// @ts-expect-error: an order is not a key
sortBy(rows, 'age', 'desc');

expectType(orderBy(customers, 'address.city', (a, b) => a.localeCompare(b))).toBe<Customer[]>();
expectType(orderBy(customers, ['address.city', (row) => row.id], ['desc'])).toBe<Customer[]>();
expectType(orderBy<Row>(rows, ['age', 'name'])).toBe<Row[]>();
expectType(orderBy<Row, 'age'>(rows, 'age')).toBe<Row[]>();
// @ts-expect-error: an address has no such property
orderBy(customers, ['id', 'address.town']);

expectType(sort(customers, compareBy('address.city'))).toBe<Customer[]>();
expectType(
  sort(
    customers,
    compareBy((row) => row.id),
  ),
).toBe<Customer[]>();
expectType(compareBy<Customer>(['address.city', 'id'])).toBe<Comparator<Customer>>();
// @ts-expect-error: an address has no such property
sort(customers, compareBy('address.town'));

expectType(sort(names, compareNatural)).toBe<(string | null)[]>();
expectType(sort(names, compareLocale('en'))).toBe<(string | null)[]>();
expectType(names.sort(compareNatural).sort(compareLocale())).toBe<(string | null)[]>();
expectType(compareLocale('en')).toBe<Comparator<string>>();
expectType(reverseOrder(compareNatural)).toBe<Comparator<string>>();
expectType(new SortedSet([], { compare: compareNatural })).toBe<SortedSet<string>>();

expectType(topK(customers, 3, 'address.city')).toBe<Customer[]>();
// @ts-expect-error: rows have no such property
topK(rows, 3, 'height');

declare const anything: any;
expectType(sortBy(anything, (item) => item.n)).toBe<any[]>();
expectType(sortBy(anything, 'n')).toBe<any[]>();
expectType(orderBy(anything, (item) => item.n, 'desc')).toBe<any[]>();
expectType(new SortedSet([], { compare: compareLocale('en') }).add('a')).toBe<SortedSet<string>>();
