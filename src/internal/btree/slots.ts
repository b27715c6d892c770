// On arrays as short as a node's, these loops beat `splice`, which builds an array to return.
import type { TreeNode } from './node';

export function insertSlot<K>({ keys, values }: TreeNode<K>, slot: number, key: K, value: unknown): void {
  // As in a Map or a Set, -0 is stored as 0.
  insertItem(keys, slot, key === 0 ? 0 : key);
  if (values !== undefined) insertItem(values, slot, value);
}

export function removeSlots<K>({ keys, values }: TreeNode<K>, slot: number, count: number): void {
  removeItems(keys, slot, count);
  if (values !== undefined) removeItems(values, slot, count);
}

function insertItem(items: unknown[], index: number, item: unknown): void {
  items.push(item);
  for (let to = items.length - 1; to > index; to--) items[to] = items[to - 1];
  items[index] = item;
}

function removeItems(items: unknown[], index: number, count: number): void {
  const length = items.length - count;
  for (let to = index; to < length; to++) items[to] = items[to + count];
  while (items.length > length) items.pop();
}
