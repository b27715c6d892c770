// Takes every async operator, and every step and terminal of the async chain, out by every exit.
import { getEventListeners } from 'node:events';
import { listExports } from '../../scripts/lib/layout.js';
import { asyncIter, filterAsync, forEachAsync, lazyAsync, mapAsync, mapSettled } from '../../src';
import { collect, deferred, emittedDuring, idle, stateOf, trackAsync, trackStream } from '../support/async';
import { track } from '../support/track';

const same = (item) => item;
const yes = () => true;
const no = () => false;
const latest = (_, item) => item;

// A row builds its operator from `source()`, `fn(callback)` and `options()`, which an exit may have rigged.
const ROWS = {
  'asyncIter.buffer': ({ source }) => asyncIter.buffer(source(), 2),
  'asyncIter.channel': ({ source, options }) => {
    const channel = asyncIter.channel(1);
    asyncIter.forEach(source(), channel.send, options()).then(channel.close, channel.close);
    return channel;
  },
  'asyncIter.chunk': ({ source }) => asyncIter.chunk(source(), 2),
  'asyncIter.concat': ({ source }) => asyncIter.concat(source(), source()),
  'asyncIter.count': ({ source, fn }) => asyncIter.count(source(), fn(yes)),
  'asyncIter.drop': ({ source }) => asyncIter.drop(source(), 1),
  'asyncIter.dropWhile': ({ source, fn }) =>
    asyncIter.dropWhile(
      source(),
      fn((line) => line < 'c'),
    ),
  'asyncIter.every': ({ source, fn }) => asyncIter.every(source(), fn(yes)),
  'asyncIter.filter': ({ source, fn, options }) => asyncIter.filter(source(), fn(yes), options()),
  'asyncIter.filterMap': ({ source, fn, options }) => asyncIter.filterMap(source(), fn(same), options()),
  'asyncIter.find': ({ source, fn }) =>
    asyncIter.find(
      source(),
      fn((line) => line > 'f'),
    ),
  'asyncIter.flatMap': ({ source, fn }) => asyncIter.flatMap(source(), fn(source)),
  'asyncIter.forEach': ({ source, fn, options }) => asyncIter.forEach(source(), fn(same), options()),
  'asyncIter.from': ({ source }) => asyncIter.from(source()),
  'asyncIter.inspect': ({ source, fn }) => asyncIter.inspect(source(), fn(same)),
  'asyncIter.lines': ({ source }) => asyncIter.lines(source()),
  'asyncIter.map': ({ source, fn, options }) => asyncIter.map(source(), fn(same), options()),
  'asyncIter.merge': ({ source }) => asyncIter.merge(source(), source()),
  'asyncIter.reduce': ({ source, fn }) => asyncIter.reduce(source(), fn(latest), ''),
  'asyncIter.scan': ({ source, fn }) => asyncIter.scan(source(), fn(latest), ''),
  'asyncIter.some': ({ source, fn }) => asyncIter.some(source(), fn(no)),
  'asyncIter.take': ({ source }) => asyncIter.take(source(), 6),
  'asyncIter.takeWhile': ({ source, fn }) =>
    asyncIter.takeWhile(
      source(),
      fn((line) => line < 'g'),
    ),
  'asyncIter.timeout': ({ source }) => asyncIter.timeout(source(), 60_000),
  'asyncIter.toArray': ({ source }) => asyncIter.toArray(source()),
  'asyncIter.toStream': ({ source }) => asyncIter.from(asyncIter.toStream(source())),
  'asyncIter.zip': ({ source }) => asyncIter.zip(source(), source()),

  filterAsync: ({ source, fn, options }) => filterAsync(source(), fn(yes), options()),
  forEachAsync: ({ source, fn, options }) => forEachAsync(source(), fn(same), options()),
  mapAsync: ({ source, fn, options }) => mapAsync(source(), fn(same), options()),
  // A failed call is no way out of it, so its callback is not rigged.
  mapSettled: ({ source, options }) => mapSettled(source(), same, options()),

  lazyAsync: ({ chain }) => chain(),
  'lazyAsync.chunk': ({ chain }) => chain().chunk(2),
  'lazyAsync.count': ({ chain, fn }) => chain().count(fn(yes)),
  'lazyAsync.drop': ({ chain }) => chain().drop(1),
  'lazyAsync.dropWhile': ({ chain, fn }) => chain().dropWhile(fn((line) => line < 'c')),
  'lazyAsync.every': ({ chain, fn }) => chain().every(fn(yes)),
  'lazyAsync.filter': ({ chain, fn, options }) => chain().filter(fn(yes), options()),
  'lazyAsync.filterMap': ({ chain, fn, options }) => chain().filterMap(fn(same), options()),
  'lazyAsync.find': ({ chain, fn }) => chain().find(fn((line) => line > 'f')),
  'lazyAsync.flatMap': ({ chain, source, fn }) => chain().flatMap(fn(source)),
  'lazyAsync.forEach': ({ chain, fn, options }) => chain().forEach(fn(same), options()),
  'lazyAsync.head': ({ chain }) => chain().drop(5).head(),
  'lazyAsync.inspect': ({ chain, fn }) => chain().inspect(fn(same)),
  'lazyAsync.into': ({ chain }) => chain().into(collect),
  'lazyAsync.last': ({ chain }) => chain().last(),
  'lazyAsync.map': ({ chain, fn, options }) => chain().map(fn(same), { ...options(), ordered: false }),
  'lazyAsync.reduce': ({ chain, fn }) => chain().reduce(fn(latest)),
  'lazyAsync.some': ({ chain, fn }) => chain().some(fn(no)),
  'lazyAsync.take': ({ chain }) => chain().take(6),
  'lazyAsync.takeWhile': ({ chain, fn }) => chain().takeWhile(fn((line) => line < 'g')),
  'lazyAsync.through': ({ chain }) =>
    chain().through(async function* (items) {
      yield* items;
    }),
  'lazyAsync.toArray': ({ chain }) => chain().toArray(),
  'lazyAsync.uniq': ({ chain }) => chain().uniq(),
  'lazyAsync.uniqBy': ({ chain, fn }) => chain().uniqBy(fn(same)),
};

