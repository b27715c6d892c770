import fc from 'fast-check';
import lodash from 'lodash';
import { cloneDeepWith } from '../../src/object/cloneDeepWith';
import { Crate } from '../support/deep';
import { settings } from './samples';

describe('cloneDeepWith', () => {
  it('copies private state by the way that it is given, at the root too', () => {
    class Purse {
      #coins;
      constructor(coins) {
        this.#coins = coins;
      }
      get coins() {
        return this.#coins;
      }
    }
    const customize = (part) => (part instanceof Purse ? new Purse(part.coins) : undefined);
    expect(cloneDeepWith(new Purse(3), customize).coins).toBe(3);
    expect(
      cloneDeepWith({ purses: new Set([new Purse(4)]) }, customize)
        .purses.values()
        .next().value.coins,
    ).toBe(4);
  });

  it('uses any answer but undefined as it is, and does not look into it', () => {
    const shared = { inner: 1 };
    const customize = jest.fn((part) => (part === shared ? part : part === 1 ? null : undefined));
    const copy = cloneDeepWith([shared, 1], customize);
    expect([copy[0] === shared, copy[1]]).toEqual([true, null]);
    expect(customize).toHaveBeenCalledTimes(3);
  });

  it('names each part by its key and its parent', () => {
    const key = {};
    const map = new Map().set('k', 1).set(key, 2);
    const crates = [new Crate('map', [['m', 4]]), new Crate('set', [5]), new Crate('list', [6])];
    const set = new Set([3]);
    const calls = [];
    cloneDeepWith([map, set, ...crates], (...args) => void calls.push(args));
    expect(calls.filter(([part]) => typeof part === 'number' || part === key)).toEqual([
      [1, 'k', map],
      [key, undefined, map],
      [2, key, map],
      [3, 3, set],
      [4, 'm', crates[0]],
      [5, 5, crates[1]],
      [6, 0, crates[2]],
    ]);
  });

  it('shares what it cannot look into', () => {
    const promise = Promise.resolve();
    expect(cloneDeepWith([promise], () => undefined)[0]).toBe(promise);
  });

  it('asks what lodash asks, in the same order, and gives the same', () => {
    fc.assert(
      fc.property(settings, (value) => {
        const [ours, theirs] = [cloneDeepWith, lodash.cloneDeepWith].map((copy) => {
          const calls = [];
          const result = copy(value, (part, key, parent) => {
            calls.push([part, key, parent]);
            return part === 1 || key === 'c' ? calls.length : undefined;
          });
          return { result, calls };
        });
        expect(ours).toEqual(theirs);
      }),
    );
  });
});
