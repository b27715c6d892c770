import fc from 'fast-check';
import { flatMap } from '../../src/array/flatMap';
import { nested } from './model';

describe('flatMap', () => {
  it('keeps a string or a Set whole, and reads a hole as undefined', () => {
    expect(flatMap(['ab', new Set([1]), [, 1]], (item) => item)).toStrictEqual([
      'ab',
      new Set([1]),
      undefined,
      1,
    ]);
  });

  it('agrees with Array#flatMap, for an array and for an iterator', () => {
    const expand = (item, index) => (index % 3 === 2 ? [index, item] : item);
    fc.assert(
      fc.property(nested, (items) => {
        expect(flatMap(items, expand)).toStrictEqual(items.flatMap(expand));
        expect(flatMap(items.values(), expand)).toStrictEqual(items.flatMap(expand));
      }),
    );
  });

  it('opens what a property name reads', () => {
    expect(flatMap([{ tags: ['a', 'b'] }, { tags: 'cd' }], 'tags')).toEqual(['a', 'b', 'cd']);
  });
});
