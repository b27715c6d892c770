// The layout of a hash trie's nodes: [owner, entry map, child map, ...entries, ...children].
//
// A node at depth d tells keys apart by bits 5d to 5d + 4 of their hash, which pick one bit of its two maps.
// - No bit is set in both maps. Entries stand in the order of their bits, and children in the reverse order.
// - Below the last bits of the hash lies a bucket: both maps are 0, and its entries stand in any order.
// - Every node but the root holds at least two entries, counting those below it.
import type { Slots } from './nodes';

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
