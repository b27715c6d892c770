import {
  bitFor,
  childMapOf,
  childSlot,
  childToEntry,
  entryMapOf,
  entrySlot,
  entryToChild,
  FIRST_ENTRY,
  hashNode,
  LEVEL_BITS,
  withEntryGap,
  withoutEntry,
  writeEntry,
} from './hashNodes';
import { hashKey, type KeyRules, SET_WIDTH } from './keyRules';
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
    return this.size > 0 ? new HashTrie(this.rules, this.owner) : this;
  }

  get(key: unknown, fallback?: unknown): unknown {
    const hash = hashKey(this.rules, key);
    let node = this.root;
    let shift = 0;
    let bit = bitFor(hash, shift);
    while (childMapOf(node) & bit) {
      node = node[childSlot(node, bit)] as Slots;
      shift += LEVEL_BITS;
      bit = bitFor(hash, shift);
    }
    const slot = this.find(node, bit, key);
    return slot < 0 ? fallback : node[slot + this.rules.width - 1];
  }

  has(key: unknown): boolean {
    return this.get(key, ABSENT) !== ABSENT;
  }

  /** A set passes no value. */
  set(key: unknown, value?: unknown): HashTrie {
    const next = this.fork(this.owner);
    const root = next.insert(this.root, 0, hashKey(this.rules, key), key, value);
    if (!root) return this;
    next.root = root;
    return next;
  }

  delete(key: unknown): HashTrie {
    const next = this.fork(this.owner);
    const root = next.remove(this.root, 0, hashKey(this.rules, key), key);
    if (!root) return this;
    next.root = root;
    return next;
  }

  /** The slot of a key among a node's own entries, or -1. In a bucket, `bit` is 0. */
  private find(node: Slots, bit: number, key: unknown): number {
    const { width, equals } = this.rules;
    if (entryMapOf(node) & bit) {
      const slot = entrySlot(node, bit, width);
      return equals(node[slot], key) ? slot : -1;
    }
    if (bit === 0) {
      for (let slot = FIRST_ENTRY; slot < node.length; slot += width) {
        if (equals(node[slot], key)) return slot;
      }
    }
    return -1;
  }

  /** Gives the node with the entry in it, or nothing if it was there already. It counts a new key in `size`. */
  private insert(node: Slots, shift: number, hash: number, key: unknown, value: unknown): Slots | undefined {
    const { rules, owner } = this;
    const { width } = rules;
    const bit = bitFor(hash, shift);
    if (childMapOf(node) & bit) {
      const slot = childSlot(node, bit);
      const child = this.insert(node[slot] as Slots, shift + LEVEL_BITS, hash, key, value);
      return child && this.withSlot(node, slot, child);
    }

    const found = this.find(node, bit, key);
    if (found >= 0) {
      const isSame = width === SET_WIDTH || Object.is(node[found + 1], value);
      return isSame ? undefined : this.withSlot(node, found + 1, value);
    }
    const slot = entrySlot(node, bit, width);
    if ((entryMapOf(node) & bit) === 0) {
      const edited = withEntryGap(node, bit, slot, width, owner);
      writeEntry(edited, slot, rules, key, value);
      this.size++;
      return edited;
    }

    // Another key has the place. It moves down into a new child, and this one follows it.
    const below = shift + LEVEL_BITS;
    const child = hashNode(bitFor(hashKey(rules, node[slot]), below), 0, width, owner);
    writeEntry(child, FIRST_ENTRY, rules, node[slot], node[slot + width - 1]);
    return entryToChild(node, bit, width, this.insert(child, below, hash, key, value)!, owner);
  }

  /** Gives the node without the key, or nothing if it was not there. */
  private remove(node: Slots, shift: number, hash: number, key: unknown): Slots | undefined {
    const { width } = this.rules;
    const bit = bitFor(hash, shift);
    if ((childMapOf(node) & bit) === 0) {
      const found = this.find(node, bit, key);
      if (found < 0) return undefined;
      this.size--;
      return withoutEntry(node, bit, found, width, this.owner);
    }

    const slot = childSlot(node, bit);
    const child = this.remove(node[slot] as Slots, shift + LEVEL_BITS, hash, key);
    if (!child) return undefined;
    const hasOneEntry = childMapOf(child) === 0 && child.length === FIRST_ENTRY + width;
    return hasOneEntry ? childToEntry(node, bit, width, child, this.owner) : this.withSlot(node, slot, child);
  }

  private withSlot(node: Slots, slot: number, content: unknown): Slots {
    const edited = editable(node, this.owner);
    edited[slot] = content;
    return edited;
  }
}
