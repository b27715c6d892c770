import fc from 'fast-check';
import { interleave } from '../../src/array/interleave';
import { trickyArray } from '../support/arbitraries';

describe('interleave', () => {
  it('orders items by their position, then by their input', () => {
    fc.assert(
      fc.property(fc.array(trickyArray, { maxLength: 4 }), (inputs) => {
        const byPosition = inputs.flatMap((input) => [...input.entries()]).sort(([a], [b]) => a - b);
        expect(interleave(...inputs)).toStrictEqual(byPosition.map(([, item]) => item));
      }),
    );
  });
});
