import fc from 'fast-check';
import { keyBy } from '../../src/group/keyBy';
import { trickyArray } from '../support/arbitraries';

describe('keyBy', () => {
  it('does not take an item under `__proto__` for its prototype', () => {
    const rows = [
      { id: '__proto__', n: 1 },
      { id: '__proto__', n: 2 },
    ];
    const result = keyBy(rows, (row) => row.id);
    expect(Object.entries(result)).toEqual([['__proto__', rows[1]]]);
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
  });

  it('keeps the last item of each key, from an array or an iterator', () => {
    fc.assert(
      fc.property(trickyArray, (items) => {
        const model = Object.entries(Object.fromEntries(items.map((item) => [String(item), item])));
        expect(Object.entries(keyBy(items, String))).toEqual(model);
        expect(Object.entries(keyBy(items.values(), String))).toEqual(model);
      }),
    );
  });

  it('takes a path', () => {
    expect(keyBy([{ tags: ['a', 'b'] }], 'tags[-1]')).toEqual({ b: { tags: ['a', 'b'] } });
  });
});
