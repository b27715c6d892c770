// The written snippet of mapAsync is another algorithm than the package's pool, so the two are played side by side.
import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { mapAsync } from '../../src/async/mapAsync';
import { mapSettled } from '../../src/async/mapSettled';
import { idle, manualTask, trackAsync } from '../support/async';
import { snippetOf } from '../support/snippetOf';
import { track } from '../support/track';

async function play(map, { length, failAt, toSource, concurrency, actions }) {
  const controller = new AbortController();
  const source = toSource([...Array(length).keys()], { failAt, error: 'from the source' });
  const task = manualTask();
  let outcome;
  map(source, task, { concurrency, signal: controller.signal }).then(
    (value) => (outcome = { value }),
    (error) => (outcome = { error }),
  );
  const states = [];
  for (const [action, pick] of [['wait'], ...actions]) {
    if (action === 'abort') controller.abort('aborted');
    else task.calls[pick % task.calls.length]?.[action](pick);
    await idle();
    const listeners = getEventListeners(controller.signal, 'abort').length;
    const fired = task.calls[0]?.signal.reason;
    states.push({
      outcome,
      calls: task.calls.length,
      reads: source.reads,
      closed: source.closed,
      fired,
      listeners,
    });
  }
  return states;
}

it.each([
  ['mapAsync', mapAsync],
  ['mapSettled', mapSettled],
])('the snippet of %s starts, ends and stops its calls as the package does', (name, original) => {
  const pasted = snippetOf(name);
  const anyAction = fc.oneof(
    { weight: 20, arbitrary: fc.tuple(fc.constant('resolve'), fc.nat(5)) },
    { weight: 1, arbitrary: fc.tuple(fc.constantFrom('reject', 'abort'), fc.nat(5)) },
  );
  const anyRun = fc.record({
    length: fc.nat(5),
    failAt: fc.constantFrom(-1, -1, -1, 0, 3),
    toSource: fc.constantFrom(track, trackAsync),
    concurrency: fc.constantFrom(1, 2, 3, Infinity),
    actions: fc.array(anyAction, { maxLength: 20, size: 'max' }),
  });
  return fc.assert(
    fc.asyncProperty(anyRun, async (run) =>
      expect(await play(pasted, run)).toEqual(await play(original, run)),
    ),
  );
});

it.each(['sleep', 'withTimeout'])(
  'the snippet of %s does not take Infinity for no time at all',
  async (name) => {
    jest.useFakeTimers();
    const settled = jest.fn();
    const args = name === 'sleep' ? [Infinity] : [new Promise(() => {}), Infinity];
    snippetOf(name)(...args).then(settled, settled);
    await jest.advanceTimersByTimeAsync(86_400_000);
    jest.useRealTimers();
    expect(settled).not.toHaveBeenCalled();
  },
);
