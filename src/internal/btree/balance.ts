import { childAt, createNode, lastKey, MAX_SLOTS, MIN_SLOTS, type TreeNode } from './node';

/** Stores a child that has been edited. If it has too many slots it is split, and if too few, joined. */
export function placeChild<K>(branch: TreeNode<K>, slot: number, child: TreeNode<K>): void {
  const { length } = child.keys;
  branch.values![slot] = child;
  if (length > MAX_SLOTS) {
    replaceChildren(branch, slot, 1, child);
  } else if (length < MIN_SLOTS) {
    const left = slot > 0 ? slot - 1 : 0;
    replaceChildren(branch, left, 2, join(childAt(branch, left), childAt(branch, left + 1), branch.owner));
  } else {
    branch.keys[slot] = lastKey(child);
  }
}

/** Adds levels above a root with too many slots, however many, or drops a root that has one child. */
export function balanceRoot<K>(root: TreeNode<K>): TreeNode<K> {
  while (root.keys.length > MAX_SLOTS) {
    const children = split(root);
    root = createNode(children.map(lastKey), children, root.height + 1, root.owner);
  }
  return root.height > 0 && root.keys.length === 1 ? childAt(root, 0) : root;
}

function replaceChildren<K>(branch: TreeNode<K>, slot: number, count: number, contents: TreeNode<K>): void {
  // Never more than two.
  const children = split(contents);
  branch.keys.splice(slot, count, ...children.map(lastKey));
  branch.values!.splice(slot, count, ...children);
}

/** Deals a node's slots evenly to as few new nodes as can hold them. */
function split<K>({ keys, values, height, owner }: TreeNode<K>): TreeNode<K>[] {
  const parts: TreeNode<K>[] = [];
  for (let start = 0, left = Math.ceil(keys.length / MAX_SLOTS); left > 0; left--) {
    const end = start + Math.ceil((keys.length - start) / left);
    parts.push(createNode(keys.slice(start, end), values?.slice(start, end), height, owner));
    start = end;
  }
  return parts;
}

function join<K>(left: TreeNode<K>, right: TreeNode<K>, owner: number): TreeNode<K> {
  return createNode(left.keys.concat(right.keys), left.values?.concat(right.values), left.height, owner);
}
