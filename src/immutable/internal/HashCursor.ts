import { ContainerIterator } from '../../internal/containers/ContainerIterator';
import { entriesEnd, FIRST_ENTRY } from './hashNodes';
import type { HashTrie } from './HashTrie';
import type { Slots } from './nodes';
import { ENTRIES, KEYS, type Part } from './Part';

/** Goes through a hash trie: a node's own entries first, then its children. */
export class HashCursor<T> extends ContainerIterator<T> {
  private readonly pending: Slots[];
  private readonly width: number;
  private node: Slots;
  private slot = 0;
  private end = 0;

  constructor(
    trie: HashTrie,
    private readonly part: Part,
  ) {
    super();
    this.node = trie.root;
    this.pending = [trie.root];
    this.width = trie.rules.width;
  }

  next(): IteratorResult<T, undefined> {
    const done = this.slot >= this.end && !this.nextNode();
    let value: unknown;
    if (!done) {
      const key = this.node[this.slot];
      value = this.part === KEYS ? key : this.node[this.slot + this.width - 1];
      if (this.part === ENTRIES) value = [key, value];
      this.slot += this.width;
    }
    // One result for both outcomes lets the engine leave it unallocated.
    return { value, done } as IteratorResult<T, undefined>;
  }

  /** Moves to the next node that has entries, and tells whether there was one. */
  private nextNode(): boolean {
    while (this.pending.length > 0) {
      const node = this.pending.pop()!;
      this.node = node;
      this.slot = FIRST_ENTRY;
      this.end = entriesEnd(node);
      for (let slot = this.end; slot < node.length; slot++) this.pending.push(node[slot] as Slots);
      if (this.end > FIRST_ENTRY) return true;
    }
    return false;
  }
}

/** Calls back with the value and key of each entry, in the order of a {@link HashCursor}. */
export function visitEntries<K, V>(node: Slots, width: number, visit: (value: V, key: K) => void): void {
  const end = entriesEnd(node);
  for (let slot = FIRST_ENTRY; slot < end; slot += width) visit(node[slot + width - 1] as V, node[slot] as K);
  for (let slot = node.length - 1; slot >= end; slot--) visitEntries(node[slot] as Slots, width, visit);
}
