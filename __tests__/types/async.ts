import { filterAsync, forEachAsync, mapAsync, type ConcurrencyOptions } from 'sheaves';
import { expectType } from './expectType.js';

declare const mixed: AsyncIterable<string | number>;
declare const options: ConcurrencyOptions;

expectType(mapAsync([1, Promise.resolve(2)], async (n) => n.toFixed(), options)).toBe<Promise<string[]>>();
expectType(mapAsync(new Set('ab'), (letter, index) => letter.length + index)).toBe<Promise<number[]>>();
// @ts-expect-error: the results are always in order
mapAsync([1], String, { ordered: false });

expectType(filterAsync(mixed, (item): item is string => typeof item === 'string')).toBe<Promise<string[]>>();
expectType(filterAsync(mixed, async (item) => item !== '')).toBe<Promise<(string | number)[]>>();
expectType(forEachAsync(mixed, async () => 1)).toBe<Promise<void>>();
