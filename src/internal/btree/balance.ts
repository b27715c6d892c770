// The way back up after a leaf has changed: each branch takes in its edited child, and keeps it within bounds.
import {
  childAt,
  countBefore,
  createNode,
  createSlots,
  editable,
  isLeaf,
  MAX_SLOTS,
  MIN_SLOTS,
  type TreeNode,
} from './node';
import { insertSlot, removeSlots } from './slots';

/** The branch, or a copy of it, with a child that has been edited and has gained `growth` entries. */
export function withChild<K>(
  original: TreeNode<K>,
  slot: number,
  child: TreeNode<K>,
  growth: number,
): TreeNode<K> {
  const branch = editable(original, child.owner);
  branch.size += growth;
  branch.values![slot] = child;
  if (child.keys.length > MAX_SLOTS) split(branch, slot);
  else if (child.keys.length < MIN_SLOTS) join(branch, Math.max(slot - 1, 0));
  else branch.keys[slot] = lastKey(child);
  return branch;
}

/** An edited root within bounds: under new levels if it has too many slots, or its child if it has only one. */
export function balanceRoot<K>(edited: TreeNode<K>): TreeNode<K> {
  let root = edited;
  while (root.keys.length > MAX_SLOTS) {
    const { height, owner, keys, values, size } = root;
    root = createNode<K>(height + 1, owner, createSlots(), createSlots(), size);
    dealChildren(root, keys, values);
  }
  return !isLeaf(root) && root.keys.length === 1 ? childAt(root, 0) : root;
}

/** Moves the upper half of a child that has just been edited to a new child. */
function split<K>(branch: TreeNode<K>, slot: number): void {
  const left = childAt(branch, slot);
  const half = Math.ceil(left.keys.length / 2);
  const right = childOf(branch, left.keys.splice(half), left.values?.splice(half));
  left.size -= right.size;
  branch.keys[slot] = lastKey(left);
  insertSlot(branch, slot + 1, lastKey(right), right);
}

/** Pools a child with the next one. If one node cannot hold all their slots, two share them evenly. */
function join<K>(branch: TreeNode<K>, slot: number): void {
  const left = childAt(branch, slot);
  const right = childAt(branch, slot + 1);
  const pooled = childOf(branch, left.keys.concat(right.keys), left.values?.concat(right.values));
  removeSlots(branch, slot, 1);
  branch.values![slot] = pooled;
  branch.keys[slot] = lastKey(pooled);
  if (pooled.keys.length > MAX_SLOTS) split(branch, slot);
}

/** Fills a new branch, by dealing slots evenly to as few children as can hold them. */
function dealChildren<K>(branch: TreeNode<K>, keys: K[], values: unknown[] | undefined): void {
  const parts = Math.ceil(keys.length / MAX_SLOTS);
  let start = 0;
  for (let part = 0; part < parts; part++) {
    const end = start + Math.ceil((keys.length - start) / (parts - part));
    const child = childOf(branch, keys.slice(start, end), values?.slice(start, end));
    insertSlot(branch, part, lastKey(child), child);
    start = end;
  }
}

/** A new node that can go under a branch. */
function childOf<K>(branch: TreeNode<K>, keys: K[], values: unknown[] | undefined): TreeNode<K> {
  const child = createNode(branch.height - 1, branch.owner, keys, values);
  child.size = countBefore(child, keys.length);
  return child;
}

function lastKey<K>({ keys }: TreeNode<K>): K {
  return keys[keys.length - 1];
}
