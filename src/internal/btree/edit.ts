import { placeChild } from './balance';
import { childAt, createNode, type TreeNode } from './node';
import { firstSlot, restOf } from './route';
import { insertSlot, removeSlots } from './slots';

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
    node = createNode(node.height, owner, node.keys.slice(), node.values?.slice(), node.size);
  }
  if (node.height) {
    const slot = firstSlot(route);
    let child = childAt(node, slot);
    node.size -= child.size;
    child = editNode(child, restOf(route), owner, growth, key, value);
    node.size += child.size;
    placeChild(node, slot, child);
  } else {
    if (growth > 0) insertSlot(node, route, key!, value);
    else if (growth < 0) removeSlots(node, route, -growth);
    else node.values![route] = value;
    node.size = node.keys.length;
  }
  return node;
}
