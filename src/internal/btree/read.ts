import { valueAt, type Reader } from './node';
import { indexOfRoute, readRoute, routeToIndex, routeToKey } from './route';
import type { Side } from './search';
import type { Tree } from './tree';

export function readKey<K>(tree: Tree<K>, key: K): unknown {
  const route = routeToKey(tree, key);
  return route < 0 ? undefined : readRoute(tree.root, route, valueAt);
}

export function readIndex<K, T>({ root }: Tree<K>, index: number, read: Reader<K, T>): T | undefined {
  return index >= 0 && index < root.size ? readRoute(root, routeToIndex(root, index), read) : undefined;
}

/** How many entries come before the gap on one side of a key. */
export function rankOfKey<K>(tree: Tree<K>, key: K, side: Side): number {
  return indexOfRoute(tree.root, -1 - routeToKey(tree, key, side));
}
