import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { compositeKey } from '../../src/function/compositeKey';

describe('compositeKey', () => {
  it('tells apart parts that have the same text', () => {
    const lists = [[], [''], ['', ''], [','], [1], ['1'], [1n], ['1n'], [new Date(1)], ['Date(1)'], [null]];
    lists.push(['null'], [undefined], [NaN], [new Date(NaN)], [true], ['a', 'b'], ['a","b'], ['\ud800']);
    expect(new Set(lists.map((parts) => compositeKey(...parts))).size).toBe(lists.length);
  });

  it("takes -0 for 0, and another realm's Date for a Date", () => {
    expect(compositeKey(-0, runInNewContext('new Date(5)'))).toBe(compositeKey(0, new Date(5)));
  });

  it('ignores the index and the array that the built-in map adds', () => {
    expect(['a', NaN].map(compositeKey)).toEqual([compositeKey('a'), compositeKey(NaN)]);
  });

  it.each([[{}], [['a', 1]], [Symbol('a')], [Object(1)], [Math.max]])('refuses the part %p', (part) => {
    expect(() => compositeKey('a', 1, part)).toThrow(/^compositeKey: a part must be a Date or a primitive/);
  });

  it('gives the same key just when the parts are the same', () => {
    const part = fc.constantFrom(0, -0, 1, '1', 1n, '', ',', '"', '\\', NaN, null, undefined, new Date(1));
    const parts = fc.array(part, { maxLength: 3 });
    fc.assert(
      fc.property(parts, parts, (a, b) => {
        const isSame = a.length === b.length && a.every((value, index) => [b[index]].includes(value));
        expect(compositeKey(...a) === compositeKey(...b)).toBe(isSame);
      }),
      { numRuns: 500 },
    );
  });
});
