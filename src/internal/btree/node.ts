export const MAX_SLOTS = 32;
/** Well under half of the most, so that a node that has just split is far from merging again. */
export const MIN_SLOTS = 12;

/** A leaf or a branch. Both have one shape, so that one piece of code splits, joins and copies them. */
export interface TreeNode<K, V = unknown> {
  /** In a leaf, the keys. In a branch, the last key under each child. */
  readonly keys: K[];
  /** What goes with each key: a value in a leaf, a child in a branch. The leaves of a set have none. */
  readonly values: V[] | undefined;
  /** 0 for a leaf. */
  readonly height: number;
  /** The mark of the one tree that may change this node in place. */
  readonly owner: number;
  /** How many entries are in and under this node. */
  size: number;
}

/** Takes what a caller wants out of one slot of a leaf. */
export type Reader<K, T> = (leaf: TreeNode<K>, slot: number) => T;

export function createNode<K>(
  keys: K[],
  values: unknown[] | undefined,
  height: number,
  owner: number,
  size = height > 0 ? (values as TreeNode<K>[]).reduce((sum, child) => sum + child.size, 0) : keys.length,
): TreeNode<K> {
  return { keys, values, height, owner, size };
}

export function childAt<K>(branch: TreeNode<K>, slot: number): TreeNode<K> {
  return branch.values![slot] as TreeNode<K>;
}

export function keyAt<K>(leaf: TreeNode<K>, slot: number): K {
  return leaf.keys[slot];
}

/** In a set, a key is its own value. */
export function valueAt(leaf: TreeNode<unknown>, slot: number): unknown {
  return (leaf.values ?? leaf.keys)[slot];
}

export function entryAt<K>(leaf: TreeNode<K>, slot: number): [K, unknown] {
  return [keyAt(leaf, slot), valueAt(leaf, slot)];
}

export function lastKey<K>({ keys }: TreeNode<K>): K {
  return keys[keys.length - 1];
}

/** `Map` and `Set` store -0 as 0. */
export function asMapKey<K>(key: K): K {
  return key === 0 ? (0 as K) : key;
}
