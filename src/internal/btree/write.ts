import { editNode } from './edit';
import { asMapKey, valueAt } from './node';
import { readRoute, routeToIndex, routeToKey } from './route';
import type { Side } from './search';
import { blankTree, commit, editorOf, type Tree } from './tree';

/** Adds an entry or replaces a value. Given a `side`, it always adds, on that side of any equal keys. */
export function setKey<K>(tree: Tree<K>, key: K, value?: unknown, side?: Side): void {
  const { root, compare } = tree;
  // Otherwise a key that cannot be ordered would get in alone, and make every later search throw.
  if (root.size === 0) compare(key, key);
  const route = routeToKey(tree, key, side);
  if (route < 0) editRoute(tree, -1 - route, 1, side ? key : asMapKey(key), value);
  else if (tree.paired && !Object.is(readRoute(root, route, valueAt), value))
    editRoute(tree, route, 0, key, value);
}

export function deleteKey<K>(tree: Tree<K>, key: K): boolean {
  const route = routeToKey(tree, key);
  if (route >= 0) editRoute(tree, route, -1);
  return route >= 0;
}

/** Removes entries by position, a leaf at a time. */
export function deleteSpan<K>(tree: Tree<K>, start: number, end: number): void {
  const size = tree.root.size - (end - start);
  while (tree.root.size > size) editRoute(tree, routeToIndex(tree.root, start), size - tree.root.size);
}

export function clearTree<K>(tree: Tree<K>): void {
  if (tree.root.size > 0) commit(tree, blankTree(tree).root);
}

/** See {@link editNode}. */
export function editRoute<K>(tree: Tree<K>, route: number, growth: number, key?: K, value?: unknown): void {
  commit(tree, editNode(tree.root, route, editorOf(tree), growth, key, value));
}
