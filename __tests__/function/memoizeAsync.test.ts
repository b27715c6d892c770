import fc from 'fast-check';
import { LruMap } from '../../src/collections/LruMap';
import { memoizeAsync } from '../../src/function/memoizeAsync';

describe('memoizeAsync', () => {
  it('gives a rejection to all who share the call, and then tries again', async () => {
    const error = new Error('down');
    const fn = jest.fn().mockRejectedValueOnce(error).mockResolvedValue('up');
    const load = memoizeAsync(fn);
    const outcomes = await Promise.allSettled([load(1), load(1).catch(() => load(1))]);
    expect(outcomes.map(({ reason, value }) => reason ?? value)).toEqual([error, 'up']);
    expect([await load(1), fn.mock.calls.length]).toEqual(['up', 2]);
  });

  it('shares a running call that the cache has dropped, but does not keep its result', async () => {
    const fn = jest.fn(async (a, b) => a + b);
    const load = memoizeAsync(fn, { cache: new LruMap([], { capacity: 1 }) });
    expect(await Promise.all([load(1, 1), load(1, 2), load(1, 1)])).toEqual([2, 3, 2]);
    expect([fn.mock.calls.length, load.cache.size]).toEqual([2, 1]);
    await load(1, 1);
    expect(fn).toHaveBeenCalledTimes(3);
  });

  it('does not let a failed call remove an entry that has replaced it', async () => {
    const load = memoizeAsync(() => Promise.reject(new Error('down')));
    const failing = load('a');
    load.cache.set('a', Promise.resolve('seeded'));
    await expect(failing).rejects.toThrow('down');
    expect(await load('a')).toBe('seeded');
  });

  it('rejects when the cache refuses the key', async () => {
    const load = memoizeAsync(() => Promise.reject(new Error('down')), { cache: new WeakMap() });
    await expect(load('a')).rejects.toThrow(/weak map/i);
  });

  it('passes on `this`, and takes a key and a function that is not async', async () => {
    const fn = jest.fn((name) => name);
    const owner = { load: memoizeAsync(fn, { key: (name) => name.toLowerCase() }) };
    expect([await owner.load('A'), await owner.load('a'), fn.mock.contexts]).toEqual(['A', 'A', [owner]]);
  });

  it('makes one call per key, in whatever order the calls settle', async () => {
    await fc.assert(
      fc.asyncProperty(fc.scheduler(), fc.array(fc.nat(3)), async (scheduler, ids) => {
        const fn = jest.fn((id) => scheduler.schedule(Promise.resolve(id * 2)));
        const load = memoizeAsync(fn);
        const calls = ids.map((id) => scheduler.schedule(Promise.resolve(id)).then(load));
        expect(await scheduler.waitFor(Promise.all(calls))).toEqual(ids.map((id) => id * 2));
        expect(fn).toHaveBeenCalledTimes(new Set(ids).size);
      }),
      { numRuns: 30 },
    );
  });

  it('takes a function in place of the options as the key', async () => {
    const nameOf = memoizeAsync(
      (user) => user.name,
      (user) => user.id,
    );
    expect([await nameOf({ id: 1, name: 'Ann' }), await nameOf({ id: 1, name: 'Bo' })]).toEqual([
      'Ann',
      'Ann',
    ]);
  });

  it('uses a cache that is passed in place of the options, or assigned later', async () => {
    const [first, second] = [new Map(), new Map()];
    const run = memoizeAsync(String, first);
    await run(1);
    run.cache = second;
    await run(2);
    expect([[...first.keys()], [...second.keys()]]).toEqual([[1], [2]]);
  });

  it('ignores the index that it gets as a callback', async () => {
    const [, negative] = [String, (n) => -n].map(memoizeAsync);
    expect(await negative(1)).toBe(-1);
  });
});
