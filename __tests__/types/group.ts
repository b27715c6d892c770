import { associate, countBy, flow, groupBy, innerJoin, keyBy, leftJoin, partitionBy } from 'sheaves';
import { expectType } from './expectType.js';

expectType(groupBy([1], (n) => (n > 0 ? 'up' : 'down')).up).toBe<number[] | undefined>();
expectType(groupBy([1], String)).toBe<Record<string, number[]>>();
// @ts-expect-error: an object cannot be a property key
groupBy([1], (n) => ({ n }));

expectType(keyBy(['a', 'b'] as const, (name) => name).a).toBe<'a' | 'b' | undefined>();
expectType(countBy([1], (n) => (n > 0 ? 'up' : 'down')).up).toBe<number | undefined>();
expectType(associate(['a'], (text) => [text, text.length])).toBe<Record<string, number>>();
expectType(partitionBy(new Set([1]), (n) => ({ n }))).toBe<number[][]>();

expectType(
  innerJoin(
    [1],
    ['a'],
    (n) => n,
    (text) => text.length,
  ),
).toBe<[left: number, right: string][]>();
expectType(
  leftJoin(
    [1],
    ['a'],
    (n) => n,
    (text) => text.length,
  ),
).toBe<[left: number, right: string | undefined][]>();
// @ts-expect-error: a number key never matches a string key
innerJoin([1], ['1'], Number, String);

declare const orders: { status: 'open' | 'paid'; buyer: { id: number } }[];
expectType(groupBy(orders, 'status').open).toBe<typeof orders | undefined>();
expectType(groupBy(orders, 'buyer.id')).toBe<Record<number, typeof orders>>();

// The joins have one signature, which takes the type arguments of each form of the call.
declare const farms: { id: number; at: Date; place: { town: string } }[];
declare const anything: any;
type Farm = (typeof farms)[number];
const farmId = (farm: Farm) => farm.id;
expectType(flow(innerJoin)(farms, farms, farmId, farmId)).toBe<[left: Farm, right: Farm][]>();
innerJoin<Farm, Farm>(farms, farms, 'id', 'id');
innerJoin<Farm, Farm, 'place.town'>(farms, farms, 'place.town', 'id');
innerJoin<Farm, Farm, 'place.town'>(farms, farms, (farm) => farm.place.town, 'place.town');
innerJoin<Farm, Farm, 'id', 'place.town'>(farms, farms, 'id', 'place.town');
leftJoin<Farm, Farm, Date>(
  farms,
  farms,
  (farm) => farm.at,
  (farm) => farm.at,
);
export const ownJoin: typeof leftJoin = (a, b, keyA, keyB) => leftJoin(a, b, keyA, keyB);
expectType(innerJoin(anything, farms, (item) => item.n, 'id')[0][0]).toBe<any>();
// @ts-expect-error: a number never equals a string
innerJoin(farms, farms, farmId, (farm) => farm.place.town);

expectType(flow(partitionBy)(farms, farmId)).toBe<Farm[][]>();
expectType(keyBy(anything, (item) => String(item.n))).toBe<Record<string, any>>();
expectType(associate(anything, (item) => [String(item.n), 1])).toBe<Record<string, number>>();
