import { allocate, editable, type Owner, type Slots, withGap } from './nodes';

/** A node with nothing in it but its owner's slot. */
export const NO_SLOTS = allocate(1, null);

/**
 * A sequence of leaves that grows and shrinks at both ends: a trie of 32-way branches, `[owner, ...children]`,
 * addressed by position. The root picks its child by the five bits from `shift` up.
 *
 * - The leaves stand at the positions from `start` to `start + count`, and nothing else can be reached.
 * - Unless its children are leaves, the root has at least two, so a queue's positions do not grow for ever.
 */
export class LeafTrie {
  constructor(
    readonly root = NO_SLOTS,
    readonly shift = 0,
    readonly start = 0,
    readonly count = 0,
  ) {}

  get(index: number): Slots {
    const position = this.start + index;
    let node = this.root;
    for (let shift = this.shift; shift >= 0; shift -= 5) node = node[1 + ((position >> shift) & 31)] as Slots;
    return node;
  }

  /** Replaces a leaf, or adds one at the index -1 or `count`. */
  set(index: number, leaf: Slots, owner: Owner): LeafTrie {
    let { root, shift, start, count } = this;
    if (index < 0 || index === count) count++;
    if ((start + index) >> (shift + 5) !== 0) {
      // There is no room on that side, so the root becomes the child at the other end of a new one.
      const place = index < 0 ? 31 : 0;
      shift += 5;
      start += place << shift;
      root = allocate(place + 2, owner);
      root[place + 1] = this.root;
    }
    root = withLeaf(root, shift, start + index, leaf, owner);
    return rooted(root, shift, index < 0 ? start - 1 : start, count);
  }

  /** Keeps the leaves from one index up to another. */
  slice(from: number, to: number, owner: Owner): LeafTrie {
    if (to - from === this.count) return this;
    if (from >= to) return new LeafTrie();
    const { root, shift, start } = this;
    return rooted(trimmed(root, shift, start + from, start + to, owner), shift, start + from, to - from);
  }
}

/** The trie under the lowest branch that holds all the leaves. */
function rooted(root: Slots, shift: number, start: number, count: number): LeafTrie {
  for (; shift > 0 && start >> shift === (start + count - 1) >> shift; shift -= 5) {
    root = root[1 + (start >> shift)] as Slots;
    start &= (1 << shift) - 1;
  }
  return new LeafTrie(root, shift, start, count);
}

function withLeaf(node: Slots, shift: number, position: number, leaf: Slots, owner: Owner): Slots {
  const slot = 1 + ((position >> shift) & 31);
  const edited =
    slot < node.length ? editable(node, owner) : withGap(node, node.length, slot + 1 - node.length, owner);
  edited[slot] =
    shift > 0 ? withLeaf((edited[slot] as Slots) ?? NO_SLOTS, shift - 5, position, leaf, owner) : leaf;
  return edited;
}

/** A branch without what lies outside a range of positions, which are counted from the branch's own first. */
function trimmed(node: Slots, shift: number, from: number, to: number, owner: Owner): Slots {
  if (shift < 0 || (from <= 0 && to >= 32 << shift)) return node;
  const last = Math.min((to - 1) >> shift, 31);
  const kept = allocate(last + 2, owner);
  for (let place = Math.max(from >> shift, 0); place <= last; place++) {
    const offset = place << shift;
    kept[place + 1] = trimmed(node[place + 1] as Slots, shift - 5, from - offset, to - offset, owner);
  }
  return kept;
}
