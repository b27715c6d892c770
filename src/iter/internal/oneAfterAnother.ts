/** Yields the items of each input, which is opened only when its turn comes. */
export function* oneAfterAnother<T>(iterables: readonly Iterable<T>[]): Generator<T, void> {
  for (const iterable of iterables) {
    for (const item of iterable) yield item;
  }
}
