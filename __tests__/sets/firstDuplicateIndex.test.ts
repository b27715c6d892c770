import { firstDuplicateIndex } from '../../src/sets/firstDuplicateIndex';
import { always, values } from '../support/sets';

describe('firstDuplicateIndex', () => {
  it('finds where an endless sequence comes round', () => {
    function* powersOfTwo() {
      for (let power = 1; ; power = (power * 2) % 7) yield power;
    }
    expect(firstDuplicateIndex(powersOfTwo())).toBe(3);
  });

  it('gives the first index whose item has come before', () => {
    always(values, (list) => {
      expect(firstDuplicateIndex(list)).toBe(list.findIndex((item, at) => list.slice(0, at).includes(item)));
    });
  });
});
