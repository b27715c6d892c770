// The edits of a hash trie that read an iterable. Each gives the same trie if nothing changed.
import { assertEntry, assertIterable } from '../../internal/checks/collections';
import { assertEntries } from '../../internal/containers/checks';
import { ABSENT, type HashTrie } from './HashTrie';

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

export function setAll(
  caller: string,
  original: HashTrie,
  entries: Iterable<readonly [unknown, unknown]>,
): HashTrie {
  assertEntries(caller, entries);
  return editEach(original, entries, (trie, entry) => {
    assertEntry(caller, entry);
    return trie.set(entry[0], entry[1]);
  });
}

export function addAll(caller: string, original: HashTrie, items: Iterable<unknown>): HashTrie {
  assertIterable(caller, items);
  return editEach(original, items, (trie, item) => trie.set(item));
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
