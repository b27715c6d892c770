import fc from 'fast-check';
import { lazy } from '../../src/lazy/lazy';
import { trickyArray } from '../support/arbitraries';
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

const build = (items, steps) => steps.reduce((chain, [name, argument]) => chain[name](argument), lazy(items));
const error = new Error('expected');

describe('lazy', () => {
  it('has a model of every method', () => {
    const methods = Object.getOwnPropertyNames(Object.getPrototypeOf(lazy([])));
    expect(methods.sort()).toEqual(
      ['constructor', 'feed', 'collect', 'collectSimple', ...Object.keys({ ...STEPS, ...TERMINALS })].sort(),
    );
  });

  it('gives what the eager functions give, at every reading', () => {
    fc.assert(
      fc.property(trickyArray, anySteps, anyTerminal, (items, steps, [name, args]) => {
        const chain = build(items, steps);
        const expected = runEagerly(items, steps);
        expect(chain.toArray()).toStrictEqual(expected);
        expect([...chain]).toStrictEqual(expected);
        expect(chain[name](...args)).toStrictEqual(finishEagerly(expected, [name, args]));
      }),
      { numRuns: 1000 },
    );
  });

  it('reads no more than naive generators do, in a terminal or a loop, and closes the source', () => {
    fc.assert(
      fc.property(trickyArray, anySteps, anyTerminal, (items, steps, terminal) => {
        const [model, pushed, pulled] = [track(items), track(items), track(items)];
        finishEagerly(runNaively(model, steps), terminal);
        build(pushed, steps)[terminal[0]](...terminal[1]);
        finishEagerly(build(pulled, steps), terminal);
        for (const source of [pushed, pulled]) {
          expect(source.reads).toBeLessThanOrEqual(model.reads);
          expect(source.settled).toBe(true);
        }
      }),
      { numRuns: 1000 },
    );
  });

  it('makes the same calls on its fast path, for maps and filters of an array, as for any iterable', () => {
    const anyStep = fc.tuple(fc.constantFrom('map', 'filter'), fc.oneof(STEPS.map, STEPS.filter));
    fc.assert(
      fc.property(trickyArray, fc.array(anyStep, { maxLength: 4 }), (items, steps) => {
        const run = (source) => {
          const calls = [];
          const logged = steps.map(([name, fn], at) => [
            name,
            (...args) => (calls.push([at, args]), fn(...args)),
          ]);
          return [build(source, logged).toArray(), calls];
        };
        expect(run(items)).toStrictEqual(run(items.values()));
      }),
      { numRuns: 300 },
    );
  });

  describe.each([
    ['a terminal', (chain) => chain.toArray()],
    ['a loop', (chain) => [...chain]],
  ])('in %s', (_, read) => {
    it('closes the source when a callback throws, and passes on an error of the source', () => {
      const fail = () => {
        throw error;
      };
      fc.assert(
        fc.property(anySteps, (steps) => {
          const [source, failing] = [track('abcdefghij'), track('a', { failAt: 0, error })];
          const outcome = (chain) => {
            try {
              return read(chain);
            } catch (thrown) {
              return thrown;
            }
          };
          const isReached = runEagerly([...'abcdefghij'], steps).length > 0;
          expect(outcome(build(source, steps).inspect(fail))).toEqual(isReached ? error : []);
          expect(outcome(build(failing, steps))).toEqual(failing.ended ? error : []);
          expect([source.settled, failing.settled]).toEqual([true, true]);
        }),
      );
    });

    it('takes each item through every step before it reads the next', () => {
      const log = [];
      const note = (step) => (item) => log.push(step + item);
      read(lazy('ab').inspect(note(1)).filter(note(2)).map(note(3)));
      expect(log).toEqual(['1a', '2a', '3a', '1b', '2b', '3b']);
    });

    it('stops within an endless result of flatMap, and closes it', () => {
      const inner = track(naturals());
      expect(
        read(
          lazy(['ab', null, inner])
            .flatMap((item) => item)
            .take(4),
        ),
      ).toEqual(['ab', null, 0, 1]);
      expect(inner).toMatchObject({ reads: 2, closed: 1 });
    });

    it('names the step when through gives no iterable', () => {
      expect(() => read(lazy([]).through(() => 7))).toThrow(
        new TypeError('lazy.through: the result must be iterable, got 7'),
      );
    });
  });

  it('runs nothing until it is read', () => {
    const source = track([1]);
    const fn = jest.fn();
    lazy(source).map(fn).through(fn).take(1);
    expect([source.opened, fn.mock.calls]).toEqual([0, []]);
  });

  it('leaves a chain as it was when a step is added, and sees changes to its source', () => {
    const items = [1, 2];
    const doubled = lazy(items).map((n) => n * 2);
    doubled.take(1);
    items.push(3);
    expect(doubled.toArray()).toEqual([2, 4, 6]);
  });

  it('reduces from the first item when there is no initial value', () => {
    expect(lazy('abc').reduce((text, letter, index) => text + index + letter)).toBe('a1b2c');
    expect(() => lazy([]).reduce(Math.max)).toThrow(
      new TypeError('lazy.reduce: an empty input needs an initial value, got undefined'),
    );
  });

  it.each(BAD_CALLS)('refuses %s(%p) at the call', (name, bad, kind) => {
    expect(() => lazy([])[name](bad)).toThrow(kind);
    expect(() => lazy([])[name](bad)).toThrow(new RegExp(`^lazy\\.${name}: .*${bad}`));
  });

  it('takes a property name for uniqBy, flatMap and map', () => {
    const farms = [
      { id: 1, crops: [{ name: 'oat' }] },
      { id: 1, crops: [] },
      { id: 2, crops: [{ name: 'rye' }] },
    ];
    const names = lazy([...farms, ...farms])
      .uniqBy('id')
      .flatMap('crops')
      .map('name');
    expect([names.toArray(), [...names]]).toEqual([
      ['oat', 'rye'],
      ['oat', 'rye'],
    ]);
  });

  it("refuses lodash's starting index and shorthand, and says what to write", () => {
    expect(() => lazy([1]).find(Boolean, 1)).toThrow(/^lazy.find: .*drop/);
    expect(() => lazy([1]).filter({ id: 1 })).toThrow(/^lazy.filter: .*matches/);
  });

  it('refuses a key for uniq', () => {
    expect(() => lazy([1]).uniq(String)).toThrow(/^lazy.uniq: .*use uniqBy/);
  });
});
