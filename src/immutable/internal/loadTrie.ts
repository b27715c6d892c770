import { countBits, FIRST_ENTRY, HASH_BITS, hashNode, writeEntry } from './hashNodes';
import type { HashTrie } from './HashTrie';
import type { Slots } from './nodes';

/**
 * Gives what setting each key of an empty trie in turn would give, but makes each node just once. A map's
 * `values` are used up, and a set passes none.
 *
 * The entries of a node are a chain of indices, in their first order, which is dealt into one chain per place.
 * Neighbours in a chain are merged when their keys are equal, so a chain of two or more needs a child.
 */
export function loadTrie(empty: HashTrie, keys: unknown[], values = keys): HashTrie {
  if (keys.length === 0) return empty;
  const { rules } = empty;
  const { width, hash, equals } = rules;
  const hashes = keys.map(hash);
  /** The index that follows each one in its chain. 0 follows none, so it marks the end. */
  const next = keys.map((_, index) => (index + 1) % keys.length);
  const firsts = new Array<number>(32);
  const lasts = new Array<number>(32);
  const trie = empty.fork(null);

  function load(index: number, shift: number): Slots {
    if (shift >= HASH_BITS) {
      let bucket = empty.root;
      do bucket = trie.insert(bucket, shift, 0, keys[index], values[index]) ?? bucket;
      while ((index = next[index]));
      return bucket;
    }

    let used = 0;
    let childMap = 0;
    let following: number;
    do {
      following = next[index];
      next[index] = 0;
      const place = (hashes[index] >>> shift) & 31;
      const last = lasts[place];
      if (!(used & (1 << place))) {
        used |= 1 << place;
        firsts[place] = lasts[place] = index;
      } else if (hashes[last] === hashes[index] && equals(keys[last], keys[index])) {
        if (width === 2) values[last] = values[index];
      } else {
        childMap |= 1 << place;
        lasts[place] = next[last] = index;
      }
    } while ((index = following));

    const entries = countBits(used ^ childMap);
    const node = hashNode(used ^ childMap, childMap, entries * width + countBits(childMap), null);
    trie.size += entries;
    let child = node.length;
    for (let slot = FIRST_ENTRY; used; used &= used - 1) {
      const bit = used & -used;
      index = firsts[31 - Math.clz32(bit)];
      // A child's slot holds its chain for now, because loading it overwrites `firsts`.
      if (childMap & bit) {
        node[--child] = index;
      } else {
        writeEntry(node, slot, rules, keys[index], values[index]);
        slot += width;
      }
    }
    for (; child < node.length; child++) node[child] = load(node[child] as number, shift + 5);
    return node;
  }

  trie.root = load(0, 0);
  return trie;
}
