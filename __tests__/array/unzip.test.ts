import fc from 'fast-check';
import { unzip } from '../../src/array/unzip';
import { trickyValue } from '../support/arbitraries';

describe('unzip', () => {
  it('takes a Map, and rows of any iterable', () => {
    expect(
      unzip(
        new Map([
          ['a', 1],
          ['b', 2],
        ]),
      ),
    ).toEqual([
      ['a', 'b'],
      [1, 2],
    ]);
    expect(unzip(['a😀', new Set([1, 2])])).toEqual([
      ['a', 1],
      ['😀', 2],
    ]);
  });

  it('refuses a row that is not iterable', () => {
    expect(() => unzip([[1], null])).toThrow(new TypeError('unzip: each row must be iterable, got null'));
  });

  it('transposes ragged rows, with padding and no holes', () => {
    fc.assert(
      fc.property(fc.array(fc.array(trickyValue, { maxLength: 4 })), (rows) => {
        const length = Math.max(0, ...rows.map((row) => row.length));
        expect(unzip(rows)).toStrictEqual(
          Array.from({ length }, (_, index) => rows.map((row) => row[index])),
        );
      }),
    );
  });
});
