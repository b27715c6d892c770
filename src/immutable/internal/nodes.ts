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

/** A copy of exactly the right length, with `change` empty slots put in at `index`, or `-change` taken out. */
export function resized(node: Slots, index: number, change: number, owner: Owner): Slots {
  const copy = Array<unknown>(node.length + change);
  copy[0] = owner;
  for (let slot = 1; slot < index; slot++) copy[slot] = node[slot];
  for (let slot = change > 0 ? index + change : index; slot < copy.length; slot++) {
    copy[slot] = node[slot - change];
  }
  return copy;
}
