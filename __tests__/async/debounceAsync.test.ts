import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { debounceAsync } from '../../src/async/debounceAsync';
import { deferred, emittedDuring, stateOf } from '../support/async';
import { startClock, useFakeClock } from './clock';

const error = new Error('expected');
const WAIT = 30;

useFakeClock();

/** The runs as `[call, time]`, and each call's outcome. A run of `'fail'` throws, and one of `'again'` calls again. */
function model(actions) {
  const runs = [];
  const outcomes = [];
  let waiting = [];
  let now = 0;
  let due;
  let isAborted = false;
  const settle = (outcome) => {
    for (const call of waiting) outcomes[call.id] = { ...outcome, at: now };
    waiting = [];
  };
  const call = (kind) => {
    waiting.push({ id: outcomes.push({}) - 1, kind });
    due = now + WAIT;
  };

  for (const action of actions) {
    if (action === 'tick') now += 10;
    else if (action === 'abort') isAborted = true;
    else call(action);
    if (isAborted) settle({ error: 'aborted' });
    if (waiting.length > 0 && now === due) {
      const { id, kind } = waiting.at(-1);
      runs.push([id, now]);
      settle(kind === 'fail' ? { error: id } : { value: id });
      if (kind === 'again') call('pass');
    }
  }
  return { runs, outcomes, timers: Math.min(waiting.length, 1), listeners: Math.min(waiting.length, 1) };
}

describe('debounceAsync', () => {
  it('follows the model, with a timer and a listener only while a call waits', () => {
    const anyAction = fc.constantFrom(...Array(8).fill('tick'), 'pass', 'fail', 'again');
    return fc.assert(
      fc.asyncProperty(
        fc.array(anyAction, { maxLength: 25, size: 'max' }),
        fc.nat(50),
        async (steps, abortAt) => {
          jest.clearAllTimers();
          const actions = abortAt < steps.length ? steps.with(abortAt, 'abort') : steps;
          const clock = startClock();
          const controller = new AbortController();
          const runs = [];
          const outcomes = [];
          const call = (kind) => outcomes.push(clock.watch(debounced(outcomes.length, kind)));
          const run = (id, kind) => {
            runs.push([id, clock.now]);
            if (kind === 'fail') throw id;
            if (kind === 'again') call('pass');
            return id;
          };
          const debounced = debounceAsync(run, WAIT, { signal: controller.signal });
          for (const action of actions) {
            if (action === 'abort') controller.abort('aborted');
            else if (action !== 'tick') call(action);
            await clock.advance(action === 'tick' ? 10 : 0);
          }
          const listeners = getEventListeners(controller.signal, 'abort').length;
          expect({ runs, outcomes, timers: jest.getTimerCount(), listeners }).toEqual(model(actions));
        },
      ),
    );
  });

  it('gives a call during a run a run of its own, with its `this`', async () => {
    const runs = [deferred(), deferred()];
    const fn = jest.fn((n) => runs[n].promise);
    const owner = { save: debounceAsync(fn, WAIT) };
    const first = owner.save(0);
    jest.advanceTimersByTime(WAIT);
    const second = owner.save(1);
    jest.advanceTimersByTime(WAIT);
    runs[1].resolve('second');
    expect([await stateOf(first), await second]).toEqual(['pending', 'second']);
    runs[0].reject(error);
    await expect(first).rejects.toBe(error);
    expect(fn.mock.contexts).toEqual([owner, owner]);
  });

  it('lets callers ignore an abort, but not a failure', async () => {
    const controller = new AbortController();
    const save = debounceAsync(() => Promise.reject(error), WAIT, { signal: controller.signal });
    const unhandled = await emittedDuring('unhandledRejection', () => {
      save();
      save();
      jest.advanceTimersByTime(WAIT);
      save();
      controller.abort();
      save();
    });
    expect(unhandled).toEqual([error]);
  });

  it('waits beyond 2 ** 31 ms', async () => {
    const result = debounceAsync(String, 2 ** 32)(1);
    jest.advanceTimersByTime(2 ** 32 - 1);
    expect(await stateOf(result)).toBe('pending');
    jest.advanceTimersByTime(1);
    expect(await result).toBe('1');
  });
});
