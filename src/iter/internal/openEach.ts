/** What one item becomes when it is opened: the items of an iterable, or the item itself. A string stays whole. */
export type OpenedItem<T> = T extends string ? T : T extends Iterable<infer Item> ? Item : T;

/** Yields the items of each result of `fn` that is an iterable other than a string, and any other result itself. */
export function* openEach<T>(
  items: Iterable<T>,
  fn: (item: T, index: number) => unknown,
): Generator<unknown, void> {
  let index = 0;
  for (const item of items) {
    const result = fn(item, index++) as Iterable<unknown> | null | undefined;
    if (typeof result !== 'string' && result?.[Symbol.iterator]) for (const part of result) yield part;
    else yield result;
  }
}
