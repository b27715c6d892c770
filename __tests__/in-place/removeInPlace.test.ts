import fc from 'fast-check';
import _ from 'lodash';
import { removeInPlace } from '../../src/in-place/removeInPlace';
import { trickyValue } from '../support/arbitraries';

describe('removeInPlace', () => {
  it('gives a new array, even when it removes everything', () => {
    const array = [1, 2];
    const removed = removeInPlace(array, () => true);
    expect([removed, array, removed === array]).toEqual([[1, 2], [], false]);
  });

  it('shows the test the array as it was, so that it may look at the neighbours', () => {
    const array = [1, 2, 1, 3, 3];
    expect(removeInPlace(array, (item, index) => array.indexOf(item) < index)).toEqual([1, 3]);
    expect(array).toEqual([1, 2, 3]);
  });

  it('leaves the array alone if the test throws', () => {
    const array = [{ old: true }, { old: false }, null];
    expect(() => removeInPlace(array, ({ old }) => old)).toThrow(TypeError);
    expect(array).toEqual([{ old: true }, { old: false }, null]);
  });

  it("agrees with lodash's remove", () => {
    fc.assert(
      fc.property(fc.array(trickyValue), fc.integer({ min: 1, max: 3 }), (items, step) => {
        const test = (item, index) => index % step === 0 && item;
        const [ours, theirs] = [[...items], [...items]];
        expect([removeInPlace(ours, test), ours]).toStrictEqual([_.remove(theirs, test), theirs]);
      }),
    );
  });
});
