import { dedupeInPlace } from '../../src/in-place/dedupeInPlace';
import { always, values } from '../support/sets';

describe('dedupeInPlace', () => {
  it('keeps a leading undefined, and collapses NaNs', () => {
    expect(dedupeInPlace([undefined, NaN, NaN])).toStrictEqual([undefined, NaN]);
  });

  it('leaves in the same array the items that differ from the one before', () => {
    always(values, (list) => {
      const array = [...list];
      expect(dedupeInPlace(array)).toBe(array);
      expect(array).toStrictEqual(list.filter((item, at) => at === 0 || ![list[at - 1]].includes(item)));
    });
  });
});
