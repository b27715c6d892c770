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
import type { Comparator } from '../types';
import { balanceRoot } from './balance';
import { createNode, type TreeNode } from './node';

const PROBE = {};
let lastOwner = 0;

export class Tree<K> {
  owner = ++lastOwner;

  constructor(
    readonly compare: Comparator<K>,
    /** Whether `compare` is known to order two numbers, or two strings, as `<` does. */
    readonly natural: boolean,
    /** Whether a value goes with each key. */
    readonly paired: boolean,
    public root: TreeNode<K> = createNode([], paired ? [] : undefined, 0, 0),
    /** Counts the changes. */
    public clock = 0,
  ) {}

  /** A deep proxy gives itself away by wrapping this object. */
  get probe(): object {
    return PROBE;
  }
}

/** An empty tree with the same order. */
export function blankTree<K>(tree: Tree<K>): Tree<K> {
  return new Tree(tree.compare, tree.natural, tree.paired);
}

/** A tree with the same entries, in O(1), for when the first will never change again. It is only read. */
export function forkTree<K>(tree: Tree<K>): Tree<K> {
  return new Tree(tree.compare, tree.natural, tree.paired, tree.root, tree.clock);
}

/** A tree with the same entries, in O(1). Both may go on changing. */
export function cloneTree<K>(tree: Tree<K>): Tree<K> {
  // Unlike an assignment this does not throw on a frozen tree, which has no need of a new mark.
  Reflect.set(tree, 'owner', ++lastOwner);
  return forkTree(tree);
}

/**
 * The mark to edit with. Behind a deep proxy, such as Vue's, each write can run an observer that reads the
 * tree. There a new mark makes the edit work on copies, which `commit` shows all at once.
 */
export function editorOf<K>(tree: Tree<K>): number {
  return tree.probe === PROBE ? tree.owner : ++lastOwner;
}

export function commit<K>(tree: Tree<K>, root: TreeNode<K>): void {
  tree.root = balanceRoot(root);
  tree.clock++;
}