const LINES = [...'abcdefgh'].map((letter) => `${letter}\n`);
const error = new Error('rigged');

const SOURCES = {
  'an async iterable': (rigging) => trackAsync(LINES, rigging),
  'a web stream': (rigging) => trackStream(LINES, rigging),
  'a sync iterable': ({ hangAt, ...rigging }) => {
    const source = track(
      (function* () {
        for (const [index, line] of LINES.entries())
          yield index === hangAt ? (source.hung = deferred()).promise : line;
      })(),
      rigging,
    );
    return source;
  },
};

/** Builds a row's operator. `rigging` goes to each source, and `fail` replaces the callback from its second call. */
function setUp(row, createSource, { fail, wrap = same, ...rigging } = {}) {
  const controller = new AbortController();
  const run = { controller, sources: [], calls: 0, hasCallback: false, hasSignal: false };
  const source = () => wrap(run.sources[run.sources.push(createSource(rigging)) - 1], controller.signal);
  run.result = row({
    source,
    chain: () => lazyAsync(source()),
    fn(callback) {
      run.hasCallback = true;
      return (...args) => (++run.calls > 1 && fail ? fail() : callback(...args));
    },
    options() {
      run.hasSignal = true;
      return { concurrency: 3, signal: controller.signal };
    },
  });
  run.finish = () => (run.result instanceof Promise ? run.result : collect(run.result));
  return run;
}

const isIterator = (run) => !(run.result instanceof Promise);

