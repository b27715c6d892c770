// The layout of a hash trie's nodes: [owner, entry map, child map, ...entries, ...children].
//
// A node at depth d tells keys apart by bits 5d to 5d + 4 of their hash, which pick one bit of its two maps.
// - No bit is set in both maps. Entries stand in the order of their bits, and children in the reverse order.
// - Below the last bits of the hash lies a bucket: both maps are 0, and its entries stand in any order.
// - Every node but the root holds at least two entries, counting those below it.
import { sameValueZero } from '../../internal/values/sameValueZero';
import type { KeyRules } from './keyRules';
import { allocate, copySlots, type Owner, type Slots, withGap, withoutSlots } from './nodes';

export const ENTRY_MAP = 1;
export const CHILD_MAP = 2;
export const FIRST_ENTRY = 3;
/** A node that would read the hash from this bit or a higher one is a bucket. */
export const HASH_BITS = 32;
/** How many bits of the hash each level reads. */
export const LEVEL_BITS = 5;

export function countBits(bits: number): number {
  const pairs = (bits - ((bits >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The bit of a node's maps that stands for a hash, and none in a bucket. */
export function bitFor(hash: number, shift: number): number {
  return shift < HASH_BITS ? 1 << ((hash >>> shift) & 31) : 0;
}

export function entryMapOf(node: Slots): number {
  return node[ENTRY_MAP] as number;
}

export function childMapOf(node: Slots): number {
  return node[CHILD_MAP] as number;
}

/** Where the entry for a bit stands, or would stand. */
export function entrySlot(node: Slots, bit: number, width: number): number {
  return FIRST_ENTRY + width * countBits(entryMapOf(node) & ((bit - 1) | 0));
}

/** Where the child for a bit stands. */
export function childSlot(node: Slots, bit: number): number {
  return node.length - 1 - countBits(childMapOf(node) & ((bit - 1) | 0));
}

/** The slot after the last entry, which is the first child's. */
export function entriesEnd(node: Slots): number {
  return node.length - countBits(childMapOf(node));
}

/** A node with these maps, and room for `count` more slots. */
export function hashNode(entryMap: number, childMap: number, count: number, owner: Owner): Slots {
  const node = allocate(FIRST_ENTRY + count, owner);
  node[ENTRY_MAP] = entryMap;
  node[CHILD_MAP] = childMap;
  return node;
}

/** In a set, the key overwrites the value. */
export function writeEntry(node: Slots, slot: number, rules: KeyRules, key: unknown, value: unknown): void {
  node[slot + rules.width - 1] = value;
  // A Map stores -0 as 0. Under another equality the two may differ.
  node[slot] = key === 0 && rules.equals === sameValueZero ? 0 : key;
}

/** A copy with a gap for a bit's entry at `slot`. */
export function withEntryGap(node: Slots, bit: number, slot: number, width: number, owner: Owner): Slots {
  const copy = withGap(node, slot, width, owner);
  copy[ENTRY_MAP] = entryMapOf(node) | bit;
  return copy;
}

/** A copy without a bit's entry, which stands at `slot`. */
export function withoutEntry(node: Slots, bit: number, slot: number, width: number, owner: Owner): Slots {
  const copy = withoutSlots(node, slot, width, owner);
  copy[ENTRY_MAP] = entryMapOf(node) & ~bit;
  return copy;
}

/** A copy in which a bit's entry has given way to a child. */
export function entryToChild(node: Slots, bit: number, width: number, child: Slots, owner: Owner): Slots {
  const entry = entrySlot(node, bit, width);
  const laterChildren = childSlot(node, bit) + 1;
  const copy = allocate(node.length - width + 1, owner);
  copy[ENTRY_MAP] = entryMapOf(node) & ~bit;
  copy[CHILD_MAP] = childMapOf(node) | bit;
  copySlots(node, FIRST_ENTRY, entry, copy, 0);
  copySlots(node, entry + width, laterChildren, copy, -width);
  copy[laterChildren - width] = child;
  copySlots(node, laterChildren, node.length, copy, 1 - width);
  return copy;
}

/** A copy in which a bit's child has given way to the one entry that is left in it. */
export function childToEntry(node: Slots, bit: number, width: number, child: Slots, owner: Owner): Slots {
  const entry = entrySlot(node, bit, width);
  const slot = childSlot(node, bit);
  const copy = allocate(node.length + width - 1, owner);
  copy[ENTRY_MAP] = entryMapOf(node) | bit;
  copy[CHILD_MAP] = childMapOf(node) & ~bit;
  copySlots(node, FIRST_ENTRY, entry, copy, 0);
  copySlots(child, FIRST_ENTRY, child.length, copy, entry - FIRST_ENTRY);
  copySlots(node, entry, slot, copy, width);
  copySlots(node, slot + 1, node.length, copy, width - 1);
  return copy;
}
