// The B+ tree under all the sorted containers. Between operations:
//
// 1. Entries are in the leaves, in ascending order of key, and every leaf is at the same depth.
// 2. A node has from MIN_SLOTS to MAX_SLOTS slots. The root may have fewer, but as a branch it has two or more.
// 3. A branch's key for a child is the last key under that child, so a removed key is held nowhere.
// 4. A node's size is the number of entries in and under it, which is how positions are found.
// 5. A node that bears a tree's `owner` mark is reached from no other tree. Any other node may be shared, so it
//    is copied before it is changed. That is why no node points to its parent or its neighbours.
//
// A change has two steps: a search gives a route (route.ts), and an edit follows it (edit.ts). Only the search
// calls the comparator, so one that throws leaves the tree as it was. The operations are functions and not
// methods, so that a bundle holds only those that it uses.
import type { Comparator } from '../order/Comparator';
import { replaceChildren } from './balance';
import { childAt, createNode, createSlots, MAX_SLOTS, type TreeNode } from './node';

/** What a tree and all its forks have in common. */
export interface TreeOptions<K> {
  readonly compare: Comparator<K>;
  /** Whether `compare` is known to order two numbers, or two strings, as `<` does. */
  readonly natural: boolean;
  /** Whether a value goes with each key. */
  readonly paired: boolean;
}

export interface Tree<K> extends TreeOptions<K> {
  root: TreeNode<K>;
  /** Counts the changes. */
  clock: number;
  owner: number;
}

/** The root of every new tree. No tree owns it. */
export const EMPTY_ROOT = /* @__PURE__ */ createNode<never>(0, 0, /* @__PURE__ */ createSlots(), undefined);
let lastOwner = 0;

export function createTree<K>(
  { compare, natural, paired }: TreeOptions<K>,
  root: TreeNode<K> = EMPTY_ROOT,
  clock = 0,
): Tree<K> {
  return { compare, natural, paired, root, clock, owner: ++lastOwner };
}

/** A tree with the same entries, in O(1), for when the first will never change again. It is only read. */
export function forkTree<K>(tree: Tree<K>): Tree<K> {
  return createTree(tree, tree.root, tree.clock);
}

/** A tree with the same entries, in O(1). Both may go on changing. */
export function cloneTree<K>(tree: Tree<K>): Tree<K> {
  // Unlike an assignment this does not throw on a frozen tree, which has no need of a new mark.
  Reflect.set(tree, 'owner', ++lastOwner);
  return forkTree(tree);
}

/**
 * The mark to edit with. Inside Vue's `reactive`, which `__v_raw` gives away, each write can run an observer
 * that reads the tree. There a new mark makes the edit work on copies, which `commit` shows all at once.
 */
export function editorOf<K>(tree: Tree<K> & { __v_raw?: unknown }): number {
  return tree.__v_raw ? ++lastOwner : tree.owner;
}

/** Stores an edited root, adding levels while it has too many slots, or dropping one if it has one child. */
export function commit<K>(tree: Tree<K>, root: TreeNode<K>): void {
  while (root.keys.length > MAX_SLOTS) {
    const { keys, values } = root;
    root = createNode<K>(root.height + 1, root.owner, createSlots(), createSlots(), root.size);
    replaceChildren(root, 0, 0, keys, values);
  }
  tree.root = root.height && root.keys.length < 2 ? childAt(root, 0) : root;
  tree.clock++;
}
