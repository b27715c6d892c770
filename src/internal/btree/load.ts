import { asMapKey, createNode } from './node';
import { commit, editorOf, type Tree } from './tree';

/**
 * Fills an empty tree from entries in any order: they are sorted, stably, into one long leaf, which is then cut
 * up. With `unique`, equal keys become one entry with the first of the keys and the last of the values.
 */
export function loadTree<K>(tree: Tree<K>, keys: K[], values: unknown[], unique: boolean): void {
  const { compare } = tree;
  const sortedKeys: K[] = [];
  const sortedValues: unknown[] | undefined = tree.paired ? [] : undefined;
  let last = -1;
  // Indices are sorted because `sort` never shows `undefined` to a comparator.
  for (const index of keys.map((_, index) => index).sort((a, b) => compare(keys[a], keys[b]))) {
    const key = unique ? asMapKey(keys[index]) : keys[index];
    // The first key is compared with itself, so that even alone it is refused if it cannot be ordered.
    if (compare(last < 0 ? key : sortedKeys[last], key) || last < 0 || !unique) sortedKeys[++last] = key;
    if (sortedValues) sortedValues[last] = values[index];
  }
  commit(tree, createNode(sortedKeys, sortedValues, 0, editorOf(tree)));
}
