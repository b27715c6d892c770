import fc from 'fast-check';
import { innerJoin } from '../../src/group/innerJoin';
import { trickyArray } from '../support/arbitraries';

const itself = (item) => item;

describe('innerJoin', () => {
  it('matches NaN and null, but not a number with its string', () => {
    expect(innerJoin([NaN, null, 1], ['1', undefined, null, NaN], itself, itself)).toEqual([
      [NaN, NaN],
      [null, null],
    ]);
  });

  it('refuses a result that would not fit in memory', () => {
    const zeros = Array(20_000).fill(0);
    expect(() => innerJoin(zeros, zeros, itself, itself)).toThrow(
      new RangeError(
        'innerJoin: there must be at most 33 million pairs, got 400000000; use maps.groupBy and iter.flatMap',
      ),
    );
  });

  it('agrees with two nested loops', () => {
    const keyOf = ([, key]) => key;
    fc.assert(
      fc.property(trickyArray, trickyArray, (keysA, keysB) => {
        const [a, b] = [[...keysA.entries()], [...keysB.entries()]];
        const model = a.flatMap((left) =>
          b.filter((right) => [left[1]].includes(right[1])).map((right) => [left, right]),
        );
        expect(innerJoin(a, b, keyOf, keyOf)).toStrictEqual(model);
      }),
    );
  });

  it('takes a property name on either side', () => {
    const [users, orders] = [[{ id: 1 }, { id: 2 }], [{ user: { id: 2 } }]];
    for (const keyA of ['id', (user) => user.id]) {
      for (const keyB of ['user.id', (order) => order.user.id]) {
        expect(innerJoin(users, orders, keyA, keyB)).toEqual([[users[1], orders[0]]]);
      }
    }
  });
});
