import { Cursor } from '../../internal/btree/Cursor';
import { keyAt } from '../../internal/btree/node';
import type { SortedRange } from '../../internal/btree/range';
import { cloneTree, type Tree } from '../../internal/btree/tree';
import { ContainerIterator } from '../../internal/containers/ContainerIterator';
import type { Row } from './rows';

/** Goes through the keys of a ValueSortedMap in the order that they have now, and reads each one's latest row. */
export class RowCursor<K, V, T> extends ContainerIterator<T> {
  /** Runs over a clone of the tree, which is let go at the end. */
  private listing: Cursor<Row<K, V>, Row<K, V>> | undefined;
  private readonly clock: number;

  constructor(
    private readonly tree: Tree<Row<K, V>>,
    private readonly rows: Map<K, Row<K, V>>,
    range: SortedRange<Row<K, V>>,
    private readonly read: (row: Row<K, V>) => T,
  ) {
    super();
    this.listing = new Cursor(cloneTree(tree), range, keyAt);
    this.clock = tree.clock;
  }

  next(): IteratorResult<T, undefined> {
    while (this.listing !== undefined) {
      const listed = this.listing.next().value;
      if (listed === undefined) break;
      const row = this.tree.clock === this.clock ? listed : this.rows.get(listed.key);
      if (row !== undefined) return { value: this.read(row), done: false };
    }
    this.listing = undefined;
    return { value: undefined, done: true };
  }
}
