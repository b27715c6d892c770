import fc from 'fast-check';
import { endsWith } from '../../src/search/endsWith';
import { runOf, sameRun } from './support';

describe('endsWith', () => {
  it('does not match undefined with what lies before the items', () => {
    expect(endsWith([1], [undefined, 1])).toBe(false);
  });

  it('agrees with comparing the front of the reversed items', () => {
    fc.assert(
      fc.property(runOf(5), runOf(3), (items, suffix) => {
        expect(endsWith(items, suffix)).toBe(
          sameRun(items.toReversed().slice(0, suffix.length), suffix.toReversed()),
        );
      }),
    );
  });
});
