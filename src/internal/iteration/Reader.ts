const END: IteratorReturnResult<undefined> = { done: true, value: undefined };

/** An iterator over a source that is never asked again once it has ended, and is closed at most once. */
export class Reader<T> implements Iterator<T> {
  private open: Iterator<T> | undefined;

  constructor(items: Iterable<T>) {
    this.open = items[Symbol.iterator]();
  }

  next(): IteratorResult<T> {
    // An iterator that ends or throws has closed itself, so it counts as open again only when it gives an item.
    const iterator = this.open;
    if (!iterator) return END;
    this.open = undefined;
    const step = iterator.next();
    if (!step.done) this.open = iterator;
    return step;
  }

  return(): IteratorResult<T> {
    const iterator = this.open;
    this.open = undefined;
    iterator?.return?.();
    return END;
  }
}
