// The package's pool runs on callbacks. The loops that snippets hold in its place must do the same, step by step.
import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { mapWindow } from '../../src/asyncIter/internal/mapWindow';
import { mapWindow as plainWindow } from '../../src/asyncIter/snippets/mapWindow';
import { runPool } from '../../src/internal/async/runPool';
import { runPool as plainPool } from '../../src/internal/snippets/runPool';
import { idle, manualTask } from '../support/async';

const anyAction = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom(['produce'], ['produce'], ['read']) },
  { weight: 8, arbitrary: fc.tuple(fc.constant('resolve'), fc.nat(4)) },
  {
    weight: 2,
    arbitrary: fc.constantFrom(
      ['reject', 0],
      ['reject', 1],
      ['end'],
      ['end'],
      ['fail'],
      ['abort'],
      ['leave'],
    ),
  },
);
const anyActions = fc.array(anyAction, { maxLength: 25, size: 'max' });
const anyLimit = fc.constantFrom(1, 2, 3, Infinity);

/** Plays the actions on a run, and gives all that could be seen after each. `start` gives the ways to read the run. */
async function play(actions, start) {
  const controller = new AbortController();
  const task = manualTask();
  const seen = [];
  const note = (promise) =>
    promise.then(
      (value) => seen.push({ value }),
      (error) => seen.push({ error }),
    );
  let answer;
  let produced = 0;
  const source = {
    [Symbol.asyncIterator]: () => ({ next: () => new Promise((resolve) => (answer = resolve)) }),
  };
  const give = (step) => {
    answer?.(step());
    answer = undefined;
  };
  const recent = (back) => task.calls.at(-1 - back);
  const effects = {
    produce: () => answer && give(() => ({ value: produced++ })),
    end: () => give(() => ({ done: true })),
    fail: () => give(() => Promise.reject('from the source')),
    resolve: (back) => recent(back)?.resolve(recent(back).item % 3),
    reject: (back) => recent(back)?.reject('from a call'),
    abort: () => controller.abort('aborted'),
    ...start(source, task, controller.signal, note, seen),
  };

  const states = [];
  for (const [name, argument] of [['read'], ...actions]) {
    effects[name]?.(argument);
    await idle();
    const listeners = getEventListeners(controller.signal, 'abort').length;
    states.push({
      seen: [...seen],
      calls: task.calls.length,
      fired: task.calls[0]?.signal.aborted,
      listeners,
    });
  }
  return states;
}

it('mapWindow does what its snippet does', () =>
  fc.assert(
    fc.asyncProperty(anyActions, anyLimit, fc.boolean(), async (actions, concurrency, ordered) => {
      const select = (result, item) => (result ? [item] : []);
      const using = (window) => (source, task, signal, note) => {
        const results = window(source, task, { concurrency, ordered, signal }, select);
        // A generator cannot be left during a read, so the reader takes one step at a time.
        let isBusy = false;
        const step = (method) => () => {
          if (isBusy) return;
          isBusy = true;
          note(results[method]().finally(() => (isBusy = false)));
        };
        return { read: step('next'), leave: step('return') };
      };
      expect(await play(actions, using(mapWindow.bind(null, 'map')))).toEqual(
        await play(actions, using(plainWindow.bind(null, 'map'))),
      );
    }),
    { numRuns: 150 },
  ));

it('runPool does what its snippet does', () =>
  fc.assert(
    fc.asyncProperty(anyActions, anyLimit, async (actions, concurrency) => {
      const using = (pool) => (source, task, signal, note, seen) => {
        note(pool(source, task, concurrency, signal, (...kept) => seen.push(kept)));
      };
      expect(await play(actions, using(runPool.bind(null, 'map')))).toEqual(
        await play(actions, using(plainPool.bind(null, 'map'))),
      );
    }),
    { numRuns: 150 },
  ));
