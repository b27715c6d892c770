import fc from 'fast-check';
import { forEachAsync } from '../../src/async/forEachAsync';
import { trickyArray } from '../support/arbitraries';
import { idle, manualTask, stateOf, trackAsync } from '../support/async';

describe('forEachAsync', () => {
  it('keeps as many calls under way as it may, and waits for the last', () =>
    fc.assert(
      fc.asyncProperty(trickyArray, fc.constantFrom(1, 3, undefined), async (items, concurrency) => {
        const task = manualTask();
        const finished = forEachAsync(trackAsync(items), task, { concurrency });
        for (let done = 0; done < items.length; done++) {
          expect(await stateOf(finished)).toBe('pending');
          expect(task.calls).toHaveLength(Math.min(done + (concurrency ?? Infinity), items.length));
          task.calls[done].resolve('ignored');
        }
        await idle();
        expect(await stateOf(finished)).toEqual({ value: undefined });
        expect(task.calls.map(({ item }) => item)).toEqual(items);
      }),
    ));
});
