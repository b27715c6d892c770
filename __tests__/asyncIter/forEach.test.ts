import fc from 'fast-check';
import { forEach } from '../../src/asyncIter/forEach';
import { trickyArray } from '../support/arbitraries';
import { idle, manualTask, stateOf, trackAsync } from '../support/async';

describe('asyncIter.forEach', () => {
  it('visits each item in order, and reads none ahead', () =>
    fc.assert(
      fc.asyncProperty(trickyArray, async (items) => {
        const source = trackAsync(items);
        const visits = [];
        await forEach(source, async (item, index) => visits.push([item, index, source.reads]));
        expect(visits).toEqual(items.map((item, index) => [item, index, index + 1]));
      }),
    ));

  it('runs one call at a time by default', async () => {
    const task = manualTask();
    forEach('abc', task);
    await idle();
    expect(task.calls).toHaveLength(1);
  });

  it('goes on past a slow call, and waits for it at the end', async () => {
    const task = manualTask();
    const finished = forEach('abc', task, { concurrency: 2 });
    for (const index of [1, 2]) {
      await idle();
      task.calls[index].resolve();
    }
    expect(await stateOf(finished)).toBe('pending');
    task.calls[0].resolve('ignored');
    expect(await finished).toBeUndefined();
  });
});
