/** Gives what `body` makes of an iterator over the items, and then closes that. */
export function withReader<T, R>(items: Iterable<T>, body: (reader: Iterator<T>) => R): R {
  const reader = items[Symbol.iterator]();
  try {
    return body(reader);
  } finally {
    reader.return?.();
  }
}
