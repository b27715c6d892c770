import fc from 'fast-check';
import { ImmutableMap } from '../../src/immutable/ImmutableMap';
import { ImmutableSet } from '../../src/immutable/ImmutableSet';
import { MIN_LOADED } from '../../src/immutable/internal/bulkEdits';
import { HASHINGS } from './support/hashings';
import { sameItems } from './support/history';
import { checkHashTrie } from './support/invariants';

describe('loading a hash trie in one go', () => {
  it.each(HASHINGS)(
    'gives what adding the items one by one gives, with %s',
    (_, { keyOf, range, options }) => {
      const key = fc.nat(range - 1).map((n) => (Object.is(keyOf(n), 0) ? -0 : keyOf(n)));
      const keyLists = [2 * MIN_LOADED, 300].map((maxLength) => fc.array(key, { maxLength, size: 'max' }));
      fc.assert(
        fc.property(fc.oneof(...keyLists), (keys) => {
          const entries = keys.map((key, index) => [key, index]);
          for (const [Class, items] of [
            [ImmutableSet, keys],
            [ImmutableMap, entries],
          ]) {
            // An iterator does not tell its size, so it takes the plain path.
            const [loaded, plain] = [items, items.values()].map((source) => new Class(source, options));
            checkHashTrie(loaded);
            expect(sameItems([...loaded.entries()].flat(), [...plain.entries()].flat())).toBe(true);
          }
        }),
      );
    },
  );

  it('takes many copies of one key, and a source that is emptier than it says', () => {
    expect([...new ImmutableSet(Array(100).fill('a'))]).toEqual(['a']);
    expect(new ImmutableSet({ size: 100, [Symbol.iterator]: () => [].values() }).size).toBe(0);
  });
});
