import { asyncIter, lazyAsync, mapAsync } from 'sheaves';
import { expectType } from './expectType.js';

declare const response: Response;
declare const dates: ReadableStream<Date>;

expectType(asyncIter.toArray(dates)).toBe<Promise<Date[]>>();
expectType(asyncIter.zip(dates, [1])).toBe<AsyncIterableIterator<[Date, number]>>();
expectType(asyncIter.flatMap([1], async () => dates)).toBe<AsyncIterableIterator<Date>>();
expectType(lazyAsync(dates).head()).toBe<Promise<Date | undefined>>();
expectType(asyncIter.lines(response.body!)).toBe<AsyncIterableIterator<string>>();

expectType(asyncIter.toStream(['a'])).toBe<ReadableStream<string>>();
new Response(asyncIter.toStream(['a']).pipeThrough(new TextEncoderStream()));

expectType(mapAsync([1], (_, __, signal) => signal)).toBe<Promise<AbortSignal[]>>();
mapAsync(['/a'], (url, _, signal) => fetch(url, { signal }), { signal: AbortSignal.timeout(1) });
// @ts-expect-error: a controller is not its signal
mapAsync([1], String, { signal: new AbortController() });
