import fc from 'fast-check';
import { zipWith } from '../../src/array/zipWith';
import { startsWith } from '../../src/search/startsWith';
import { track, naturals } from '../support/track';
import { runOf, sameRun } from './support';

describe('startsWith', () => {
  it('does not match undefined with the end of the items', () => {
    expect(startsWith([1], [1, undefined])).toBe(false);
  });

  it('takes an endless input on either side, and reads no item past the prefix', () => {
    const source = track(naturals());
    expect(startsWith(source, [0, 1])).toBe(true);
    expect(source).toMatchObject({ reads: 2, settled: true });
    expect(startsWith([0, 1], naturals())).toBe(false);
  });

  it('works as the callback of zipWith, which adds an index', () => {
    expect(zipWith(['oat', 'rye'], ['oa', 'r'], startsWith)).toEqual([true, true]);
  });

  it('agrees with comparing a slice', () => {
    fc.assert(
      fc.property(runOf(5), runOf(3), (items, prefix) => {
        expect(startsWith(items, prefix)).toBe(sameRun(items.slice(0, prefix.length), prefix));
      }),
    );
  });
});
