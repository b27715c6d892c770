import fc from 'fast-check';
import { mergeAscending } from '../../src/internal/order/mergeAscending';
import { countComparisons } from '../support/comparisons';
import { naturals, track } from '../support/track';

const ascending = (a, b) => a - b;

describe('mergeAscending', () => {
  it('gives what a stable sort of all the inputs gives', () => {
    fc.assert(
      fc.property(fc.array(fc.array(fc.nat(9))), (lists) => {
        const inputs = lists.map((keys, input) =>
          keys.sort(ascending).map((key, at) => ({ key, input, at })),
        );
        const byKey = (a, b) => a.key - b.key;
        expect([...mergeAscending(inputs, byKey)]).toEqual(inputs.flat().sort(byKey));
      }),
    );
  });

  it('makes O(log k) comparisons per item', () => {
    const inputs = Array.from({ length: 256 }, (_, input) => [input, input + 256, input + 512]);
    expect(countComparisons((cmp) => [...mergeAscending(inputs, cmp)])).toBeLessThan(768 * 2 * 9);
  });

  it('reads no further than it must, and closes the open inputs when it is left', () => {
    const sources = [track(naturals()), track([]), track([5, 6])];
    const [first, second] = mergeAscending(sources, ascending);
    expect([first, second]).toEqual([0, 1]);
    expect(sources.map(({ reads }) => reads)).toEqual([2, 0, 1]);
    expect(sources.map(({ closed }) => closed)).toEqual([1, 0, 1]);
  });

  it.each([0, 1])('closes the others when read %i of one input throws', (failAt) => {
    const sources = [track([1, 9]), track([2, 3], { failAt, error: new Error('read') }), track([4])];
    expect(() => [...mergeAscending(sources, ascending)]).toThrow('read');
    expect(sources.filter(({ settled }) => !settled)).toEqual([]);
  });

  it("passes on the comparator's error, even when closing an input throws too", () => {
    const fail = (message) => () => {
      throw new Error(message);
    };
    const stubborn = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), return: fail('close') }) };
    const other = track([2]);
    expect(() => [...mergeAscending([stubborn, other], fail('compare'))]).toThrow('compare');
    expect(other.closed).toBe(1);
  });
});
