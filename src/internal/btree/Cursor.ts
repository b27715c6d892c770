import type { Reader, TreeNode } from './node';
import { spanOf, type SortedRange } from './range';
import { rankOfKey, readIndex } from './read';
import { AFTER, BEFORE, type Side } from './search';
import type { Tree } from './tree';

/** Iterates over a range of a tree. When the tree changes, it goes on from the last key that it gave. */
export class Cursor<K, T> implements IterableIterator<T> {
  /** The positions that are left to visit, as of `clock`. */
  private start!: number;
  private end!: number;
  private clock!: number;
  private done = false;
  /** Where the next entry is, unless the slot has run off the leaf. There is no leaf before the first step. */
  private leaf: TreeNode<K> | undefined = undefined;
  private slot!: number;
  protected key: K | undefined = undefined;

  constructor(
    protected readonly tree: Tree<K>,
    private readonly range: SortedRange<K>,
    private readonly read: Reader<K, T>,
  ) {
    this.measure();
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<T, undefined> {
    if (this.clock !== this.tree.clock && !this.done) this.measure();
    let value: T | undefined;
    if (!(this.done = this.start >= this.end)) {
      const { reverse } = this.range;
      const index = reverse ? --this.end : this.start++;
      if (this.slot < 0 || this.slot >= this.leaf!.size) this.at(index);
      this.key = this.leaf!.keys[this.slot];
      value = this.read(this.leaf!, reverse ? this.slot-- : this.slot++);
    }
    // With one object literal for both outcomes, an engine can leave it out of a loop altogether.
    return { value, done: this.done } as IteratorResult<T, undefined>;
  }

  /** Counts the entries before the gap on one side of the last entry given, which may have been removed. */
  protected rank(side: Side): number {
    return rankOfKey(this.tree, this.key!, side);
  }

  private at(index: number): void {
    readIndex(this.tree, index, (leaf, slot) => {
      this.leaf = leaf;
      this.slot = slot;
    });
  }

  private measure(): void {
    [this.start, this.end] = spanOf(this.tree, this.range);
    if (this.leaf) {
      if (this.range.reverse) this.end = this.rank(BEFORE);
      else this.start = this.rank(AFTER);
    }
    this.slot = -1;
    this.clock = this.tree.clock;
  }
}
