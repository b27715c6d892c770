// The edits of a hash trie that read an iterable. Each gives the same trie if nothing changed.
import { assertEntry } from '../../internal/assertEntry';
import { assertIterable } from '../../internal/assertIterable';
import { knownSize } from '../../internal/knownSize';
import { ABSENT, type HashTrie } from './HashTrie';
import { loadTrie } from './loadTrie';

/** With fewer items than this, loading a trie in one go costs more than it saves. */
export const MIN_LOADED = 8;

/** Applies an edit per item, copying each node of the original once at most, and changing none. */
function editEach<T>(
  original: HashTrie,
  items: Iterable<T>,
  edit: (trie: HashTrie, item: T) => HashTrie,
): HashTrie {
  const start = original.fork({});
  let trie = start;
  for (const item of items) trie = edit(trie, item);
  return trie === start ? original : trie.fork(null);
}

/** Loading holds all the items at once, which is safe only for a source that does so too. */
function isWorthLoading(original: HashTrie, items: Iterable<unknown>): boolean {
  return original.size === 0 && knownSize(items) >= MIN_LOADED;
}

export function setAll(
  caller: string,
  original: HashTrie,
  entries: Iterable<readonly [unknown, unknown]>,
): HashTrie {
  assertIterable(caller, entries);
  if (!isWorthLoading(original, entries)) {
    return editEach(original, entries, (trie, entry) => {
      assertEntry(caller, entry);
      return trie.set(entry[0], entry[1]);
    });
  }
  const keys: unknown[] = [];
  const values: unknown[] = [];
  for (const entry of entries) {
    assertEntry(caller, entry);
    keys.push(entry[0]);
    values.push(entry[1]);
  }
  return loadTrie(original, keys, values);
}

export function addAll(caller: string, original: HashTrie, items: Iterable<unknown>): HashTrie {
  assertIterable(caller, items);
  return isWorthLoading(original, items)
    ? loadTrie(original, [...items])
    : editEach(original, items, (trie, item) => trie.set(item));
}

export function deleteAll(caller: string, original: HashTrie, items: Iterable<unknown>): HashTrie {
  assertIterable(caller, items);
  return editEach(original, items, (trie, item) => trie.delete(item));
}

/** Keeps a set's own copies of the items that are listed. */
export function keepOnly(caller: string, original: HashTrie, items: Iterable<unknown>): HashTrie {
  assertIterable(caller, items);
  const kept = editEach(original.clear(), items, (trie, item) => {
    const own = original.get(item, ABSENT);
    return own === ABSENT ? trie : trie.set(own);
  });
  return kept.size === original.size ? original : kept;
}
