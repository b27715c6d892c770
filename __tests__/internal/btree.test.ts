import fc from 'fast-check';
import { SortedMap } from '../../src/collections/SortedMap';
import { SortedSet } from '../../src/collections/SortedSet';
import { search } from '../../src/internal/btree/search';
import { AFTER, BEFORE } from '../../src/internal/btree/side';
import { compare } from '../../src/sort/compare';
import { orderable } from '../support/arbitraries';
import { checkTree, nodesOf } from '../support/sorted/checkTree';

describe('the B+ tree', () => {
  it('finds the same slots by the fast path for the natural order as through the comparator', () => {
    const key = fc.oneof(orderable, fc.integer({ min: -20, max: 20 }), fc.string({ maxLength: 2 }));
    fc.assert(
      fc.property(fc.array(key, { maxLength: 150, size: 'max' }), fc.array(key), (keys, others) => {
        const { tree: fast } = new SortedSet(keys);
        const { tree: plain } = new SortedSet(keys, { compare: (a, b) => compare(a, b) });
        const slots = (tree) =>
          nodesOf(tree.root).map((node) =>
            [...keys, ...others]
              .map((key) => [BEFORE, AFTER].map((side) => search(tree, node, key, side)))
              .join(),
          );
        expect([fast.natural, plain.natural]).toEqual([true, false]);
        expect(slots(fast)).toEqual(slots(plain));
      }),
    );
  });

  it('descends once for a write', () => {
    let calls = 0;
    const map = new SortedMap(
      Array.from({ length: 4000 }, (_, key) => [key, 0]),
      (a, b) => (calls++, a - b),
    );
    const callsOf = (method, key) => ((calls = 0), map[method](key, 1), calls);
    for (const key of [0, 1234, 1234.5, 3999]) {
      for (const write of ['set', 'delete']) {
        const forRead = callsOf('has', key);
        expect(callsOf(write, key)).toBe(forRead);
      }
    }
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
