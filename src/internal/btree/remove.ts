import { withChild } from './balance';
import { childAt, editable, isLeaf, locate, type Owner, type TreeNode } from './node';
import type { Span } from './range';
import { search, slotOf } from './search';
import { BEFORE } from './side';
import { removeSlots } from './slots';
import { commit, editorOf, type Tree } from './tree';

/** Removes the first entry whose key equals this one, and tells whether there was any. */
export function deleteKey<K>(tree: Tree<K>, key: K): boolean {
  const edited = deleteUnder(tree, tree.root, key, editorOf(tree));
  if (edited === undefined) return false;
  commit(tree, edited);
  return true;
}

/** Removes the entries of a span, a leaf at a time, and tells how many they were. */
export function deleteSpan<K>(tree: Tree<K>, { start, end }: Span): number {
  const finalSize = tree.root.size - (end - start);
  while (tree.root.size > finalSize) {
    commit(tree, trimUnder(tree.root, start, tree.root.size - finalSize, editorOf(tree)));
  }
  return end - start;
}

export function deleteIndex<K>(tree: Tree<K>, index: number): void {
  commit(tree, trimUnder(tree.root, index, 1, editorOf(tree)));
}

/** Gives the edited node, or `undefined` when the key is missing. */
function deleteUnder<K>(tree: Tree<K>, node: TreeNode<K>, key: K, owner: Owner): TreeNode<K> | undefined {
  const found = search(tree, node, key, BEFORE);
  if (isLeaf(node)) return found < 0 ? undefined : withoutEntries(node, found, 1, owner);
  const slot = slotOf(found);
  const edited = deleteUnder(tree, childAt(node, slot), key, owner);
  return edited && withChild(node, slot, edited, -1);
}

/** Removes `count` entries from a position on, or as many of them as lie in that position's leaf. */
function trimUnder<K>(node: TreeNode<K>, index: number, count: number, owner: Owner): TreeNode<K> {
  if (isLeaf(node)) return withoutEntries(node, index, Math.min(count, node.size - index), owner);
  const { slot, rest } = locate(node, index);
  const child = childAt(node, slot);
  const sizeBefore = child.size;
  const edited = trimUnder(child, rest, count, owner);
  return withChild(node, slot, edited, edited.size - sizeBefore);
}

function withoutEntries<K>(leaf: TreeNode<K>, slot: number, count: number, owner: Owner): TreeNode<K> {
  const edited = editable(leaf, owner);
  removeSlots(edited, slot, count);
  edited.size -= count;
  return edited;
}
