// A route leads from the root to a slot of a leaf. It is a number with one digit for the slot taken at each
// level, the root's lowest, so finding one allocates nothing. The 53 bits of a number hold eight levels, and
// a ninth would take more entries than fit in memory. A change to the tree makes its routes void.
import { childAt, countBefore, type Reader, type TreeNode } from './node';
import { search, type Side } from './search';
import type { Tree } from './tree';

const RADIX = 64;

export function firstSlot(route: number): number {
  return route & (RADIX - 1);
}

export function restOf(route: number): number {
  return Math.floor(route / RADIX);
}

/** The route to a key. Where the search ends in a gap, the route to the gap is given as `-1 - route`. */
export function routeToKey<K>(tree: Tree<K>, key: K, side?: Side): number {
  let node = tree.root;
  for (let route = 0, scale = 1; ; scale *= RADIX) {
    const found = search(tree, node, key, side);
    const slot = found < 0 ? ~found : found;
    route += slot * scale;
    if (!node.height) return found < 0 ? -1 - route : route;
    node = childAt(node, slot);
  }
}

/** The route to a position, from 0 to the size. */
export function routeToIndex<K>(node: TreeNode<K>, index: number): number {
  if (!node.height) return index;
  let slot = 0;
  while (slot < node.keys.length - 1 && index >= childAt(node, slot).size) {
    index -= childAt(node, slot++).size;
  }
  return slot + RADIX * routeToIndex(childAt(node, slot), index);
}

/** How many entries come before the end of a route. */
export function indexOfRoute<K>(node: TreeNode<K>, route: number): number {
  if (!node.height) return route;
  const slot = firstSlot(route);
  return countBefore(node, slot) + indexOfRoute(childAt(node, slot), restOf(route));
}

export function readRoute<K, T>(node: TreeNode<K>, route: number, read: Reader<K, T>): T {
  return node.height ? readRoute(childAt(node, firstSlot(route)), restOf(route), read) : read(node, route);
}
