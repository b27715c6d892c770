import fc from 'fast-check';
import { flattenDeep } from '../../src/array/flattenDeep';
import { nested } from './model';

describe('flattenDeep', () => {
  it('does not take an array that occurs twice for a cycle', () => {
    const shared = [1, [2]];
    expect(flattenDeep([shared, [shared]])).toEqual([1, 2, 1, 2]);
  });

  it('names the reference that closes a cycle, wherever it starts and however long it is', () => {
    fc.assert(
      fc.property(fc.nat(8), fc.nat(8), (leadIn, extra) => {
        const chain = Array.from({ length: leadIn + extra + 1 }, () => [['side']]);
        chain.forEach((link, index) => link.push(chain[index + 1] ?? chain[leadIn]));
        const path = chain.map(() => 1).join('.');
        expect(() => flattenDeep(chain[0])).toThrow(
          new TypeError(`flattenDeep: the value must not contain itself, got a cycle at ${path}`),
        );
      }),
    );
  });

  it('agrees with Array#flat', () => {
    fc.assert(
      fc.property(nested, (items) => {
        expect(flattenDeep(items)).toStrictEqual(items.flat(Infinity));
      }),
    );
  });
});
