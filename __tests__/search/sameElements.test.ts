import fc from 'fast-check';
import { sameElements } from '../../src/search/sameElements';
import { naturals } from '../support/track';
import { same, runOf } from './support';

describe('sameElements', () => {
  it('ends an endless second input at its first item too many', () => {
    expect(sameElements([1, 0], naturals())).toBe(false);
  });

  it('holds when each item is as frequent in both', () => {
    const copies = (items, value) => items.filter((item) => same(item, value)).length;
    fc.assert(
      fc.property(runOf(4), runOf(4), (a, b) => {
        expect(sameElements(a, b)).toBe([...a, ...b].every((item) => copies(a, item) === copies(b, item)));
      }),
      { numRuns: 300 },
    );
  });
});
