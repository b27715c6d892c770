import { dedupe } from '../../src/sets/dedupe';
import { always, values } from '../support/sets';

describe('dedupe', () => {
  it('keeps a leading undefined, and collapses NaNs and zeros', () => {
    expect(dedupe([undefined, undefined, NaN, NaN, -0, 0])).toStrictEqual([undefined, NaN, -0]);
  });

  it('keeps the items that differ from the one before', () => {
    always(values, (list) => {
      expect(dedupe(list)).toEqual(list.filter((item, at) => at === 0 || ![list[at - 1]].includes(item)));
    });
  });
});
