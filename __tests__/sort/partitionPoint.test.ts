import fc from 'fast-check';
import { partitionPoint } from '../../src/sort/partitionPoint';

describe('partitionPoint', () => {
  it('bisects the longest array that there can be', () => {
    const test = jest.fn((_, index) => index < 2 ** 32 - 5);
    expect(partitionPoint(Array(2 ** 32 - 1), test)).toBe(2 ** 32 - 5);
    expect(test).toHaveBeenCalledTimes(32);
  });

  it('counts the items that pass', () => {
    fc.assert(
      fc.property(fc.nat(9), fc.nat(9), (passing, failing) => {
        expect(
          partitionPoint([...Array(passing).fill('yes'), ...Array(failing).fill('')], (item) => item),
        ).toBe(passing);
      }),
    );
  });
});
