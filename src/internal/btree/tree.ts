// The B+ tree under all the sorted containers. Between operations:
//
// 1. Entries are in the leaves, in ascending order of key, and every leaf is at the same depth.
// 2. A node has from MIN_SLOTS to MAX_SLOTS slots. The root may have fewer, but as a branch it has two or more.
// 3. A branch's key for a child is the last key under that child, so a removed key is held nowhere.
// 4. A node's size is the number of entries in and under it, which is how positions are found.
// 5. A node that bears a tree's `owner` mark is reached from no other tree. Any other node may be shared, so it
//    is copied before it is changed. That is why no node points to its parent or its neighbours.
//
// A write (insert.ts, remove.ts) descends once. On the way down it only searches (search.ts), at the bottom it
// changes a leaf, and on the way back up it repairs the branches (balance.ts). So the comparator has had its last
// call before anything changes, and one that throws leaves the tree as it was.
import type { Comparator } from '../order/Comparator';
import { balanceRoot } from './balance';
import { createNode, createSlots, type Owner, type TreeNode } from './node';

/** What a tree and all its forks have in common. */
export interface TreeOptions<K> {
  /** The container's name, for errors. */
  readonly name: string;
  readonly compare: Comparator<K>;
  /** Whether `compare` is the default order. */
  readonly natural: boolean;
  /** Whether a value goes with each key. */
  readonly paired: boolean;
  /** Whether it may hold equal keys. */
  readonly repeats: boolean;
}

export interface Tree<K> extends TreeOptions<K> {
  root: TreeNode<K>;
  /** Counts the changes. */
  clock: number;
  owner: Owner;
}

/** The root of every new tree. No tree owns it. */
const EMPTY_ROOT = /* @__PURE__ */ createNode<never>(0, {}, /* @__PURE__ */ createSlots(), undefined);

export function createTree<K>(
  { name, compare, natural, paired, repeats }: TreeOptions<K>,
  root: TreeNode<K> = EMPTY_ROOT,
  clock = 0,
): Tree<K> {
  return { name, compare, natural, paired, repeats, root, clock, owner: {} };
}

/** A tree with the same entries, in O(1), for when the first will never change again. It is only read. */
export function forkTree<K>(tree: Tree<K>): Tree<K> {
  return createTree(tree, tree.root, tree.clock);
}

/** A tree with the same entries, in O(1). Both may go on changing. */
export function cloneTree<K>(tree: Tree<K>): Tree<K> {
  // Unlike an assignment this does not throw on a frozen tree, which has no need of a new mark.
  Reflect.set(tree, 'owner', {});
  return forkTree(tree);
}

/** Runs several writes as one: if any of them throws, the tree gets its entries back. */
export function allOrNothing<K, T>(tree: Tree<K>, write: () => T): T {
  const { root } = cloneTree(tree);
  try {
    return write();
  } catch (error) {
    if (tree.root !== root) commit(tree, root);
    throw error;
  }
}

export function clearTree<K>(tree: Tree<K>): void {
  if (tree.root.size > 0) commit(tree, EMPTY_ROOT);
}

/**
 * The mark to edit with. Inside Vue's `reactive`, which `__v_raw` gives away, each write can run an observer
 * that reads the tree. There a new mark makes the edit work on copies, which `commit` shows all at once.
 */
export function editorOf<K>(tree: Tree<K> & { __v_raw?: unknown }): Owner {
  return tree.__v_raw === undefined ? tree.owner : {};
}

/** Ends a write, by storing the edited root. */
export function commit<K>(tree: Tree<K>, root: TreeNode<K>): void {
  tree.root = balanceRoot(root);
  tree.clock++;
}
