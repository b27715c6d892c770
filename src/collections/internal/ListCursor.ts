import { Cursor } from '../../internal/btree/Cursor';
import { valueAt, type Reader } from '../../internal/btree/node';
import type { SortedRange } from '../../internal/btree/range';
import { readIndex } from '../../internal/btree/read';
import { AFTER, BEFORE, type Side } from '../../internal/btree/side';
import type { Tree } from '../../internal/btree/tree';

/** When the item in a slot of a SortedList's tree was added. No two items of a list have the same time. */
export const timeAt = valueAt as Reader<unknown, number>;

/** A cursor over a tree with equal keys, whose values are the times at which the keys were added. */
export class ListCursor<K, T> extends Cursor<K, T> {
  private lastTime = 0;

  constructor(tree: Tree<K>, range: SortedRange<K>, read: Reader<K, T>) {
    super(tree, range, (leaf, slot) => {
      this.lastTime = timeAt(leaf, slot);
      return read(leaf, slot);
    });
  }

  /** Bisects the run of equal keys by time, which works whether or not the last entry is still there. */
  protected override rankOfLast(side: Side): number {
    const limit = side === AFTER ? this.lastTime + 1 : this.lastTime;
    let low = super.rankOfLast(BEFORE);
    let high = super.rankOfLast(AFTER);
    while (low < high) {
      const middle = (low + high) >> 1;
      if (readIndex(this.tree, middle, timeAt)! < limit) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
