import fc from 'fast-check';
import { chunkBy } from '../../src/array/chunkBy';
import { trickyArray } from '../support/arbitraries';

describe('chunkBy', () => {
  it('starts a new run when a key comes back, and counts NaN as one key', () => {
    expect(chunkBy('aaba', (letter) => letter)).toEqual([['a', 'a'], ['b'], ['a']]);
    expect(chunkBy([NaN, NaN, 0, -0], (n) => n)).toEqual([
      [NaN, NaN],
      [0, -0],
    ]);
  });

  it('cuts exactly where the key changes', () => {
    fc.assert(
      fc.property(trickyArray, (items) => {
        const runs = chunkBy(items, (item) => item);
        expect(runs.flat()).toEqual(items);
        for (const [index, run] of runs.entries()) {
          expect(new Set(run).size).toBe(1);
          expect(runs[index + 1] ?? []).not.toContainEqual(run[0]);
        }
      }),
    );
  });

  it('compares by a property name', () => {
    expect(chunkBy(['a', 'b', 'cd', 'e'], 'length')).toEqual([['a', 'b'], ['cd'], ['e']]);
  });
});
