import {
  clamp,
  cumulativeSum,
  extent,
  flow,
  inRange,
  max,
  maxBy,
  mean,
  meanBy,
  median,
  min,
  minIndex,
  minWith,
  mode,
  product,
  round,
  sum,
  sumBy,
  variance,
} from 'sheaves';
import { expectType } from './expectType.js';

declare const gappy: readonly (number | null)[];
declare const rows: readonly { kg: number; note?: string }[];

expectType(sum([1, 2] as const)).toBe<number>();
// @ts-expect-error: strings are not added
sum(['1']);
// @ts-expect-error: null is not added
sum(gappy);
// @ts-expect-error: the field may be missing
sumBy(rows, (row) => row.note?.length);

expectType(mean(new Float64Array(2))).toBe<number | undefined>();
expectType(median([1, 2] as const)).toBe<number | undefined>();
expectType(variance([1], { sample: true })).toBe<number | undefined>();
expectType(mode('abc')).toBe<string | undefined>();

expectType(min(gappy)).toBe<number | undefined>();
expectType(max([new Date()])).toBe<Date | undefined>();
expectType(maxBy(rows, (row) => row.note)).toBe<{ kg: number; note?: string } | undefined>();
expectType(minWith(gappy, (a, b) => a - b)).toBe<number | undefined>();
expectType(extent(gappy)).toBe<[min: number, max: number] | undefined>();

expectType(clamp(5, 0, 1)).toBe<number>();
expectType(clamp(new Date(), new Date(), new Date())).toBe<Date>();
// @ts-expect-error: the three are of one kind
clamp('5', 0, 1);

declare const orders: { id: string; cents: bigint; line: { kg: number }; tip?: number }[];
declare const lists: number[][];

expectType(sum([])).toBe<number>();
expectType(lists.map(sum)).toBe<number[]>();
expectType(sum([1n])).toBe<bigint | 0>();
expectType(product(new BigInt64Array(2))).toBe<bigint | 1>();
expectType(cumulativeSum([1n])).toBe<bigint[]>();
// @ts-expect-error: numbers and bigints do not mix
sum([1, 2n]);

expectType(sumBy(rows, 'kg')).toBe<number>();
expectType(sumBy(orders, 'line.kg')).toBe<number>();
expectType(sumBy(orders, 'cents')).toBe<bigint | 0>();
expectType(sumBy(orders, (order) => order.cents)).toBe<bigint | 0>();
expectType(sumBy<string>(['a'], (text) => text.length)).toBe<number>();
expectType(meanBy(orders, 'line.kg')).toBe<number | undefined>();
// @ts-expect-error: the property is not a number
sumBy(orders, 'id');
// @ts-expect-error: the property may be missing
sumBy(orders, 'tip');
// @ts-expect-error: a mean of bigints would not be one
meanBy(orders, 'cents');

expectType(maxBy(orders, 'line.kg')).toBe<(typeof orders)[number] | undefined>();
expectType(minIndex(orders, 'tip')).toBe<number>();
expectType(lists.map(minIndex)).toBe<number[]>();
// @ts-expect-error: orders have no such property
maxBy(orders, 'line.g');

expectType([1.5].map(round)).toBe<number[]>();
expectType(inRange(1, 2)).toBe<boolean>();
// @ts-expect-error: text is not rounded
round('1.5');

export const total = <T extends { n: number }>(items: T[]): number => sumBy(items, 'n');
export const cents = <T extends { n: bigint }>(items: T[]): bigint | 0 => sumBy(items, 'n');
export const average = <T extends { n: number }>(items: T[]): number | undefined => meanBy(items, 'n');
// @ts-expect-error: the property of a generic item is not a number
export const joined = <T extends { n: string }>(items: T[]) => sumBy(items, 'n');
// @ts-expect-error: it may be missing
export const partial = <T extends { n?: number }>(items: T[]) => meanBy(items, 'n');
declare const mixed: ({ n: number } | { n: string })[];
// @ts-expect-error: it is a number in only one member of the union
sumBy(mixed, 'n');

declare const anything: any;
expectType(sumBy(anything, (item) => item.n)).toBe<number>();
expectType(sumBy(anything, 'n')).toBe<number>();
expectType(flow(maxBy)(orders, (order) => order.tip)).toBe<(typeof orders)[number] | undefined>();
// @ts-expect-error: a number would be taken for the index of a callback, and ignored
minIndex([[1, 2]], 1);
