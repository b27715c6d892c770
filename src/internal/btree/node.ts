export const MAX_SLOTS = 32;
/** Well under half of the most, so that a node that has just split is far from merging again. */
export const MIN_SLOTS = 12;

/**
 * The mark of the one tree that may change a node in place. It is an empty object and not a serial number, so
 * that a test framework's deep equality finds two trees with one history equal.
 */
export type Owner = object;

/** A leaf or a branch. Both have one shape, so that one piece of code splits, joins and copies them. */
export interface TreeNode<K, V = unknown> {
  /** In a leaf, the keys. In a branch, the last key under each child. */
  readonly keys: K[];
  /** What goes with each key: a value in a leaf, a child in a branch. The leaves of a set have none. */
  readonly values: V[] | undefined;
  /** 0 for a leaf. */
  readonly height: number;
  readonly owner: Owner;
  /** How many entries are in and under this node. */
  size: number;
}

/** Takes what a caller wants out of one slot of a leaf. */
export type Reader<K, T> = (leaf: TreeNode<K>, slot: number) => T;

export function createNode<K>(
  height: number,
  owner: Owner,
  keys: K[],
  values: unknown[] | undefined,
  size = 0,
): TreeNode<K> {
  return { height, owner, keys, values, size };
}

/** The node itself if the owner may change it, and otherwise a copy that bears the owner's mark. */
export function editable<K>(node: TreeNode<K>, owner: Owner): TreeNode<K> {
  if (node.owner === owner) return node;
  return createNode(node.height, owner, node.keys.slice(), node.values?.slice(), node.size);
}

export function isLeaf(node: TreeNode<unknown>): boolean {
  return node.height === 0;
}

export function childAt<K>(branch: TreeNode<K>, slot: number): TreeNode<K> {
  return branch.values![slot] as TreeNode<K>;
}

/** How many entries are in or under the slots before this one. */
export function countBefore<K>(node: TreeNode<K>, slot: number): number {
  if (isLeaf(node)) return slot;
  let count = 0;
  for (let before = 0; before < slot; before++) count += childAt(node, before).size;
  return count;
}

/** The child that holds a position, and the position within it. The one after the end is the last child's. */
export function locate<K>(branch: TreeNode<K>, index: number): { slot: number; rest: number } {
  const last = branch.keys.length - 1;
  let slot = 0;
  let rest = index;
  while (slot < last && rest >= childAt(branch, slot).size) {
    rest -= childAt(branch, slot).size;
    slot++;
  }
  return { slot, rest };
}

export function keyAt<K>(leaf: TreeNode<K>, slot: number): K {
  return leaf.keys[slot];
}

export function valueAt(leaf: TreeNode<unknown>, slot: number): unknown {
  return leaf.values![slot];
}

/**
 * An empty array that has held an object. Engines lay out integers, floats and objects differently, and slices
 * keep the layout, so starting from this one means that the tree's code only ever meets one.
 */
export function createSlots<T>(): T[] {
  const slots = [null as T];
  slots.pop();
  return slots;
}
