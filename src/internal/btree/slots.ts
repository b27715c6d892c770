// On arrays as short as a node's, these loops beat `splice`, which builds an array to return.
import type { TreeNode } from './node';

export function insertSlot<K>({ keys, values }: TreeNode<K>, slot: number, key: K, value: unknown): void {
  values?.push(value);
  for (let to = keys.push(key) - 1; to > slot; to--) {
    keys[to] = keys[to - 1];
    if (values) values[to] = values[to - 1];
  }
  // As in a Map or a Set, -0 is stored as 0.
  keys[slot] = key === 0 ? (0 as K) : key;
  if (values) values[slot] = value;
}

/** Removes `count` slots, or all from `slot` on if they are fewer. */
export function removeSlots<K>({ keys, values }: TreeNode<K>, slot: number, count: number): void {
  for (; slot + count < keys.length; slot++) {
    keys[slot] = keys[slot + count];
    if (values) values[slot] = values[slot + count];
  }
  while (keys.length > slot) {
    keys.pop();
    values?.pop();
  }
}
