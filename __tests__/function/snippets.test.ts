import fc from 'fast-check';
import { debounce, memoize, memoizeAsync, property, throttle } from '../../src';
import { snippetOf } from '../support/snippetOf';
import { edges, runTimes } from './pacing';

describe.each([
  ['memoize', memoize],
  ['memoizeAsync', memoizeAsync],
])('the snippet of %s', (name, original) => {
  const pasted = snippetOf(name);
  const anyValue = fc.constantFrom(
    0,
    -0,
    '0',
    0n,
    NaN,
    undefined,
    '',
    '\0',
    '\u00000,1',
    {},
    {},
    Symbol(),
    Symbol(),
  );
  const anyStep = fc.record({ args: fc.array(anyValue, { maxLength: 2 }), act: fc.nat(5) });
  const count = (...args) => args.length;

  async function play(create, options, steps) {
    let runs = 0;
    let fails;
    const memoized = create(() => {
      runs++;
      if (fails) throw runs;
      return runs % 3 === 0 ? undefined : runs;
    }, options);
    const call = async (args) => memoized(...args);
    const log = [];
    for (const { args, act } of steps) {
      fails = act === 0;
      if (act === 1 && typeof args[0] !== 'string') memoized.cache.delete(args[0]);
      log.push(await Promise.allSettled([call(args), call(args)]), memoized.cache.size);
    }
    return log;
  }

  it('runs, remembers and forgets as the package does', () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom(undefined, undefined, count, { key: count }),
        fc.array(anyStep, { maxLength: 25, size: 'max' }),
        async (options, steps) => {
          expect(await play(pasted, options, steps)).toEqual(await play(original, options, steps));
        },
      ),
    ));
});

it.each([
  ['debounce', debounce],
  ['throttle', throttle],
])('the snippet of %s runs when the package does', (name, original) => {
  const pasted = snippetOf(name);
  jest.useFakeTimers();
  fc.assert(
    fc.property(fc.array(fc.nat(300)), edges, fc.constantFrom(undefined, 70), (times, options, maxWait) => {
      const calls = times.toSorted((a, b) => a - b);
      const runsOf = (pace) => runTimes((fn) => pace(fn, 50, { ...options, maxWait }), calls);
      expect(runsOf(pasted)).toEqual(runsOf(original));
    }),
  );
  jest.useRealTimers();
});

it('the snippet of property reads what the package reads', () => {
  const pasted = snippetOf('property');
  const anyName = fc.constantFrom('a', 'b', 'a.b', '0', 'length', 'size', 'constructor', '__proto__');
  const anyKey = fc.oneof(anyName, fc.constantFrom(0, -1));
  const anyItem = fc.letrec((tie) => {
    const entries = fc.array(fc.tuple(anyName, tie('item')), { maxLength: 5 });
    const containers = [fc.array(tie('item'), { maxLength: 2 }), entries.map(Object.fromEntries)];
    const maps = entries.map((pairs) => new Map(pairs));
    return {
      item: fc.oneof({ maxDepth: 2 }, fc.constantFrom(null, undefined, 0, 'ab'), ...containers, maps),
    };
  }).item;
  const anyPath = fc.oneof(
    anyKey,
    fc.array(anyKey, { maxLength: 2 }),
    fc.constantFrom('a[0]', '[-1].a', 'a['),
  );
  fc.assert(
    fc.property(anyItem, anyPath, (item, path) => {
      expect(pasted(path)(item)).toBe(property(path)(item));
    }),
    { numRuns: 500 },
  );
});
