import { childAt, valueAt, type Reader } from './node';
import { indexOfRoute, readRoute, routeToKey } from './route';
import type { Side } from './search';
import type { Tree } from './tree';

export function readKey<K>(tree: Tree<K>, key: K): unknown {
  const route = routeToKey(tree, key);
  return route < 0 ? undefined : readRoute(tree.root, route, valueAt);
}

/** Reads the entry at a position, if there is one. A read needs no route, so it walks down only once. */
export function readIndex<K, T>({ root: node }: Tree<K>, index: number, read: Reader<K, T>): T | undefined {
  if (index < 0 || index >= node.size) return undefined;
  while (node.height) {
    const branch = node;
    for (let slot = 0; index >= (node = childAt(branch, slot)).size; slot++) index -= node.size;
  }
  return read(node, index);
}

/** How many entries come before the gap on one side of a key. */
export function rankOfKey<K>(tree: Tree<K>, key: K, side: Side): number {
  return indexOfRoute(tree.root, -1 - routeToKey(tree, key, side));
}
