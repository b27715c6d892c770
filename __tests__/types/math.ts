import { clamp, extent, max, maxBy, mean, median, min, minWith, mode, sum, sumBy, variance } from 'sheaves';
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
