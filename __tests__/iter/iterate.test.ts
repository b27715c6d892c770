import fc from 'fast-check';
import { iterate } from '../../src/iter/iterate';
import { smallSize } from '../array/model';
import { firstOf } from './laziness';

describe('iter.iterate', () => {
  it('starts with the seed, even if it is undefined', () => {
    expect(
      firstOf(
        iterate(undefined, () => 1),
        2,
      ),
    ).toStrictEqual([undefined, 1]);
  });

  it('feeds each value back in, and computes none ahead', () => {
    fc.assert(
      fc.property(smallSize, (count) => {
        const next = jest.fn((text, index) => text + index);
        const values = firstOf(iterate('', next), count);
        expect(values).toEqual(Array.from({ length: count }, (_, length) => '0123456'.slice(0, length)));
        expect(next).toHaveBeenCalledTimes(count - 1);
      }),
    );
  });
});
