import { associate, countBy, groupBy, innerJoin, keyBy, leftJoin, partitionBy } from 'sheaves';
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
