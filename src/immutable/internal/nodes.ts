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

/** A copy with `change` empty slots put in at `index`, or `-change` slots taken out. */
export function resized(node: Slots, index: number, change: number, owner: Owner): Slots {
  const copy = allocate(node.length + change, owner);
  copySlots(node, 1, index, copy, 0);
  copySlots(node, change < 0 ? index - change : index, node.length, copy, change);
  return copy;
}
