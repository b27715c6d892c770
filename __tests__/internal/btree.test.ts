import fc from 'fast-check';
import { SortedSet } from '../../src/collections/SortedSet';
import { routeToKey } from '../../src/internal/btree/route';
import { AFTER, BEFORE } from '../../src/internal/btree/search';
import { compare } from '../../src/sort/compare';
import { orderable } from '../support/arbitraries';
import { checkTree } from '../support/sorted/checkTree';

describe('the B+ tree', () => {
  it('finds the same routes by the fast path for the natural order as through the comparator', () => {
    const key = fc.oneof(orderable, fc.integer({ min: -20, max: 20 }), fc.string({ maxLength: 2 }));
    fc.assert(
      fc.property(fc.array(key, { maxLength: 150, size: 'max' }), fc.array(key), (keys, others) => {
        const { tree: fast } = new SortedSet(keys);
        const { tree: plain } = new SortedSet(keys, { compare: (a, b) => compare(a, b) });
        const routes = (tree) =>
          [...keys, ...others].flatMap((key) =>
            [undefined, BEFORE, AFTER].map((side) => routeToKey(tree, key, side)),
          );
        expect([fast.natural, plain.natural]).toEqual([true, false]);
        expect(routes(fast)).toEqual(routes(plain));
      }),
    );
  });

  it('is checked by an invariant check that can fail', () => {
    const faults = [
      (root) => root.size++,
      (root) => root.keys[0]--,
      (root) => root.values[0].keys.reverse(),
      (root) => (root.values[0].keys.length = root.values[0].size = 1),
    ];
    for (const damage of faults) {
      const { tree } = new SortedSet(Array(100).keys());
      expect(checkTree(tree)).toBe(2);
      damage(tree.root);
      expect(() => checkTree(tree)).toThrow();
    }
  });
});
