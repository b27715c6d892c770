import { placeChild } from './balance';
import { childAt, createNode, type TreeNode } from './node';
import { firstSlot, restOf } from './route';

/**
 * Changes the leaf at the end of a route, and repairs the nodes above it. A `growth` of 1 inserts an entry, 0
 * replaces a value, and `-count` removes that many entries, or as many as the leaf has from there on.
 *
 * Gives back the node, or a copy if it is not `owner`'s. Its number of slots is for the caller to put right.
 */
export function editNode<K>(
  node: TreeNode<K>,
  route: number,
  owner: number,
  growth: number,
  key?: K,
  value?: unknown,
): TreeNode<K> {
  if (node.owner !== owner) {
    node = createNode(node.keys.slice(), node.values?.slice(), node.height, owner, node.size);
  }
  const { keys, values } = node;
  const slot = firstSlot(route);

  if (node.height > 0) {
    const child = childAt(node, slot);
    const others = node.size - child.size;
    const edited = editNode(child, restOf(route), owner, growth, key, value);
    node.size = others + edited.size;
    placeChild(node, slot, edited);
    return node;
  }

  if (growth > 0) {
    insertSlot(keys, slot, key);
    if (values) insertSlot(values, slot, value);
  } else if (growth < 0) {
    removeSlots(keys, slot, -growth);
    if (values) removeSlots(values, slot, -growth);
  } else {
    values![slot] = value;
  }
  node.size = keys.length;
  return node;
}

// On arrays as short as a node's, these loops beat `splice`, which builds an array to return.

function insertSlot(array: unknown[], slot: number, item: unknown): void {
  for (let to = array.push(item) - 1; to > slot; to--) array[to] = array[to - 1];
  array[slot] = item;
}

function removeSlots(array: unknown[], slot: number, count: number): void {
  for (; slot + count < array.length; slot++) array[slot] = array[slot + count];
  while (array.length > slot) array.pop();
}
