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
  const { keys } = child;
  branch.size += growth;
  branch.values![slot] = child;
  if (keys.length > MAX_SLOTS) split(branch, slot);
  else if (keys.length < MIN_SLOTS) join(branch, Math.max(slot - 1, 0));
  else branch.keys[slot] = keys[keys.length - 1];
  return branch;
}

/** An edited root within bounds: under new levels if it has too many slots, or its child if it has only one. */
export function balanceRoot<K>(edited: TreeNode<K>): TreeNode<K> {
  let root = edited;
  while (root.keys.length > MAX_SLOTS) {
    const { height, owner, keys, values, size } = root;
    root = createNode<K>(height + 1, owner, createSlots(), createSlots(), size);
    dealChildren(root, 0, keys, values);
  }
  return !isLeaf(root) && root.keys.length === 1 ? childAt(root, 0) : root;
}

function split<K>(branch: TreeNode<K>, slot: number): void {
  const { keys, values } = childAt(branch, slot);
  removeSlots(branch, slot, 1);
  dealChildren(branch, slot, keys, values);
}

/** Pools a child with the next one. If one node cannot hold all their slots, two share them evenly. */
function join<K>(branch: TreeNode<K>, slot: number): void {
  const left = childAt(branch, slot);
  const right = childAt(branch, slot + 1);
  removeSlots(branch, slot, 2);
  dealChildren(branch, slot, left.keys.concat(right.keys), left.values?.concat(right.values));
}

/** Deals slots evenly to as few new children as can hold them, and inserts those from `slot` on. */
function dealChildren<K>(branch: TreeNode<K>, slot: number, keys: K[], values: unknown[] | undefined): void {
  const parts = Math.ceil(keys.length / MAX_SLOTS);
  let start = 0;
  for (let part = 0; part < parts; part++) {
    const end = start + Math.ceil((keys.length - start) / (parts - part));
    const child = createNode(
      branch.height - 1,
      branch.owner,
      keys.slice(start, end),
      values?.slice(start, end),
    );
    child.size = countBefore(child, end - start);
    insertSlot(branch, slot + part, keys[end - 1], child);
    start = end;
  }
}
