import type { Reader, TreeNode } from './node';
import { spanOf, type SortedRange } from './range';
import { rankOfKey, readIndex } from './read';
import { AFTER, BEFORE, type Side } from './search';
import type { Tree } from './tree';

/** Counts the entries before the gap on one side of an entry, which may have been removed since. */
export type Resume<K> = (tree: Tree<K>, key: K, side: Side, value: unknown) => number;

/** Iterates over a range of a tree. When the tree changes, it goes on from the last entry that it gave. */
export function walkTree<K, T>(
  tree: Tree<K>,
  range: SortedRange<K>,
  read: Reader<K, T>,
  resume: Resume<K> = rankOfKey,
): IterableIterator<T> {
  const { reverse } = range;
  // The positions that are left to visit, as of `clock`.
  let start: number, end: number, clock: number;
  // Where the next entry is, unless the slot has run off the leaf.
  let leaf: TreeNode<K>, slot: number;
  let started: boolean, done: boolean, key: K, value: unknown;

  const measure = (): void => {
    [start, end] = spanOf(tree, range);
    if (started && reverse) end = resume(tree, key, BEFORE, value);
    else if (started) start = resume(tree, key, AFTER, value);
    slot = -1;
    clock = tree.clock;
  };

  const step = (): T => {
    const index = reverse ? --end : start++;
    if (slot < 0 || slot >= leaf.size) readIndex(tree, index, (...place) => ([leaf, slot] = place));
    started = true;
    key = leaf.keys[slot];
    value = leaf.values?.[slot];
    return read(leaf, reverse ? slot-- : slot++);
  };

  measure();
  return {
    [Symbol.iterator]() {
      return this;
    },
    next() {
      if (clock !== tree.clock && !done) measure();
      done = start >= end;
      // With one object literal for both outcomes, an engine can leave it out of a loop altogether.
      return { value: done ? undefined : step(), done } as IteratorResult<T, undefined>;
    },
  };
}
