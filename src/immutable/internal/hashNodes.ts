// The layout of a hash trie's nodes: [owner, entry map, child map, ...entries, ...children].
//
// A node at depth d tells keys apart by bits 5d to 5d + 4 of their hash, which pick one bit of its two maps.
// - No bit is set in both maps. Entries stand in the order of their bits, and children in the reverse order.
// - Below the last bits of the hash lies a bucket: both maps are 0, and its entries stand in any order.
// - Every node but the root holds at least two entries, counting those below it.
import { sameValueZero } from '../../internal/values/sameValueZero';
import type { KeyRules } from './keyRules';
import { allocate, copySlots, type Owner, resized, type Slots } from './nodes';

export const ENTRY_MAP = 1;
export const CHILD_MAP = 2;
export const FIRST_ENTRY = 3;
/** A node that would read the hash from this bit or a higher one is a bucket. */
export const HASH_BITS = 32;

export function countBits(bits: number): number {
  bits = (bits - ((bits >>> 1) & 0x55555555)) | 0;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The bit of a node's maps that stands for a hash, and none in a bucket. */
export function bitFor(hash: number, shift: number): number {
  return shift < HASH_BITS ? 1 << ((hash >>> shift) & 31) : 0;
}

/** Where the entry for a bit stands, or would stand. */
export function entrySlot(node: Slots, bit: number, width: number): number {
  return FIRST_ENTRY + width * countBits((node[ENTRY_MAP] as number) & ((bit - 1) | 0));
}

/** Where the child for a bit stands. */
export function childSlot(node: Slots, bit: number): number {
  return node.length - 1 - countBits((node[CHILD_MAP] as number) & ((bit - 1) | 0));
}

/** The slot after the last entry, which is the first child's. */
export function entriesEnd(node: Slots): number {
  return node.length - countBits(node[CHILD_MAP] as number);
}

/** A node with these maps, and room for `count` more slots. */
export function hashNode(entryMap: number, childMap: number, count: number, owner: Owner): Slots {
  const node = allocate(FIRST_ENTRY + count, owner);
  node[ENTRY_MAP] = entryMap;
  node[CHILD_MAP] = childMap;
  return node;
}

/** In a set, the key overwrites the value. */
export function writeEntry(node: Slots, slot: number, rules: KeyRules, key: unknown, value: unknown): Slots {
  node[slot + rules.width - 1] = value;
  // A Map stores -0 as 0. Under another equality the two may differ.
  node[slot] = key === 0 && rules.equals === sameValueZero ? 0 : key;
  return node;
}

/** A copy with a gap for a bit's entry at `slot`, or without that entry if `change` is negative. */
export function toggleEntry(node: Slots, bit: number, slot: number, change: number, owner: Owner): Slots {
  const copy = resized(node, slot, change, owner);
  (copy[ENTRY_MAP] as number) ^= bit;
  return copy;
}

/** A copy in which a bit's entry has given way to a gap for its child, or its child to a gap for its entry. */
export function toggleChild(node: Slots, bit: number, width: number, owner: Owner): Slots {
  const hadChild = (node[CHILD_MAP] as number) & bit;
  const growth = hadChild ? width - 1 : 1 - width;
  const entry = entrySlot(node, bit, width);
  const child = childSlot(node, bit);
  const copy = allocate(node.length + growth, owner);
  copySlots(node, 1, entry, copy, 0);
  if (hadChild) copySlots(node, entry, child, copy, width);
  else copySlots(node, entry + width, child + 1, copy, -width);
  copySlots(node, child + 1, node.length, copy, growth);
  (copy[ENTRY_MAP] as number) ^= bit;
  (copy[CHILD_MAP] as number) ^= bit;
  return copy;
}
