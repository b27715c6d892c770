import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { map } from '../../src/asyncIter/map';
import { collect, idle, manualTask, never, stateOf, trackAsync } from '../support/async';
import { naturals, track } from '../support/track';
import { checkOperator, later } from './model';

const error = new Error('expected');
const pair = (item, index) => [item, index];

describe('asyncIter.map', () => {
  it('gives what Array#map gives, and by default reads nothing ahead', () =>
    checkOperator(
      fc.constantFrom(pair, later(pair)),
      (source, fn) => map(source, fn),
      (items) => items.map(pair),
    ));

  it('keeps within its limit, and to the promised order, however the calls finish', () =>
    fc.assert(
      fc.asyncProperty(
        fc.scheduler(),
        fc.nat(12),
        fc.integer({ min: 1, max: 5 }),
        fc.boolean(),
        async (scheduler, length, concurrency, ordered) => {
          const items = [...Array(length).keys()];
          const source = trackAsync(items);
          const finished = [];
          const results = [];
          let mostHeld = 0;
          const task = async (item) => {
            mostHeld = Math.max(mostHeld, source.reads - results.length);
            await scheduler.schedule(Promise.resolve());
            finished.push(item);
            return item;
          };
          const read = async () => {
            for await (const item of map(source, task, { concurrency, ordered })) {
              await scheduler.schedule(Promise.resolve());
              results.push(item);
            }
          };
          await scheduler.waitFor(read());
          expect(results).toEqual(ordered ? items : finished);
          expect(finished).toHaveLength(length);
          expect(mostHeld).toBeLessThanOrEqual(concurrency);
        },
      ),
    ));

  it('loses neither a result nor the error of a source, at any pace of reading', () =>
    fc.assert(
      fc.asyncProperty(
        fc.nat(6),
        fc.integer({ min: 1, max: 4 }),
        fc.constantFrom(track, trackAsync),
        fc.boolean(),
        async (failAt, concurrency, toSource, isSlow) => {
          const results = map(toSource(naturals(), { failAt, error }), String, { concurrency });
          for (let n = 0; n < failAt; n++) {
            expect((await results.next()).value).toBe(`${n}`);
            if (isSlow) await idle();
          }
          expect(await stateOf(results.next())).toEqual({ error });
        },
      ),
    ));

  it('answers overlapping calls of next() in order', async () => {
    const results = map('abc', later(pair), { concurrency: 2 });
    const steps = await Promise.all(Array.from({ length: 5 }, () => results.next()));
    expect(steps.map(({ done, value }) => done || value[0])).toEqual(['a', 'b', 'c', true, true]);
  });

  it('fills its window, and then waits for a slow first call and for a slow reader', async () => {
    const source = track(naturals());
    const task = manualTask();
    const results = map(source, task, { concurrency: 3 });
    await idle();
    expect(source.opened).toBe(0);

    const first = results.next();
    await idle();
    task.calls[1].resolve('b');
    task.calls[2].resolve('c');
    expect([await stateOf(first), source.reads]).toEqual(['pending', 3]);
    task.calls[0].resolve('a');
    await idle();
    expect([(await first).value, source.reads]).toEqual(['a', 3]);
    expect((await results.next()).value).toBe('b');
    await idle();
    expect(source.reads).toBe(4);
  });

  it('goes on past a slow call when the order is free', async () => {
    const results = map(naturals(), (n) => (n === 0 ? never() : n), { concurrency: 2, ordered: false });
    for (const expected of [1, 2, 3]) expect((await results.next()).value).toBe(expected);
  });

  it('gives a result while the source is silent', async () => {
    const results = map(trackAsync([1, 2], { hangAt: 1 }), String, { concurrency: 4 });
    expect(await stateOf(results.next())).toEqual({ value: { done: false, value: '1' } });
  });

  it('gives the results before an error, and starts no call after it', async () => {
    const task = manualTask();
    const results = map(naturals(), task, { concurrency: 3 });
    const first = results.next();
    await idle();
    task.calls[1].reject(error);
    task.calls[0].resolve('a');
    expect((await first).value).toBe('a');
    await expect(results.next()).rejects.toBe(error);
    expect(task.calls).toHaveLength(3);
    expect(task.calls[2].signal.aborted).toBe(true);
  });

  it.each([true, false])(
    'finishes the items read before the source failed (ordered: %p)',
    async (ordered) => {
      const seen = [];
      const slow = (item) => idle().then(() => item);
      const read = async () => {
        for await (const item of map(track('abc', { failAt: 2, error }), slow, { concurrency: 5, ordered }))
          seen.push(item);
      };
      await expect(read()).rejects.toBe(error);
      expect(seen).toEqual(['a', 'b']);
    },
  );

  it.each([
    [1, false],
    [2, true],
  ])('on a break with a concurrency of %i, fires the signal: %p', async (concurrency, fires) => {
    const results = map(naturals(), (n, _, signal) => (n === 0 ? idle().then(() => signal) : never()), {
      concurrency,
    });
    const { value: signal } = await results.next();
    expect(signal.aborted).toBe(false);
    await results.return();
    expect(signal.aborted).toBe(fires);
  });

  it('answers an abort between two reads at once, and gives no result after it', async () => {
    const controller = new AbortController();
    const source = trackAsync(naturals());
    const results = map(source, (n, _, signal) => idle().then(() => signal), {
      concurrency: 3,
      signal: controller.signal,
    });
    const { value: signal } = await results.next();
    await idle();
    controller.abort(error);
    expect([source.closed, signal.reason]).toEqual([1, error]);
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
    await expect(results.next()).rejects.toBe(error);
    expect(await results.next()).toEqual({ done: true });
  });

  it('answers an abort while a callback hangs', async () => {
    const controller = new AbortController();
    const finished = collect(map([1], never, { signal: controller.signal }));
    expect(await stateOf(finished)).toBe('pending');
    controller.abort(error);
    expect(await stateOf(finished)).toEqual({ error });
  });

  it('can be left with unlimited concurrency over an endless source', async () => {
    const results = map(naturals(), String, { concurrency: Infinity });
    expect((await results.next()).value).toBe('0');
    await results.return();
  });

  it('reads a property name or a path, and awaits what it finds', async () => {
    const rows = [{ id: Promise.resolve(1), owner: { name: 'Ann' } }, { id: 2 }];
    expect(await collect(map(rows, 'id', { concurrency: 2 }))).toEqual([1, 2]);
    expect(await collect(map(rows, 'owner.name'))).toEqual(['Ann', undefined]);
  });
});
