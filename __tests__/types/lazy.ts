import { asyncIter, chunk, lazy, lazyAsync, type LazyAsyncChain, type LazyChain } from 'sheaves';
import { expectType } from './expectType.js';

declare const mixed: readonly (string | number)[];
const isString = (item: unknown): item is string => typeof item === 'string';

export const words = lazy(mixed).filter(isString);
expectType(words).toBe<LazyChain<string>>();
expectType([...words.map((word) => word.length).chunk(2)]).toBe<number[][]>();
expectType(words.filterMap((word) => word.codePointAt(0)).toArray()).toBe<number[]>();
expectType(words.flatMap((word) => new Set([word.length])).head()).toBe<number | undefined>();
expectType(words.flatMap((word) => word).last()).toBe<string | undefined>();
expectType(words.through((items) => chunk(items, 2))).toBe<LazyChain<string[]>>();
expectType(words.into((items) => new Set(items))).toBe<Set<string>>();
expectType(words.reduce((total, word) => total + word.length, 0)).toBe<number>();
expectType(lazy(mixed).find(isString)).toBe<string | undefined>();
// @ts-expect-error: an async source needs lazyAsync
lazy(asyncIter.from([1]));

export const asyncWords = lazyAsync(mixed).filter(isString);
expectType(asyncWords).toBe<LazyAsyncChain<string>>();
expectType(asyncWords.map(async (word) => word.length, { concurrency: 2 })).toBe<LazyAsyncChain<number>>();
expectType(asyncWords.filterMap(async (word) => word.codePointAt(0)).toArray()).toBe<Promise<number[]>>();
expectType(asyncWords.flatMap(async (word) => [word.length]).head()).toBe<Promise<number | undefined>>();
expectType(asyncWords.through(asyncIter.lines)).toBe<LazyAsyncChain<string>>();
expectType(asyncWords.through((items) => asyncIter.buffer(items, 2))).toBe<LazyAsyncChain<string>>();
expectType(asyncWords.reduce(async (total, word) => total + word.length, 0)).toBe<Promise<number>>();
expectType(asyncIter.toArray(asyncWords)).toBe<Promise<string[]>>();

declare const modes: ('on' | 'off' | null)[];
declare const farms: { id: number; crops: string[]; owner?: { name: string }; area: Promise<number> }[];

expectType(lazy(modes).filter(isString)).toBe<LazyChain<'on' | 'off'>>();
expectType(lazy(modes).takeWhile(isString)).toBe<LazyChain<'on' | 'off'>>();
expectType(lazy(modes).find(isString)).toBe<'on' | 'off' | undefined>();
expectType(lazy(modes).filter((mode) => mode?.length)).toBe<LazyChain<'on' | 'off' | null>>();
expectType(lazyAsync(modes).filter(isString)).toBe<LazyAsyncChain<'on' | 'off'>>();
expectType(lazyAsync(modes).takeWhile(isString)).toBe<LazyAsyncChain<'on' | 'off'>>();
expectType(lazyAsync(modes).find(isString)).toBe<Promise<'on' | 'off' | undefined>>();

expectType(lazy(farms).uniqBy('id').flatMap('crops').map('length')).toBe<LazyChain<number>>();
expectType(lazy(farms).map('owner.name')).toBe<LazyChain<string | undefined>>();
expectType(lazy(farms).map<string>((farm) => farm.id.toFixed())).toBe<LazyChain<string>>();
expectType(lazyAsync(farms).uniqBy('id').map('area')).toBe<LazyAsyncChain<number>>();
expectType(lazyAsync(farms).flatMap('crops')).toBe<LazyAsyncChain<string>>();
// @ts-expect-error: a farm has no such property
lazy(farms).map('name');

// A chain of a narrow type can stand for one of a wider type.
export const wider: LazyChain<{ id: number }> = lazy(farms);
export const widest: LazyChain<unknown> = words;
export const widerAsync: LazyAsyncChain<{ id: number }> = lazyAsync(farms);
export const widestAsync: LazyAsyncChain<unknown> = asyncWords;

declare const anything: any;
expectType(
  lazy(anything)
    .uniqBy((item) => item.n)
    .toArray(),
).toBe<any[]>();
expectType(lazyAsync(anything).uniqBy('n').toArray()).toBe<Promise<any[]>>();

// A chain of narrower items will do for a chain of wider ones.
export const widened: LazyChain<{ id: number }> = lazy([{ id: 1, kg: 2 }]);
export const widenedAsync: LazyAsyncChain<{ id: number }> = lazyAsync([{ id: 1, kg: 2 }]);
declare const heavy: LazyChain<{ id: number; kg: number }>;
export const light: LazyChain<{ id: number }> = heavy;
declare const heavyAsync: LazyAsyncChain<{ id: number; kg: number }>;
export const lightAsync: LazyAsyncChain<{ id: number }> = heavyAsync;
