import { editNode } from './edit';
import { createNode, createSlots, valueAt } from './node';
import type { Span } from './range';
import { readRoute, routeToIndex, routeToKey } from './route';
import type { Side } from './search';
import { commit, editorOf, EMPTY_ROOT, type Tree } from './tree';

/** Adds an entry or replaces a value. Given a `side`, it always adds, on that side of any equal keys. */
export function setKey<K>(tree: Tree<K>, key: K, value?: unknown, side?: Side): void {
  const { compare } = tree;
  if (!tree.root.size) {
    // Otherwise a key that cannot be ordered would get in alone, and make every later search throw.
    compare(key, key);
    tree.root = createNode(0, tree.owner, createSlots(), tree.paired ? createSlots() : undefined);
  }
  const route = routeToKey(tree, key, side);
  if (route < 0) {
    editRoute(tree, -1 - route, 1, key, value);
  } else if (tree.paired && !Object.is(readRoute(tree.root, route, valueAt), value)) {
    editRoute(tree, route, 0, key, value);
  }
}

export function deleteKey<K>(tree: Tree<K>, key: K): boolean {
  const route = routeToKey(tree, key);
  if (route >= 0) editRoute(tree, route, -1);
  return route >= 0;
}

/** Removes the entries from one position up to another, a leaf at a time, and tells how many they were. */
export function deleteSpan<K>(tree: Tree<K>, [start, end]: Span): number {
  const size = tree.root.size - (end - start);
  while (tree.root.size > size) editRoute(tree, routeToIndex(tree.root, start), size - tree.root.size);
  return end - start;
}

export function clearTree<K>(tree: Tree<K>): void {
  if (tree.root.size) commit(tree, EMPTY_ROOT);
}

/** Makes the change that `editNode` describes, from the root. */
export function editRoute<K>(tree: Tree<K>, route: number, growth: number, key?: K, value?: unknown): void {
  commit(tree, editNode(tree.root, route, editorOf(tree), growth, key, value));
}
