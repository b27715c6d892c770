/**
 * The mark of one run of edits, such as a builder's between two builds. A node that bears it was made during
 * that run and belongs to no version yet, so the run may change it in place. `null` owns nothing.
 */
export type Owner = object | null;

/** A node of the list or of the hash trie: one array, whose first slot holds its {@link Owner}. */
export type Slots = unknown[];

/** The node itself if the owner may change it, and otherwise a copy that bears the owner's mark. */
export function editable(node: Slots, owner: Owner): Slots {
  if (owner !== null && node[0] === owner) return node;
  const copy = node.slice();
  copy[0] = owner;
  return copy;
}

/** A node of exactly this length, with nothing in it yet but its owner. */
export function allocate(length: number, owner: Owner): Slots {
  const node = new Array<unknown>(length);
  node[0] = owner;
  return node;
}

/** Copies the slots from `start` up to `end` into another node, each moved by `offset`. */
export function copySlots(source: Slots, start: number, end: number, target: Slots, offset: number): void {
  for (let slot = start; slot < end; slot++) target[slot + offset] = source[slot];
}

/** A copy with `count` empty slots put in at `index`. */
export function withGap(node: Slots, index: number, count: number, owner: Owner): Slots {
  const copy = allocate(node.length + count, owner);
  copySlots(node, 1, index, copy, 0);
  copySlots(node, index, node.length, copy, count);
  return copy;
}

/** A copy with `count` slots taken out, from `index` on. */
export function withoutSlots(node: Slots, index: number, count: number, owner: Owner): Slots {
  const copy = allocate(node.length - count, owner);
  copySlots(node, 1, index, copy, 0);
  copySlots(node, index + count, node.length, copy, -count);
  return copy;
}
