/** Shares one pass over a source, which it never closes. Without `route`, every iterator gets every item. */
export function fanOut<T>(
  items: Iterable<T>,
  count: number,
  route?: (item: T, index: number) => number,
): IterableIterator<T>[] {
  const source = items[Symbol.iterator]();
  const inboxes = Array.from({ length: count }, (): T[] => []);
  let index = 0;

  return inboxes.map(function* (own) {
    for (;;) {
      while (own.length > 0) yield* own.splice(0);
      const step = source.next();
      if (step.done) return;
      if (route) inboxes[route(step.value, index++)]!.push(step.value);
      else for (const inbox of inboxes) inbox.push(step.value);
    }
  });
}
