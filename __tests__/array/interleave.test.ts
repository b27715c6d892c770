import fc from 'fast-check';
import { interleave } from '../../src/array/interleave';
import { trickyArray } from '../support/arbitraries';

describe('interleave', () => {
  it('does not keep asking many short inputs while a long one goes on', () => {
    const short = Array(10_000).fill([1]);
    expect(interleave(...short, Array(500_000).fill(2))).toHaveLength(510_000);
  });

  it('orders items by their position, then by their input', () => {
    fc.assert(
      fc.property(fc.array(trickyArray, { maxLength: 4 }), (inputs) => {
        const byPosition = inputs.flatMap((input) => [...input.entries()]).sort(([a], [b]) => a - b);
        expect(interleave(...inputs)).toStrictEqual(byPosition.map(([, item]) => item));
      }),
    );
  });
});
