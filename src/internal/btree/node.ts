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
  height: number,
  owner: number,
  keys: K[],
  values: unknown[] | undefined,
  size = 0,
): TreeNode<K> {
  return { height, owner, keys, values, size };
}

export function childAt<K>(branch: TreeNode<K>, slot: number): TreeNode<K> {
  return branch.values![slot] as TreeNode<K>;
}

/** How many entries are in or under the slots before this one. */
export function countBefore<K>(node: TreeNode<K>, slot: number): number {
  if (!node.height) return slot;
  let count = 0;
  while (slot) count += childAt(node, --slot).size;
  return count;
}

export function keyAt<K>(leaf: TreeNode<K>, slot: number): K {
  return leaf.keys[slot];
}

/** In a set, a key is its own value. */
export function valueAt(leaf: TreeNode<unknown>, slot: number): unknown {
  return (leaf.values ?? leaf.keys)[slot];
}

export function entryAt<K>(leaf: TreeNode<K>, slot: number): [K, unknown] {
  return [leaf.keys[slot], (leaf.values ?? leaf.keys)[slot]];
}

/**
 * An empty array that has held an object. Engines lay out integers, floats and objects differently, and slices
 * keep the layout, so starting from this one means that the tree's code only ever meets one.
 */
export function createSlots<T>(): T[] {
  return [null as T].slice(1);
}
