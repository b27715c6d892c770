export function operate<T>(
  _held: unknown,
  generate: () => AsyncGenerator<T, void>,
): AsyncIterableIterator<T> {
  return generate();
}
