import { childAt, countBefore, isLeaf, keyAt, locate, type Reader, type TreeNode } from './node';
import { search, slotOf } from './search';
import { BEFORE, type Side } from './side';
import type { Tree } from './tree';

/** Reads the first entry whose key equals this one, if there is any. */
export function readKey<K, T>(tree: Tree<K>, key: K, read: Reader<K, T>): T | undefined {
  const leaf = leafOf(tree, key, BEFORE);
  const found = search(tree, leaf, key, BEFORE);
  return found < 0 ? undefined : read(leaf, found);
}

export function hasKey<K>(tree: Tree<K>, key: K): boolean {
  return search(tree, leafOf(tree, key, BEFORE), key, BEFORE) >= 0;
}

/** Reads the entry at a position, if there is one. */
export function readIndex<K, T>({ root }: Tree<K>, index: number, read: Reader<K, T>): T | undefined {
  return index < 0 || index >= root.size ? undefined : readUnder(root, index, read);
}

/** Reads the entry that follows the gap on one side of a key, if there is one. */
export function readNext<K, T>(tree: Tree<K>, key: K, side: Side, read: Reader<K, T>): T | undefined {
  // A search ends past the end of a leaf only in the last one, since a branch holds its children's last keys.
  const leaf = leafOf(tree, key, side);
  const slot = slotOf(search(tree, leaf, key, side));
  return slot < leaf.size ? read(leaf, slot) : undefined;
}

/** Reads the entry that comes before the gap on one side of a key, if there is one. */
export function readPrevious<K, T>(tree: Tree<K>, key: K, side: Side, read: Reader<K, T>): T | undefined {
  let node = tree.root;
  let nearestLeft: TreeNode<K> | undefined;
  let slot = slotOf(search(tree, node, key, side));
  while (!isLeaf(node)) {
    if (slot > 0) nearestLeft = childAt(node, slot - 1);
    node = childAt(node, slot);
    slot = slotOf(search(tree, node, key, side));
  }
  if (slot > 0) return read(node, slot - 1);
  return nearestLeft && readUnder(nearestLeft, nearestLeft.size - 1, read);
}

/** The keys just before and just after a key's place, as far as there are any. */
export function neighboursOf<K>(tree: Tree<K>, key: K): K[] {
  const rank = rankOfKey(tree, key, BEFORE);
  const positions = [rank - 1, rank].filter((index) => index >= 0 && index < tree.root.size);
  return positions.map((index) => readUnder(tree.root, index, keyAt));
}

/** The position of the gap on one side of a key, in the form that `search` gives: `~position` if none is equal. */
function findPosition<K>(tree: Tree<K>, key: K, side: Side): number {
  let node = tree.root;
  let before = 0;
  while (!isLeaf(node)) {
    const slot = slotOf(search(tree, node, key, side));
    before += countBefore(node, slot);
    node = childAt(node, slot);
  }
  const found = search(tree, node, key, side);
  return found < 0 ? ~(before + ~found) : before + found;
}

/** How many entries come before the gap on one side of a key. */
export function rankOfKey<K>(tree: Tree<K>, key: K, side: Side): number {
  return slotOf(findPosition(tree, key, side));
}

/** The position of the first entry whose key equals this one, or -1. */
export function indexOfKey<K>(tree: Tree<K>, key: K): number {
  return Math.max(findPosition(tree, key, BEFORE), -1);
}

function leafOf<K>(tree: Tree<K>, key: K, side: Side): TreeNode<K> {
  let node = tree.root;
  while (!isLeaf(node)) node = childAt(node, slotOf(search(tree, node, key, side)));
  return node;
}

function readUnder<K, T>(node: TreeNode<K>, index: number, read: Reader<K, T>): T {
  if (isLeaf(node)) return read(node, index);
  const { slot, rest } = locate(node, index);
  return readUnder(childAt(node, slot), rest, read);
}
