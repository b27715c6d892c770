import fc from 'fast-check';
import { lazyAsync } from '../../src/lazy/lazyAsync';
import { later } from '../asyncIter/model';
import { trickyArray } from '../support/arbitraries';
import { collect, idle, manualTask, trackAsync } from '../support/async';
import { naturals, track } from '../support/track';
import {
  anySteps,
  anyTerminal,
  BAD_CALLS,
  finishEagerly,
  runEagerly,
  runNaively,
  STEPS,
  TERMINALS,
} from './model';

/** The model's argument for the async chain. */
function adapt(name, argument) {
  if (name === 'into') return collect;
  if (name !== 'through') return typeof argument === 'function' ? later(argument) : argument;
  return async function* (items) {
    for await (const item of items) yield* argument([item]);
  };
}
const build = (source, steps) =>
  steps.reduce((chain, [name, argument]) => chain[name](adapt(name, argument)), lazyAsync(source));
const finish = (chain, [name, args]) => chain[name](...args.map((argument) => adapt(name, argument)));

describe('lazyAsync', () => {
  it('has the methods of the model', () => {
    const methods = Object.getOwnPropertyNames(Object.getPrototypeOf(lazyAsync([])));
    expect(methods.sort()).toEqual(['constructor', ...Object.keys({ ...STEPS, ...TERMINALS })].sort());
  });

  it('gives what the eager functions give, at every reading', () =>
    fc.assert(
      fc.asyncProperty(trickyArray, anySteps, anyTerminal, async (items, steps, terminal) => {
        const chain = build(items, steps);
        const expected = runEagerly(items, steps);
        expect(await collect(chain)).toStrictEqual(expected);
        expect(await finish(chain, terminal)).toStrictEqual(finishEagerly(expected, terminal));
      }),
      { numRuns: 500 },
    ));

  it('reads no more than naive generators do, and closes the source', () =>
    fc.assert(
      fc.asyncProperty(trickyArray, anySteps, anyTerminal, async (items, steps, terminal) => {
        const [model, source] = [track(items), trackAsync(items)];
        finishEagerly(runNaively(model, steps), terminal);
        await finish(build(source, steps), terminal);
        expect(source).toMatchObject({ reads: model.reads, settled: true });
      }),
      { numRuns: 500 },
    ));

  it('runs nothing until it is read', async () => {
    const source = trackAsync([1]);
    const fn = jest.fn();
    lazyAsync(source).map(fn).through(fn).take(1)[Symbol.asyncIterator]();
    await idle();
    expect([source.opened, fn.mock.calls]).toEqual([0, []]);
  });

  it.each(['map', 'filter', 'filterMap', 'forEach'])(
    'checks and passes on the options of %s',
    async (name) => {
      expect(() => lazyAsync([])[name](String, { concurrency: 0 })).toThrow(
        new RangeError(`lazyAsync.${name}: concurrency must be a positive integer, got 0`),
      );
      const task = manualTask();
      lazyAsync(naturals())[name](task, { concurrency: 3 }).toArray?.();
      await idle();
      expect(task.calls).toHaveLength(3);
    },
  );

  it('rejects, naming the step, when through gives no source', async () => {
    const chain = lazyAsync([]).through(() => 7);
    await expect(chain.toArray()).rejects.toEqual(
      new TypeError('lazyAsync.through: source must be iterable or a stream, got 7'),
    );
  });

  it('reduces from the first item when there is no initial value', async () => {
    expect(await lazyAsync('abc').reduce(async (text, letter, index) => text + index + letter)).toBe('a1b2c');
    await expect(lazyAsync([]).reduce(Math.max)).rejects.toEqual(
      new TypeError('lazyAsync.reduce: an empty input needs an initial value, got undefined'),
    );
  });

  it.each(BAD_CALLS)('refuses %s(%p) at the call', (name, bad, kind) => {
    expect(() => lazyAsync([])[name](bad)).toThrow(kind);
    expect(() => lazyAsync([])[name](bad)).toThrow(new RegExp(`^lazyAsync\\.${name}: .*${bad}`));
  });

  it('takes a property name for uniqBy, flatMap and map', async () => {
    const farms = [
      { id: 1, crops: [{ name: 'oat' }] },
      { id: 1, crops: [] },
      { id: 2, crops: [{ name: 'rye' }] },
    ];
    const names = lazyAsync([...farms, ...farms])
      .uniqBy('id')
      .flatMap('crops')
      .map('name', { concurrency: 2 });
    expect(await names.toArray()).toEqual(['oat', 'rye']);
  });

  it.each([
    ['flatMap', String, { concurrency: 2 }],
    ['find', Boolean, { concurrency: 2 }],
    ['find', Boolean, 1],
    ['some', Boolean, { concurrency: 2 }],
    ['every', Boolean, { concurrency: 2 }],
    ['reduce', Math.max, 0, { signal: AbortSignal.abort() }],
    ['toArray', { signal: AbortSignal.abort() }],
  ])('refuses an argument that %s would drop', (name, ...args) => {
    expect(() => lazyAsync([])[name](...args)).toThrow(new RegExp(`^lazyAsync.${name}: .* must be left out`));
  });

  it('refuses a key for uniq', () => {
    expect(() => lazyAsync([1]).uniq(String)).toThrow(/^lazyAsync.uniq: .*use uniqBy/);
  });
});
