import fc from 'fast-check';
import { removeIn } from '../../src/object/removeIn';
import { canonical } from '../support/deep';
import { branch, edited, placesIn, REMOVE } from './samples';

describe('removeIn', () => {
  it.each(['b.c', 'a[5]', 'a[0].c', 'constructor.prototype.valueOf', '__proto__.valueOf'])(
    'gives a shallow copy for %p, which leads nowhere',
    (path) => {
      const root = { a: [1] };
      const result = removeIn(root, path);
      expect(result).toStrictEqual({ a: [1] });
      expect([result === root, result.a === root.a, typeof {}.valueOf]).toEqual([false, true, 'function']);
    },
  );

  it('counts from the end of an array', () => {
    expect(removeIn([1, 2, 3], [-1])).toEqual([1, 2]);
  });

  it("refuses to remove the root, or an array's length", () => {
    expect(() => removeIn({}, [])).toThrow(
      new RangeError('removeIn: path must have at least one key, got an array of length 0'),
    );
    expect(() => removeIn([1], 'length')).toThrow(RangeError);
  });

  it('does what a removal from a full copy does, and changes nothing', () => {
    fc.assert(
      fc.property(branch, (root) => {
        const before = canonical(root);
        for (const [path] of placesIn(root)) {
          expect(canonical(removeIn(root, path))).toBe(canonical(edited(root, path, REMOVE)));
        }
        expect(canonical(root)).toBe(before);
      }),
    );
  });
});
