import { keyAt, valueAt, type Reader, type TreeNode } from '../btree/node';

/** How a kind of container makes what it gives out of one slot of its tree. */
export interface Readers<K, V, Item> {
  readonly item: Reader<K, Item>;
  readonly value: Reader<K, V>;
  readonly entry: Reader<K, [K, V]>;
}

export const MAP_READERS: Readers<unknown, unknown, unknown> = {
  item: pairAt,
  value: valueAt,
  entry: pairAt,
};
/** In a set or a list, a key is its own value. */
export const ITEM_READERS: Readers<unknown, unknown, unknown> = {
  item: keyAt,
  value: keyAt,
  entry: keyTwiceAt,
};

function pairAt<K>(leaf: TreeNode<K>, slot: number): [K, unknown] {
  return [keyAt(leaf, slot), valueAt(leaf, slot)];
}

function keyTwiceAt<K>(leaf: TreeNode<K>, slot: number): [K, K] {
  return [keyAt(leaf, slot), keyAt(leaf, slot)];
}
