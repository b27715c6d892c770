import fc from 'fast-check';
import { zipLongest } from '../../src/array/zipLongest';
import { trickyArray } from '../support/arbitraries';

describe('zipLongest', () => {
  it('does not take a row of undefined items for the end', () => {
    expect(zipLongest([undefined, 1], [])).toStrictEqual([
      [undefined, undefined],
      [1, undefined],
    ]);
  });

  it('transposes any number of inputs, with padding', () => {
    fc.assert(
      fc.property(fc.array(trickyArray, { maxLength: 3 }), (columns) => {
        const length = Math.max(0, ...columns.map((column) => column.length));
        const rows = Array.from({ length }, (_, index) => columns.map((column) => column[index]));
        expect(zipLongest(...columns)).toStrictEqual(rows);
      }),
    );
  });
});
