import fc from 'fast-check';
import { MAX_PROBES, MIN_TABLE_KEYS } from '../../src/internal/fast/IntegerSlots';
import { KeySet } from '../../src/internal/fast/KeySet';
import { trickyValue } from '../support/arbitraries';
import { collidingIntegers } from '../support/collisions';

describe('KeySet', () => {
  it('hands colliding integers to the native set after a bounded search', () => {
    const set = new KeySet(1000);
    set.add(0);
    for (const key of collidingIntegers(1000)) set.add(key);
    expect(set.others.size).toBe(1000 - MAX_PROBES);
  });

  it.each([0, -7, 2 ** 31 - 1, -(2 ** 31)])(
    'keeps apart all the integers around a first key of %i',
    (first) => {
      const set = new KeySet(MIN_TABLE_KEYS);
      const keys = Array.from({ length: 600 }, (_, index) => (first + index - 300) | 0);
      expect(set.has(first)).toBe(false);
      expect(keys.filter((key) => set.add(key))).toEqual(keys);
      expect(keys.filter((key) => set.delete(key))).toEqual(keys);
      expect(keys.filter((key) => set.has(key))).toEqual([]);
    },
  );

  it.each([0, NaN, MIN_TABLE_KEYS - 1, MIN_TABLE_KEYS, 5000])(
    'acts as a Set when it expects %p keys',
    (expected) => {
      const key = fc.oneof(trickyValue, fc.nat(400), fc.constantFrom(-(2 ** 31), ...collidingIntegers(40)));
      const step = fc.tuple(fc.constantFrom('add', 'add', 'has', 'delete'), key);
      fc.assert(
        fc.property(fc.array(step, { maxLength: 1500, size: 'max' }), (steps) => {
          const set = new KeySet(expected);
          const model = new Set();
          const applyToModel = ([method, key]) =>
            method === 'add' ? model.size < model.add(key).size : model[method](key);
          expect(steps.map(([method, key]) => set[method](key))).toEqual(steps.map(applyToModel));
          expect(set.size).toBe(model.size);
        }),
        { numRuns: 30 },
      );
    },
  );
});
