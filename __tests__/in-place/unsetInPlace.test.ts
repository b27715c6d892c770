import fc from 'fast-check';
import _ from 'lodash';
import { unsetInPlace } from '../../src/in-place/unsetInPlace';
import { branch, copyOf, edited, placesIn, REMOVE } from '../object/samples';
import { canonical } from '../support/deep';

describe('unsetInPlace', () => {
  it.each([
    'b.c',
    'a[5]',
    'a[0].c',
    'constructor.prototype.valueOf',
    '__proto__.valueOf',
    'F.prototype.valueOf',
  ])('changes nothing for %p, which leads nowhere', (path) => {
    const root = { a: [1], F: Object };
    expect(unsetInPlace(root, path)).toBe(root);
    expect([root, typeof {}.valueOf]).toEqual([{ a: [1], F: Object }, 'function']);
  });

  it('refuses a prototype that the data itself holds', () => {
    class Crop {
      sow() {}
    }
    expect(() => unsetInPlace({ base: Crop.prototype }, 'base.sow')).toThrow('no prototype');
    expect('sow' in new Crop()).toBe(true);
  });

  it('leaves no hole in an array', () => {
    expect(unsetInPlace([1, 2, 3], -2)).toStrictEqual([1, 3]);
  });

  it.each([[{ 0: 1, 1: 2 }], [[1, 2]]])('refuses a sealed %p, and leaves it as it was', (root) => {
    expect(() => unsetInPlace(Object.seal(root), 0)).toThrow(
      new TypeError('unsetInPlace: the key must be removable, got 0'),
    );
    expect(Object.values(root)).toEqual([1, 2]);
  });

  it('does what a removal by hand does', () => {
    fc.assert(
      fc.property(branch, (root) => {
        for (const [path] of placesIn(root)) {
          expect(canonical(unsetInPlace(copyOf(root), path))).toBe(canonical(edited(root, path, REMOVE)));
        }
      }),
    );
  });

  it("leaves of nested objects what lodash's unset leaves", () => {
    const key = fc.constantFrom('a', 'b');
    const object = fc.dictionary(key, fc.oneof(fc.nat(), fc.dictionary(key, fc.nat())));
    fc.assert(
      fc.property(object, fc.array(key, { minLength: 1, maxLength: 3 }), (root, path) => {
        const theirs = copyOf(root);
        _.unset(theirs, path);
        expect(unsetInPlace(copyOf(root), path.join('.'))).toStrictEqual(theirs);
      }),
    );
  });
});
