import { ContainerIterator } from '../containers/ContainerIterator';
import type { Reader, TreeNode } from './node';
import { spanOf, type SortedRange } from './range';
import { rankOfKey, readIndex } from './read';
import { AFTER, BEFORE, type Side } from './side';
import type { Tree } from './tree';

/**
 * Iterates over a range of a tree. When the tree changes, it goes on from the last key that it gave. The tree knows
 * nothing of its cursors, so one that is dropped half-way costs nothing.
 */
export class Cursor<K, T> extends ContainerIterator<T> {
  /** The positions that are left to visit, as of `clock`. */
  private start = 0;
  private end = 0;
  private clock = 0;
  private done = false;
  /** Where the next entry is, unless the slot has run off the leaf. There is no leaf before the first step. */
  private leaf: TreeNode<K> | undefined = undefined;
  private slot = -1;
  private lastKey: K | undefined = undefined;

  constructor(
    protected readonly tree: Tree<K>,
    private readonly range: SortedRange<K>,
    private readonly read: Reader<K, T>,
  ) {
    super();
    this.measure();
  }

  next(): IteratorResult<T, undefined> {
    if (this.clock !== this.tree.clock && !this.done) this.measure();
    this.done = this.start >= this.end;
    const value = this.done ? undefined : this.advance();
    // With one object literal for both outcomes, an engine can leave it out of a loop altogether.
    return { value, done: this.done } as IteratorResult<T, undefined>;
  }

  /** Counts the entries before the gap on one side of the last entry given, which may have been removed. */
  protected rankOfLast(side: Side): number {
    return rankOfKey(this.tree, this.lastKey as K, side);
  }

  private advance(): T {
    const { reverse } = this.range;
    const index = reverse ? --this.end : this.start++;
    if (this.slot < 0 || this.slot >= this.leaf!.size) this.seek(index);
    const { leaf, slot } = this;
    this.lastKey = leaf!.keys[slot];
    this.slot = reverse ? slot - 1 : slot + 1;
    return this.read(leaf!, slot);
  }

  private seek(index: number): void {
    readIndex(this.tree, index, (leaf, slot) => {
      this.leaf = leaf;
      this.slot = slot;
    });
  }

  private measure(): void {
    let { start, end } = spanOf(this.tree, this.range);
    if (this.leaf !== undefined) {
      if (this.range.reverse) end = this.rankOfLast(BEFORE);
      else start = this.rankOfLast(AFTER);
    }
    this.start = start;
    this.end = end;
    this.slot = -1;
    this.clock = this.tree.clock;
  }
}
