/**
 * Shares one pass over a source among several iterators. `route` picks the one that gets an item; without it,
 * each of them gets every item.
 *
 * An item waits only in the inboxes of the iterators that are still to give it. An error is thrown by each of them,
 * after the items that came before it. The source is closed when the last of them is done.
 */
export function fanOut<T>(
  items: Iterable<T>,
  count: number,
  route?: (item: T, index: number) => number,
): IterableIterator<T>[] {
  const inboxes: (T[] | undefined)[] = Array.from({ length: count }, () => []);
  const deliveries = deliver();
  let failure: { error: unknown } | undefined;
  let active = count;

  function* deliver(): Generator<void, void> {
    let index = 0;
    for (const item of items) {
      if (route) inboxes[route(item, index++)]?.push(item);
      else for (const inbox of inboxes) inbox?.push(item);
      yield;
    }
  }

  function deliverNext(): boolean {
    if (failure) throw failure.error;
    try {
      return !deliveries.next().done;
    } catch (error) {
      failure = { error };
      throw error;
    }
  }

  function* receive(own: number): Generator<T, void> {
    try {
      yield undefined as T;
      let batch: T[] = [];
      for (;;) {
        while (inboxes[own]!.length === 0) if (!deliverNext()) return;
        // Popping a reversed batch lets go of each item at once, without the cost of `shift`.
        [batch, inboxes[own]] = [inboxes[own]!.reverse(), batch];
        while (batch.length > 0) yield batch.pop()!;
      }
    } finally {
      inboxes[own] = undefined;
      if (--active === 0) deliveries.return();
    }
  }

  return inboxes.map((_, own) => {
    const iterator = receive(own);
    // Run it up to its first `yield`, so that its `finally` runs even if it is closed unread.
    iterator.next();
    return iterator;
  });
}
