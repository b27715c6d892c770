import { childAt, countBefore, createNode, MAX_SLOTS, MIN_SLOTS, type TreeNode } from './node';
import { insertSlot, removeSlots } from './slots';

/** Stores a child that has been edited. If it has too many slots it is split, and if too few, joined. */
export function placeChild<K>(branch: TreeNode<K>, slot: number, child: TreeNode<K>): void {
  const { keys, values } = child;
  branch.values![slot] = child;
  if (keys.length > MAX_SLOTS) {
    replaceChildren(branch, slot, 1, keys, values);
  } else if (keys.length < MIN_SLOTS) {
    if (slot) slot--;
    const left = childAt(branch, slot);
    const right = childAt(branch, slot + 1);
    replaceChildren(branch, slot, 2, left.keys.concat(right.keys), left.values?.concat(right.values));
  } else {
    branch.keys[slot] = keys[keys.length - 1];
  }
}

/** Deals slots evenly to as few new children as can hold them, in place of `count` old ones. */
export function replaceChildren<K>(
  branch: TreeNode<K>,
  slot: number,
  count: number,
  keys: K[],
  values: unknown[] | undefined,
): void {
  removeSlots(branch, slot, count);
  for (let start = 0, parts = Math.ceil(keys.length / MAX_SLOTS); parts; parts--) {
    const end = start + Math.ceil((keys.length - start) / parts);
    const child = createNode(
      branch.height - 1,
      branch.owner,
      keys.slice(start, end),
      values?.slice(start, end),
    );
    child.size = countBefore(child, end - start);
    insertSlot(branch, slot++, keys[end - 1], child);
    start = end;
  }
}
