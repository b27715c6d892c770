import {
  backoff,
  batchAsync,
  debounceAsync,
  filterAsync,
  forEachAsync,
  isString,
  limitConcurrency,
  mapAsync,
  mapSettled,
  retry,
  sleep,
  withTimeout,
  type ConcurrencyOptions,
  type RetryOptions,
} from 'sheaves';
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

declare const modes: ('on' | 'off' | null)[];
expectType(filterAsync(modes, isString)).toBe<Promise<('on' | 'off')[]>>();

declare function load(id: number, fresh?: boolean): Promise<string>;
const backOff: RetryOptions = {
  delay: (attempt) => 2 ** attempt,
  shouldRetry: async (error) => error !== 404,
};

expectType(retry((attempt) => load(attempt), backOff)).toBe<Promise<string>>();
expectType(retry((_, signal) => sleep(1, { signal }))).toBe<Promise<void>>();
// @ts-expect-error: a promise cannot be tried again
retry(load(1));

expectType(withTimeout(load(1), 10)).toBe<Promise<string>>();
expectType(withTimeout(async (signal) => signal.aborted, 10)).toBe<Promise<boolean>>();
expectType(withTimeout(() => 1 + 1, 10)).toBe<Promise<number>>();

expectType(limitConcurrency(load, 2)(1, true)).toBe<Promise<string>>();
expectType(debounceAsync((id: number) => [id], 10)(1)).toBe<Promise<number[]>>();
// @ts-expect-error: the arguments keep their types
debounceAsync(load, 10)('1');

expectType(retry(() => load(1), { delay: backoff({ jitter: false }) })).toBe<Promise<string>>();
// @ts-expect-error: backoff makes the delay, and is not one
retry(() => load(1), { delay: backoff });
expectType(mapSettled([1, 2], (id) => load(id), options)).toBe<Promise<PromiseSettledResult<string>[]>>();

const loadOne = batchAsync(async (ids: readonly number[]) => ids.map((id) => load(id)), { maxSize: 50 });
expectType(loadOne(1)).toBe<Promise<string>>();
expectType(loadOne.flush()).toBe<void>();
expectType([1, 2].map(loadOne)).toBe<Promise<string>[]>();
// @ts-expect-error: the key keeps its type
loadOne('1');
// @ts-expect-error: the results come as an array
batchAsync(async (ids: number[]) => new Map(ids.map((id) => [id, id])));

declare const anything: any;
mapAsync(anything, (row) => row.id);
debounceAsync(async (event) => event.target, 5)({ target: 1 });
limitConcurrency(async (row) => row.id, 1)({ id: 1 });
expectType(filterAsync([1, 2], anything)).toBe<Promise<number[]>>();
