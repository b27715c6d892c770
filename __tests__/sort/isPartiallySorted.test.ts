import fc from 'fast-check';
import { isPartiallySorted } from '../../src/sort/isPartiallySorted';
import { naturals } from '../support/track';

describe('isPartiallySorted', () => {
  it('needs to read nothing for a count of 0', () => {
    expect(isPartiallySorted(naturals(), 0)).toBe(true);
  });

  it('holds exactly when the items start as their sorted copy does', () => {
    fc.assert(
      fc.property(fc.array(fc.nat(3), { maxLength: 5 }), fc.nat(6), (items, count) => {
        const start = (list) => list.slice(0, count).join();
        expect(isPartiallySorted(items, count)).toBe(start(items) === start(items.toSorted()));
      }),
      { numRuns: 500 },
    );
  });
});
