import fc from 'fast-check';
import { splitOn } from '../../src/array/splitOn';
import { smallCount } from './model';

describe('splitOn', () => {
  const isComma = (character) => character === ',';

  it('gives one empty part for no items, and no part for a limit of 0', () => {
    expect(splitOn([], isComma)).toEqual([[]]);
    expect(splitOn('a,b', isComma, 0)).toEqual([]);
  });

  it('splits like String#split, with the rest in the last part', () => {
    const anyText = fc.string({ unit: fc.constantFrom('a', 'b', ',') });
    fc.assert(
      fc.property(anyText, smallCount, (text, count) => {
        const expected = text.split(',');
        if (count < expected.length) expected.push(expected.splice(count).join(','));
        expect(splitOn(text, isComma, count + 1).map((part) => part.join(''))).toEqual(expected);
      }),
    );
  });
});
