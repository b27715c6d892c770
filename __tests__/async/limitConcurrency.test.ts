import { AsyncLocalStorage } from 'node:async_hooks';
import fc from 'fast-check';
import { limitConcurrency } from '../../src/async/limitConcurrency';
import { idle, manualTask } from '../support/async';

const error = new Error('expected');

describe('limitConcurrency', () => {
  it('starts each call in its turn, as soon as there is room, and gives it its own outcome', () => {
    const anyAction = fc.tuple(fc.constantFrom('call', 'call', 'resolve', 'reject'), fc.nat(), fc.boolean());
    return fc.assert(
      fc.asyncProperty(
        fc.constantFrom(1, 2, 3, Infinity),
        fc.array(anyAction, { maxLength: 20, size: 'max' }),
        async (concurrency, actions) => {
          const task = manualTask();
          const limited = limitConcurrency(task, concurrency);
          const outcomes = [];
          const expected = [];
          let called = 0;
          for (const [action, pick, waits] of [...actions, ['call', 0, true]]) {
            const running = task.calls.filter(({ item }) => !expected[item]);
            if (action === 'call') {
              const n = called++;
              limited(n).then(
                (value) => (outcomes[n] = ['resolve', value]),
                (thrown) => (outcomes[n] = ['reject', thrown]),
              );
            } else if (running.length > 0) {
              const call = running[pick % running.length];
              call[action](call.item);
              expected[call.item] = [action, call.item];
            }
            const room = Math.min(called, expected.filter(Boolean).length + concurrency);
            expect(task.calls.length).toBeLessThanOrEqual(room);
            if (!waits) continue;
            await idle();
            expect(task.calls.map(({ item }) => item)).toEqual([...Array(room).keys()]);
            expect(outcomes).toEqual(expected);
          }
        },
      ),
    );
  });

  it('passes on `this` and the arguments, and goes on after a function that throws', async () => {
    const owner = {
      run: limitConcurrency(function (...args) {
        if (args.length === 0) throw error;
        return [this, args];
      }, 1),
    };
    const [failed, passed] = [owner.run(), owner.run(1, 2)];
    await expect(failed).rejects.toBe(error);
    expect(await passed).toEqual([owner, [1, 2]]);
  });

  it("runs each call in its own caller's async context, and at once if there is room", async () => {
    const user = new AsyncLocalStorage();
    const seen = [];
    const run = limitConcurrency(async () => seen.push(user.getStore()), 1);
    const calls = ['ann', 'bob', 'cy'].map((name) => user.run(name, run));
    expect(seen).toEqual(['ann']);
    await Promise.all([...calls, run()]);
    expect(seen).toEqual(['ann', 'bob', 'cy', undefined]);
  });

  it('lets no new call pass one that has just been woken', async () => {
    for (let ticks = 0; ticks < 10; ticks++) {
      const order = [];
      const run = limitConcurrency(async (name) => order.push(name), 2);
      ['a', 'b', 'c'].forEach((name) => run(name));
      for (let tick = 0; tick < ticks; tick++) await undefined;
      await run('d');
      expect(order).toEqual(['a', 'b', 'c', 'd']);
    }
  });

  it('tells the caller of a failure before it starts the next call', async () => {
    let hasFailed = false;
    const run = limitConcurrency(async (fails) => (fails ? Promise.reject(error) : hasFailed), 1);
    run(true).catch(() => (hasFailed = true));
    expect(await run(false)).toBe(true);
  });

  it('puts a call from within at the back of the line', async () => {
    const order = [];
    const run = limitConcurrency(async (name) => {
      order.push(name);
      if (name === 'b') run('from b');
    }, 1);
    ['a', 'b', 'c'].forEach((name) => run(name));
    await idle();
    expect(order).toEqual(['a', 'b', 'c', 'from b']);
  });
});
