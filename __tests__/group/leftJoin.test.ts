import fc from 'fast-check';
import { leftJoin } from '../../src/group/leftJoin';

describe('leftJoin', () => {
  it('keeps every left item when the right input is empty', () => {
    expect(leftJoin('ab', [], String, String)).toStrictEqual([
      ['a', undefined],
      ['b', undefined],
    ]);
  });

  it('agrees with two nested loops', () => {
    fc.assert(
      fc.property(fc.array(fc.nat(5)), fc.array(fc.nat(40)), (a, b) => {
        const model = a.flatMap((left) => {
          const rights = b.filter((right) => right % 7 === left);
          return (rights.length > 0 ? rights : [undefined]).map((right) => [left, right]);
        });
        expect(
          leftJoin(
            a,
            b,
            (n) => n,
            (n) => n % 7,
          ),
        ).toStrictEqual(model);
      }),
    );
  });

  it('takes property names', () => {
    expect(leftJoin(['oat', 'corn'], [{ letters: 3 }], 'length', 'letters')).toEqual([
      ['oat', { letters: 3 }],
      ['corn', undefined],
    ]);
  });
});
