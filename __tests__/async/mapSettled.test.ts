import fc from 'fast-check';
import { mapSettled } from '../../src/async/mapSettled';
import { idle, manualTask, stateOf, trackAsync } from '../support/async';
import { naturals, track } from '../support/track';

const error = new Error('expected');

describe('mapSettled', () => {
  it('gives what Promise.allSettled gives, within its limit, however the calls end', () =>
    fc.assert(
      fc.asyncProperty(
        fc.scheduler(),
        fc.array(fc.constantFrom('return', 'throw', 'resolve', 'reject')),
        fc.constantFrom(1, 2, 5, Infinity),
        fc.constantFrom(track, trackAsync),
        async (scheduler, endings, concurrency, toSource) => {
          const source = toSource(endings);
          let finished = 0;
          let mostHeld = 0;
          const end = (ending, index) => {
            mostHeld = Math.max(mostHeld, source.reads - finished++);
            if (ending === 'throw' || ending === 'reject') throw index;
            return index;
          };
          const task = (ending, index) =>
            ending === 'resolve' || ending === 'reject'
              ? scheduler.schedule(Promise.resolve()).then(() => end(ending, index))
              : end(ending, index);
          const outcomes = await scheduler.waitFor(mapSettled(source, task, { concurrency }));
          expect([finished, mostHeld <= concurrency]).toEqual([endings.length, true]);
          expect(outcomes).toEqual(await Promise.allSettled(endings.map(async (...args) => end(...args))));
        },
      ),
    ));

  it('starts the next call after a failure, and does not fire the signal', async () => {
    const task = manualTask();
    mapSettled(naturals(), task, { concurrency: 2 });
    task.calls[0].reject(error);
    await idle();
    expect([task.calls.length, task.calls[1].signal.aborted]).toEqual([3, false]);
  });

  it('rejects on an abort, even though that makes its calls fail', async () => {
    const controller = new AbortController();
    const listen = (_, __, signal) => new Promise((_, reject) => signal.addEventListener('abort', reject));
    const outcomes = mapSettled([1, 2], listen, controller);
    controller.abort(error);
    expect(await stateOf(outcomes)).toEqual({ error });
  });

  it('takes a rejected promise among the items for an error of the source', () =>
    expect(mapSettled([Promise.reject(error)], String)).rejects.toBe(error));
});
