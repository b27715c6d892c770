import fc from 'fast-check';
import { intercalate } from '../../src/array/intercalate';
import { track } from '../support/track';

describe('intercalate', () => {
  it('reads one-shot glue once, and uses it every time', () => {
    expect(intercalate([[1], [], [2]].values(), [0].values())).toEqual([1, 0, 0, 2]);
  });

  it('refuses lists that are not iterable, and closes their source', () => {
    const lists = track([[1], 2, [3]]);
    expect(() => intercalate(lists, [0])).toThrow(
      new TypeError('intercalate: each list must be iterable, got 2'),
    );
    expect(lists.closed).toBe(1);
    expect(() => intercalate(null, [0])).toThrow(
      new TypeError('intercalate: lists must be iterable, got null'),
    );
  });

  it('agrees with Array#join on strings', () => {
    fc.assert(
      fc.property(fc.array(fc.string({ maxLength: 2 })), fc.string({ maxLength: 2 }), (words, glue) => {
        expect(intercalate(words, glue)).toEqual([...words.join(glue)]);
      }),
    );
  });
});
