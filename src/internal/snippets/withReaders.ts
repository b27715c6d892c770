/** Yields what `body` makes of an iterator over each input, and then closes them. */
export function* withReaders<T, R>(
  iterables: readonly Iterable<T>[],
  body: (readers: readonly Iterator<T>[]) => Iterable<R>,
): Generator<R, void> {
  const readers = iterables.map((iterable) => iterable[Symbol.iterator]());
  try {
    yield* body(readers);
  } finally {
    for (const reader of readers) reader.return?.();
  }
}
