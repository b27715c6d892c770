import { withChild } from './balance';
import {
  childAt,
  createNode,
  createSlots,
  editable,
  isLeaf,
  locate,
  type Owner,
  type TreeNode,
} from './node';
import { search, slotOf } from './search';
import { BEFORE, type Side } from './side';
import { insertSlot } from './slots';
import { commit, editorOf, type Tree } from './tree';

/** Adds an entry, or replaces the value of an equal key. `AFTER` the equal keys, it always adds. */
export function setKey<K>(tree: Tree<K>, key: K, value?: unknown, side: Side = BEFORE): void {
  const owner = editorOf(tree);
  const root = tree.root.size > 0 ? tree.root : firstLeaf(tree, key, owner);
  const edited = setUnder(tree, root, key, value, side, owner);
  if (edited !== undefined) commit(tree, edited);
}

/** Puts a key that has just been removed from a set back at its position, without asking the comparator. */
export function restoreKey<K>(tree: Tree<K>, index: number, key: K): void {
  commit(tree, restoreUnder(tree.root, index, key, editorOf(tree)));
}

function firstLeaf<K>({ compare, paired }: Tree<K>, key: K, owner: Owner): TreeNode<K> {
  // Otherwise a key that cannot be ordered would get in alone, and make every later search throw.
  compare(key, key);
  return createNode(0, owner, createSlots(), paired ? createSlots() : undefined);
}

/** Gives the edited node, or `undefined` when the entry was there already. */
function setUnder<K>(
  tree: Tree<K>,
  node: TreeNode<K>,
  key: K,
  value: unknown,
  side: Side,
  owner: Owner,
): TreeNode<K> | undefined {
  const found = search(tree, node, key, side);
  const slot = slotOf(found);
  if (isLeaf(node)) {
    return found < 0 ? withEntry(node, slot, key, value, owner) : withValue(node, slot, value, owner);
  }
  const child = childAt(node, slot);
  const sizeBefore = child.size;
  const edited = setUnder(tree, child, key, value, side, owner);
  return edited && withChild(node, slot, edited, edited.size - sizeBefore);
}

function restoreUnder<K>(node: TreeNode<K>, index: number, key: K, owner: Owner): TreeNode<K> {
  if (isLeaf(node)) return withEntry(node, index, key, undefined, owner);
  const { slot, rest } = locate(node, index);
  return withChild(node, slot, restoreUnder(childAt(node, slot), rest, key, owner), 1);
}

function withEntry<K>(leaf: TreeNode<K>, slot: number, key: K, value: unknown, owner: Owner): TreeNode<K> {
  const edited = editable(leaf, owner);
  insertSlot(edited, slot, key, value);
  edited.size++;
  return edited;
}

function withValue<K>(
  leaf: TreeNode<K>,
  slot: number,
  value: unknown,
  owner: Owner,
): TreeNode<K> | undefined {
  if (leaf.values === undefined || Object.is(leaf.values[slot], value)) return undefined;
  const edited = editable(leaf, owner);
  edited.values![slot] = value;
  return edited;
}
