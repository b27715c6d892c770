import { Cursor } from '../../internal/btree/Cursor';
import { keyAt, valueAt } from '../../internal/btree/node';
import type { SortedRange } from '../../internal/btree/range';
import { readIndex } from '../../internal/btree/read';
import { AFTER, BEFORE, type Side } from '../../internal/btree/search';
import type { Tree } from '../../internal/btree/tree';

/** A cursor over a tree with equal keys, whose values are the times at which the keys were added. */
export class ListCursor<K, T> extends Cursor<K, T> {
  /** The time of the last entry given. */
  private time = 0;

  constructor(tree: Tree<K>, range: SortedRange<K>, read: (key: K) => T) {
    super(tree, range, (leaf, slot) => {
      this.time = valueAt(leaf, slot) as number;
      return read(keyAt(leaf, slot));
    });
  }

  /** Bisects the run of equal keys by time, which works whether or not the last entry is still there. */
  protected override rank(side: Side): number {
    const limit = this.time + (side === AFTER ? 1 : 0);
    let low = super.rank(BEFORE);
    let high = super.rank(AFTER);
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((readIndex(this.tree, middle, valueAt) as number) < limit) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
