// The edits of a hash trie that read an iterable. Each gives the same trie if nothing changed.
import { assertEntry } from '../../internal/assertEntry';
import { assertIterable } from '../../internal/assertIterable';
import { knownSize } from '../../internal/knownSize';
import { ABSENT, type HashTrie } from './HashTrie';
import { storedKey } from './keyRules';
import { loadTrie } from './loadTrie';

/** With fewer items than this, loading a trie in one go costs more than it saves. */
export const MIN_LOADED = 8;

/** Applies an edit per item, copying each node of the original once at most, and changing none. */
function editEach<T>(
  caller: string,
  original: HashTrie,
  items: Iterable<T>,
  edit: (trie: HashTrie, item: T) => HashTrie,
): HashTrie {
  assertIterable(caller, items);
  const start = original.fork({});
  let trie = start;
  for (const item of items) trie = edit(trie, item);
  return trie === start ? original : trie.fork(null);
}

/** Sets each `[key, value]` pair of a map, or adds each item of a set. */
export function setAll(caller: string, original: HashTrie, items: Iterable<unknown>): HashTrie {
  const { rules } = original;
  const keys: unknown[] = [];
  const values: unknown[] = [];
  // Loading holds all the items at once, which is safe only for a source that does so too.
  assertIterable(caller, items);
  const isLoaded = original.size === 0 && knownSize(items) >= MIN_LOADED;
  const edited = editEach(caller, original, items, (trie, item) => {
    let value: unknown;
    if (rules.width === 2) {
      assertEntry(caller, item);
      value = (item as unknown[])[1];
      item = (item as unknown[])[0];
    }
    if (!isLoaded) return trie.set(item, value);
    keys.push(storedKey(rules, item));
    values.push(value);
    return trie;
  });
  return keys.length > 0 ? loadTrie(rules, keys, values) : edited;
}

export function deleteAll(caller: string, original: HashTrie, items: Iterable<unknown>): HashTrie {
  return editEach(caller, original, items, (trie, item) => trie.delete(item));
}

/** Keeps a set's own copies of the items that are listed. */
export function keepOnly(caller: string, original: HashTrie, items: Iterable<unknown>): HashTrie {
  const kept = editEach(caller, original.clear(), items, (trie, item) => {
    const own = original.get(item, ABSENT);
    return own === ABSENT ? trie : trie.set(own);
  });
  return kept.size === original.size ? original : kept;
}
