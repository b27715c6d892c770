// On arrays as short as a node's, one loop over both beats `splice`, which builds an array to return.
import type { TreeNode } from './node';

export function insertSlot<K>({ keys, values }: TreeNode<K>, slot: number, key: K, value: unknown): void {
  keys.push(key);
  values?.push(value);
  for (let to = keys.length - 1; to > slot; to--) {
    keys[to] = keys[to - 1];
    if (values !== undefined) values[to] = values[to - 1];
  }
  // As in a Map or a Set, -0 is stored as 0.
  keys[slot] = key === 0 ? (0 as K) : key;
  if (values !== undefined) values[slot] = value;
}

export function removeSlots<K>({ keys, values }: TreeNode<K>, slot: number, count: number): void {
  const length = keys.length - count;
  for (let to = slot; to < length; to++) {
    keys[to] = keys[to + count];
    if (values !== undefined) values[to] = values[to + count];
  }
  while (keys.length > length) {
    keys.pop();
    values?.pop();
  }
}
