import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { batchAsync } from '../../src/async/batchAsync';
import { deferred, stateOf } from '../support/async';
import { snippetOf } from '../support/snippetOf';
import { useFakeClock } from './clock';

const error = new Error('expected');
const toTexts = async (keys) => keys.map(String);

useFakeClock();

describe.each([
  ['batchAsync', batchAsync],
  ['the snippet of batchAsync', snippetOf('batchAsync')],
])('%s', (_, batch) => {
  it('sends a batch `wait` after its first call, when it is full, or when it is flushed', () => {
    const anyStep = fc.constantFrom('load', 'load', 'tick', 'tick', 'flush');
    const anyScript = fc.array(anyStep, { maxLength: 30, size: 'max' });
    const anySize = fc.constantFrom(1, 2, 3, Infinity);
    return fc.assert(
      fc.asyncProperty(anyScript, fc.constantFrom(1, 3), anySize, async (script, wait, maxSize) => {
        const { signal } = new AbortController();
        const loadMany = jest.fn(toTexts);
        const load = batch(loadMany, { wait, maxSize, signal });
        const loads = [];
        const sent = [];
        let open = [];
        let age = 0;
        for (const step of [...script, 'flush']) {
          if (step === 'load') {
            open.push(loads.length);
            loads.push(load(loads.length));
          } else if (step === 'flush') load.flush();
          else jest.advanceTimersByTime(1);

          if (step === 'tick' && open.length > 0) age++;
          if (open.length > 0 && (step === 'flush' || age === wait || open.length === maxSize)) {
            sent.push([open]);
            [open, age] = [[], 0];
          }
          expect(loadMany.mock.calls).toEqual(sent);
        }
        expect(await Promise.all(loads)).toEqual([...loads.keys()].map(String));
        expect([jest.getTimerCount(), getEventListeners(signal, 'abort')]).toEqual([0, []]);
      }),
    );
  });

  it('gathers across microtasks by default, and keeps repeated keys', async () => {
    const loadMany = jest.fn(toTexts);
    const load = batch(loadMany);
    const loads = [7, 7].map(load);
    await undefined;
    loads.push(load(9));
    jest.advanceTimersByTime(0);
    expect(loadMany.mock.calls).toEqual([[[7, 7, 9]]]);
    expect(await Promise.all(loads)).toEqual(['7', '7', '9']);
  });

  it.each([
    ['rejects', () => Promise.reject(error), 'expected'],
    ['throws', () => JSON.parse('{'), 'JSON'],
    ['gives too few results', () => [1], 'batchAsync: loadMany must give an array of length 2'],
    ['gives too many results', () => [1, 2, 3], 'an array of length 2'],
    ['gives a Map', (keys) => new Map(keys.entries()), 'an array of length 2'],
    ['gives nothing', () => {}, 'an array of length 2'],
  ])('rejects just the calls of a batch whose loadMany %s', async (_, fail, message) => {
    const load = batch(jest.fn(toTexts).mockImplementationOnce(fail), { maxSize: 2 });
    const outcomes = await Promise.allSettled([1, 2, 3, 4].map(load));
    const failure = expect.stringContaining(message);
    expect(outcomes.map(({ value, reason }) => value ?? reason.message)).toEqual([
      failure,
      failure,
      '3',
      '4',
    ]);
  });

  it('fails one key alone if its result is a rejected promise', async () => {
    const load = batch(() => [Promise.reject(error), 'b'], { maxSize: 2 });
    expect(await Promise.all([1, 2].map(load).map(stateOf))).toEqual([{ error }, { value: 'b' }]);
  });

  it('lets loadMany use up its keys, and load more', async () => {
    const load = batch((keys) => keys.splice(0).map((key) => (key > 0 ? load(key - 1) : 'root')), {
      maxSize: 1,
    });
    expect(await load(2)).toBe('root');
  });

  it('rejects waiting and later calls on an abort, and lets a batch that has left go on', async () => {
    const controller = new AbortController();
    const results = deferred();
    const loadMany = jest.fn(() => results.promise);
    const load = batch(loadMany, { maxSize: 2, signal: controller.signal });
    const loads = [1, 2, 3].map(load);
    controller.abort(error);
    loads.push(load(4));
    load.flush();
    results.resolve(['a', 'b']);
    expect(await Promise.all(loads.map(stateOf))).toEqual([
      { value: 'a' },
      { value: 'b' },
      { error },
      { error },
    ]);
    expect([loadMany.mock.calls.length, jest.getTimerCount()]).toEqual([1, 0]);
  });

  it('waits for a flush when the wait is Infinity', async () => {
    const load = batch(toTexts, { wait: Infinity });
    const loaded = load(1);
    jest.advanceTimersByTime(86_400_000);
    expect(await stateOf(loaded)).toBe('pending');
    load.flush();
    expect(await loaded).toBe('1');
  });
});