/** Each exit gets a function that sets the row up, and returns the run to be inspected. */
const EXITS = {
  'the end': {
    async leave(start) {
      const run = start();
      await run.finish();
      expect((run.sources[0].tracked ?? run.sources[0]).reads).toBeGreaterThan(5);
      return run;
    },
  },
  'a break': {
    appliesTo: isIterator,
    async leave(start) {
      const run = start();
      for await (const item of run.result) if (item) break;
      return run;
    },
  },
  'return() before the first next()': {
    appliesTo: isIterator,
    async leave(start) {
      const run = start();
      const iterator = run.result[Symbol.asyncIterator]();
      expect(await iterator.return()).toEqual({ done: true });
      expect(await iterator.next()).toEqual({ done: true });
      expect(run.calls).toBe(0);
      return run;
    },
  },
  'return() during a read that hangs': {
    appliesTo: isIterator,
    async leave(start, name) {
      const run = start({ hangAt: 0 });
      const iterator = run.result[Symbol.asyncIterator]();
      const read = iterator.next();
      expect(await stateOf(read)).toBe('pending');
      expect(await stateOf(iterator.return())).toEqual({ value: { done: true } });
      expect(await stateOf(read)).toEqual({ value: { done: true } });
      // The producer of a channel hears nothing until it next sends.
      if (name === 'asyncIter.channel') run.controller.abort();
      return run;
    },
  },
  'a callback that throws': {
    appliesTo: (run) => run.hasCallback,
    async leave(start) {
      const run = start({
        fail() {
          throw error;
        },
      });
      await expect(run.finish()).rejects.toBe(error);
      expect(run.calls).toBe(2);
      return run;
    },
  },
  'callbacks that reject': {
    appliesTo: (run) => run.hasCallback,
    async leave(start) {
      const run = start({ fail: () => Promise.reject(error) });
      await expect(run.finish()).rejects.toBe(error);
      return run;
    },
  },
  'a source that throws': {
    async leave(start) {
      const run = start({ failAt: 3, error });
      await expect(run.finish()).rejects.toBe(error);
      return run;
    },
  },
  'an abort while the source hangs': {
    // An operator with no signal of its own is aborted by the step after it, or else by the step before it.
    async leave(start, _, shape) {
      const abortable = (source, signal) => asyncIter.map(source, same, { signal });
      const run = start({ hangAt: 3, wrap: shape.hasSignal || isIterator(shape) ? same : abortable });
      if (!shape.hasSignal && isIterator(shape)) run.result = abortable(run.result, run.controller.signal);
      const finished = run.finish();
      expect(await stateOf(finished)).toBe('pending');
      run.controller.abort(error);
      expect(await stateOf(finished)).toEqual({ error });
      return run;
    },
  },
  'an abort before the start': {
    appliesTo: (run) => run.hasSignal,
    async leave(start, name) {
      const aborted = (parts) =>
        ROWS[name]({ ...parts, options: () => ({ signal: AbortSignal.abort(error) }) });
      const run = start({}, aborted);
      await expect(run.finish()).rejects.toBe(error);
      expect(run.calls).toBe(0);
      return run;
    },
  },
  'a timeout while the source hangs': {
    appliesTo: isIterator,
    async leave(start, name) {
      const run = start({ hangAt: 3 });
      const finished = collect(asyncIter.timeout(run.result, 100));
      expect(await stateOf(finished)).toBe('pending');
      jest.advanceTimersByTime(100);
      expect(await stateOf(finished)).toMatchObject({ error: { name: 'TimeoutError' } });
      if (name === 'asyncIter.channel') run.controller.abort();
      return run;
    },
  },
};

beforeEach(() => jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask'] }));
afterEach(() => jest.useRealTimers());

it('has a row for every async export, and for every method of the chain', () => {
  const readsNoSource = [
    'backoff',
    'batchAsync',
    'debounceAsync',
    'limitConcurrency',
    'retry',
    'sleep',
    'withTimeout',
  ];
  const exported = listExports()
    .filter(({ folder, name }) => /^async/.test(folder) || name === 'lazyAsync')
    .filter(({ id }) => !readsNoSource.includes(id));
  const methods = Object.getOwnPropertyNames(Object.getPrototypeOf(lazyAsync([])))
    .filter((name) => name !== 'constructor')
    .map((name) => `lazyAsync.${name}`);
  expect(Object.keys(ROWS).sort()).toEqual([...exported.map(({ id }) => id), ...methods].sort());
});

it('would notice an unhandled rejection', async () => {
  expect(await emittedDuring('unhandledRejection', () => void Promise.reject(error))).toEqual([error]);
});

describe.each(Object.keys(ROWS))('%s', (name) => {
  const shape = setUp(ROWS[name], () => LINES);
  const exits = Object.keys(EXITS).filter((exit) => EXITS[exit].appliesTo?.(shape) ?? true);

  it.each(exits)('leaves nothing behind after %s', async (exit) => {
    for (const [kind, createSource] of Object.entries(SOURCES)) {
      const unhandled = await emittedDuring('unhandledRejection', async () => {
        const start = (rigging, row = ROWS[name]) => setUp(row, createSource, rigging);
        const run = await EXITS[exit].leave(start, name, shape);
        const { calls } = run;
        await idle();
        const records = run.sources.map((source) => source.tracked ?? source);
        const left = () => ({
          kind,
          unsettled: records.filter((record) => !record.settled),
          locked: run.sources.filter((source) => source.locked).length,
          listeners: getEventListeners(run.controller.signal, 'abort').length,
          timers: jest.getTimerCount(),
          lateCalls: run.calls - calls,
        });
        const nothing = { kind, unsettled: [], locked: 0, listeners: 0, timers: 0, lateCalls: 0 };
        expect(left()).toEqual(nothing);

        for (const record of records) record.hung?.reject(new Error('too late'));
        await idle();
        expect(left()).toEqual(nothing);
      });
      expect(unhandled).toEqual([]);
    }
  });
});
