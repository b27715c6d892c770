import fc from 'fast-check';
import { zip } from '../../src/array/zip';
import { trickyArray } from '../support/arbitraries';
import { naturals, track } from '../support/track';

const failingToClose = (error) => ({
  [Symbol.iterator]: () => ({
    next: () => ({ done: false, value: 0 }),
    return() {
      throw error;
    },
  }),
});

describe('zip', () => {
  it('ends an endless input with the shortest one', () => {
    const endless = track(naturals());
    expect(zip('ab', endless)).toEqual([
      ['a', 0],
      ['b', 1],
    ]);
    expect(endless).toMatchObject({ reads: 2, closed: 1 });
  });

  it('closes the other inputs when one fails to close', () => {
    const other = track(naturals());
    expect(() => zip(failingToClose(new Error('stuck')), other, [1])).toThrow('stuck');
    expect(other.closed).toBe(1);
  });

  it('reports a failure to read before a failure to close', () => {
    const unreadable = track([], { failAt: 0, error: new Error('unreadable') });
    expect(() => zip(failingToClose(new Error('stuck')), unreadable)).toThrow('unreadable');
  });

  it('transposes any number of inputs', () => {
    fc.assert(
      fc.property(fc.array(trickyArray, { maxLength: 3 }), (columns) => {
        const length = columns.length && Math.min(...columns.map((column) => column.length));
        const rows = Array.from({ length }, (_, index) => columns.map((column) => column[index]));
        expect(zip(...columns)).toEqual(rows);
        expect(zip(...columns.map((column) => column.values()))).toEqual(rows);
      }),
    );
  });
});
