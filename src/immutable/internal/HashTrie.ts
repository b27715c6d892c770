import {
  bitFor,
  CHILD_MAP,
  childSlot,
  ENTRY_MAP,
  entrySlot,
  FIRST_ENTRY,
  hashNode,
  toggleChild,
  toggleEntry,
  writeEntry,
} from './hashNodes';
import type { KeyRules } from './keyRules';
import { editable, type Owner, type Slots } from './nodes';

/** What a search gives for a missing key, where `undefined` could be a stored value. */
export const ABSENT = {};
const NO_ENTRIES = hashNode(0, 0, 0, null);

/**
 * A hash array mapped trie, laid out as hashNodes.ts describes.
 *
 * An edit gives a new trie, or this one if nothing changed. With an owner it may also change this trie's nodes,
 * so only the result may be used afterwards. Every call of `hash` and `equals` comes before the first write to
 * one of them, so a call that throws leaves the trie as it was.
 */
export class HashTrie {
  /** The version that a builder has made of this trie. */
  built: unknown = undefined;

  constructor(
    readonly rules: KeyRules,
    public owner: Owner = null,
    public root = NO_ENTRIES,
    public size = 0,
  ) {}

  /** Vue makes no proxy of an object with a tag of its own, so nodes and keys keep their identity. */
  get [Symbol.toStringTag](): string {
    return 'HashTrie';
  }

  /** The same contents under another owner. */
  fork(owner: Owner): HashTrie {
    return new HashTrie(this.rules, owner, this.root, this.size);
  }

  clear(): HashTrie {
    return this.size ? new HashTrie(this.rules, this.owner) : this;
  }

  get(key: unknown, fallback?: unknown): unknown {
    const { width, hash: hashKey } = this.rules;
    const hash = hashKey(key);
    for (let node = this.root, shift = 0; ; shift += 5) {
      const bit = bitFor(hash, shift);
      if ((node[CHILD_MAP] as number) & bit) {
        node = node[childSlot(node, bit)] as Slots;
      } else {
        const slot = this.find(node, bit, key);
        return slot ? node[slot + width - 1] : fallback;
      }
    }
  }

  has(key: unknown): boolean {
    return this.get(key, ABSENT) !== ABSENT;
  }

  /** A set passes no value. */
  set(key: unknown, value?: unknown): HashTrie {
    const next = this.fork(this.owner);
    const root = next.insert(this.root, 0, this.rules.hash(key), key, value);
    if (!root) return this;
    next.root = root;
    return next;
  }

  delete(key: unknown): HashTrie {
    const next = this.fork(this.owner);
    const root = next.remove(this.root, 0, this.rules.hash(key), key);
    if (!root) return this;
    next.root = root;
    return next;
  }

  /** The slot of a key among a node's own entries, or 0. */
  private find(node: Slots, bit: number, key: unknown): number {
    const { width, equals } = this.rules;
    if ((node[ENTRY_MAP] as number) & bit) {
      const slot = entrySlot(node, bit, width);
      return equals(node[slot], key) ? slot : 0;
    }
    if (!bit) {
      for (let slot = FIRST_ENTRY; slot < node.length; slot += width) {
        if (equals(node[slot], key)) return slot;
      }
    }
    return 0;
  }

  /** Gives the node with the entry in it, or nothing if it was there already. It counts a new key in `size`. */
  private insert(node: Slots, shift: number, hash: number, key: unknown, value: unknown): Slots | undefined {
    const { rules, owner } = this;
    const { width } = rules;
    const bit = bitFor(hash, shift);
    if ((node[CHILD_MAP] as number) & bit) {
      const slot = childSlot(node, bit);
      const child = this.insert(node[slot] as Slots, shift + 5, hash, key, value);
      return child && this.withSlot(node, slot, child);
    }

    const found = this.find(node, bit, key);
    if (found) {
      const isSame = width === 1 || Object.is(node[found + 1], value);
      return isSame ? undefined : this.withSlot(node, found + 1, value);
    }
    const slot = entrySlot(node, bit, width);
    if (!((node[ENTRY_MAP] as number) & bit)) {
      this.size++;
      return writeEntry(toggleEntry(node, bit, slot, width, owner), slot, rules, key, value);
    }

    // Another key has the place. It moves down into a new child, and this one follows it.
    const child = hashNode(bitFor(rules.hash(node[slot]), shift + 5), 0, width, owner);
    writeEntry(child, FIRST_ENTRY, rules, node[slot], node[slot + width - 1]);
    const parent = toggleChild(node, bit, width, owner);
    parent[childSlot(parent, bit)] = this.insert(child, shift + 5, hash, key, value);
    return parent;
  }

  /** Gives the node without the key, or nothing if it was not there. */
  private remove(node: Slots, shift: number, hash: number, key: unknown): Slots | undefined {
    const { width } = this.rules;
    const bit = bitFor(hash, shift);
    if (!((node[CHILD_MAP] as number) & bit)) {
      const found = this.find(node, bit, key);
      if (!found) return;
      this.size--;
      return toggleEntry(node, bit, found, -width, this.owner);
    }

    const slot = childSlot(node, bit);
    const child = this.remove(node[slot] as Slots, shift + 5, hash, key);
    if (!child) return;
    if (child[CHILD_MAP] || child.length > FIRST_ENTRY + width) return this.withSlot(node, slot, child);

    // The child's last entry moves up.
    const parent = toggleChild(node, bit, width, this.owner);
    return writeEntry(
      parent,
      entrySlot(parent, bit, width),
      this.rules,
      child[FIRST_ENTRY],
      child[child.length - 1],
    );
  }

  private withSlot(node: Slots, slot: number, content: unknown): Slots {
    const edited = editable(node, this.owner);
    edited[slot] = content;
    return edited;
  }
}
