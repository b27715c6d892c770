import { asyncIter, type AsyncSource } from 'sheaves';
import { expectType } from './expectType.js';

declare const mixed: AsyncIterable<string | number>;
declare const promises: readonly Promise<number>[];
declare const anySource: AsyncSource<boolean>;
declare function generate(): AsyncGenerator<Date, void>;
type Items<T> = AsyncIterableIterator<T>;
const isString = (item: unknown): item is string => typeof item === 'string';

expectType(asyncIter.from(promises)).toBe<Items<number>>();
expectType(asyncIter.from(anySource)).toBe<Items<boolean>>();
expectType(asyncIter.from(generate())).toBe<Items<Date>>();
// @ts-expect-error: a promise of an array is not a source
asyncIter.from(Promise.resolve([1]));

expectType(asyncIter.map(promises, async (n) => n.toFixed(), { ordered: false })).toBe<Items<string>>();
expectType(asyncIter.map([1], (_, __, signal) => signal.aborted)).toBe<Items<boolean>>();
// @ts-expect-error: concurrency is a number
asyncIter.map([1], String, { concurrency: '2' });

expectType(asyncIter.filter(mixed, isString)).toBe<Items<string>>();
expectType(asyncIter.filter(mixed, async (item) => item !== '')).toBe<Items<string | number>>();
expectType(asyncIter.takeWhile(mixed, isString)).toBe<Items<string>>();
expectType(asyncIter.find(mixed, isString)).toBe<Promise<string | undefined>>();
expectType(asyncIter.filterMap([1], async (n) => (n > 0 ? n : undefined))).toBe<Items<number>>();

expectType(asyncIter.flatMap([1], async () => promises)).toBe<Items<number>>();
expectType(asyncIter.flatMap([1], generate)).toBe<Items<Date>>();
expectType(asyncIter.flatMap([1], (n) => n.toFixed())).toBe<Items<string>>();

expectType(asyncIter.scan(promises, async (total, n) => total + n, 0)).toBe<Items<number>>();
expectType(asyncIter.reduce(promises, async (text, n) => text + n, '')).toBe<Promise<string>>();
expectType(asyncIter.chunk(promises, 2)).toBe<Items<number[]>>();

expectType(asyncIter.zip(promises, generate(), ['a'])).toBe<Items<[number, Date, string]>>();
expectType(asyncIter.merge(promises, generate())).toBe<Items<number | Date>>();
expectType(asyncIter.concat(['a'], promises)).toBe<Items<string | number>>();
expectType(asyncIter.merge(...[generate(), generate()].slice())).toBe<Items<Date>>();

expectType(asyncIter.lines([new Uint8Array(1)], { encoding: 'utf-16le' })).toBe<Items<string>>();
// @ts-expect-error: numbers are not pieces of text
asyncIter.lines(promises);

export const channel: asyncIter.Channel<number> = asyncIter.channel<number>(1);
expectType(asyncIter.toArray(channel)).toBe<Promise<number[]>>();
// @ts-expect-error: the channel carries numbers
channel.send('1');

export const stream = asyncIter.toStream(promises);
expectType(asyncIter.toArray(stream)).toBe<Promise<number[]>>();

declare const modes: ('on' | 'off' | null)[];
declare const farms: { id: number; crops: string[]; owner?: { name: string }; area: Promise<number> }[];

expectType(asyncIter.filter(modes, isString)).toBe<Items<'on' | 'off'>>();
expectType(asyncIter.takeWhile(modes, isString)).toBe<Items<'on' | 'off'>>();
expectType(asyncIter.find(asyncIter.from(modes), isString)).toBe<Promise<'on' | 'off' | undefined>>();
expectType(asyncIter.filter(modes, (mode) => mode === 'on' || Math.random() > 0.5)).toBe<
  Items<'on' | 'off' | null>
>();

expectType(asyncIter.map(farms, 'area', { concurrency: 2 })).toBe<Items<number>>();
expectType(asyncIter.map(asyncIter.from(farms), 'owner.name')).toBe<Items<string | undefined>>();
expectType(asyncIter.map<number, string>([1], String)).toBe<Items<string>>();
expectType(asyncIter.flatMap(farms, 'crops')).toBe<Items<string>>();
// @ts-expect-error: a farm has no such property
asyncIter.map(farms, 'name');

expectType(asyncIter.reduce(promises, async (total, n) => total + n)).toBe<Promise<number>>();
expectType(asyncIter.lines(new ArrayBuffer(1))).toBe<Items<string>>();
expectType(asyncIter.lines([new DataView(new ArrayBuffer(1)), new ArrayBuffer(1)])).toBe<Items<string>>();

// A test typed `any` narrows nothing.
declare const anyTest: any;
expectType(asyncIter.filter([1, 2], anyTest)).toBe<AsyncIterableIterator<number>>();
expectType(asyncIter.takeWhile([1, 2], anyTest)).toBe<AsyncIterableIterator<number>>();
expectType(asyncIter.find([1, 2], anyTest)).toBe<Promise<number | undefined>>();
