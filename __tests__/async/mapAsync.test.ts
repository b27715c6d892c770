import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { mapAsync } from '../../src/async/mapAsync';
import { trickyArray } from '../support/arbitraries';
import { emittedDuring, idle, manualTask, never, stateOf, trackAsync } from '../support/async';
import { naturals, track } from '../support/track';

const error = new Error('expected');
const fail = () => Promise.reject(error);

describe('mapAsync', () => {
  it('gives what Array#map gives, within its limit, however the calls finish', () =>
    fc.assert(
      fc.asyncProperty(
        fc.scheduler(),
        trickyArray,
        fc.constantFrom(1, 2, 5, Infinity),
        fc.constantFrom(track, trackAsync),
        async (scheduler, items, concurrency, toSource) => {
          const source = toSource(items);
          let finished = 0;
          const finish = (item, index) => {
            expect(source.reads - finished++).toBeLessThanOrEqual(concurrency);
            return [item, index];
          };
          const task = (item, index) =>
            index % 3
              ? scheduler.schedule(Promise.resolve()).then(() => finish(item, index))
              : finish(item, index);
          const results = await scheduler.waitFor(mapAsync(source, task, { concurrency }));
          expect(results).toStrictEqual(items.map((item, index) => [item, index]));
        },
      ),
    ));

  it('starts every call at once by default', () => {
    const task = manualTask();
    mapAsync(Array(100), task);
    expect(task.calls).toHaveLength(100);
  });

  it('starts a call as soon as any other has finished', async () => {
    const task = manualTask();
    mapAsync(naturals(), task, { concurrency: 3 });
    task.calls[2].resolve();
    await idle();
    expect(task.calls.map(({ item }) => item)).toEqual([0, 1, 2, 3]);
  });

  it('rejects at the first error, fires the signal with it and starts nothing more', async () => {
    const task = manualTask();
    const results = mapAsync(naturals(), task, { concurrency: 3 });
    task.calls[1].reject(error);
    task.calls[2].resolve();
    expect(await stateOf(results)).toEqual({ error });
    expect(task.calls).toHaveLength(3);
    expect(task.calls[0].signal.reason).toBe(error);
  });

  it('rejects even when the reason is undefined', async () => {
    expect(await stateOf(mapAsync([1], () => Promise.reject()))).toStrictEqual({ error: undefined });
  });

  it('does not fire the signal when all goes well', async () => {
    const [signal] = await mapAsync([1], async (_, __, signal) => signal);
    expect(signal).toBeInstanceOf(AbortSignal);
    expect(signal.aborted).toBe(false);
  });

  it('leaves no listener on a signal that five calls share', async () => {
    const { signal } = new AbortController();
    const runs = [String, fail, String, fail, String].map((fn) => mapAsync([1, 2], fn, { signal }));
    expect(getEventListeners(signal, 'abort')).toHaveLength(5);
    await Promise.allSettled(runs);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  it('lets every call listen to the signal without a warning', async () => {
    const listen = (_, __, signal) => signal.addEventListener('abort', () => {});
    expect(await emittedDuring('warning', () => mapAsync(Array(50), listen))).toEqual([]);
  });

  it('can be aborted by its own callback or source', async () => {
    const byCallback = new AbortController();
    const source = track(naturals());
    await expect(mapAsync(source, () => byCallback.abort(error), byCallback)).rejects.toBe(error);
    expect(source).toMatchObject({ reads: 1, closed: 1 });

    const bySource = new AbortController();
    const cleanUp = jest.fn();
    function* aborting() {
      try {
        yield bySource.abort(error);
      } finally {
        cleanUp();
      }
    }
    await expect(mapAsync(aborting(), fail, bySource)).rejects.toBe(error);
    expect(cleanUp).toHaveBeenCalledTimes(1);
  });

  it('waits for the source to close after an error, but not beyond an abort', async () => {
    async function* slowToClose() {
      try {
        yield 1;
      } finally {
        await never();
      }
    }
    const controller = new AbortController();
    const results = mapAsync(slowToClose(), fail, { concurrency: 1, signal: controller.signal });
    expect(await stateOf(results)).toBe('pending');
    controller.abort();
    expect(await stateOf(results)).toEqual({ error });
  });

  it('refuses a number as its options, and a controller as its signal', () => {
    expect(() => mapAsync([], String, 4)).toThrow(
      new TypeError('mapAsync: options must be an object such as { concurrency: 4 }, got 4'),
    );
    expect(() => mapAsync([], String, { signal: new AbortController() })).toThrow(
      new TypeError(
        'mapAsync: an AbortSignal must be passed as { signal }, got an instance of AbortController',
      ),
    );
  });
});
