/** Reads a source step by step, and knows whether it still has to be closed. */
export class Reader<T> {
  private open: Iterator<T> | undefined;

  constructor(items: Iterable<T>) {
    this.open = items[Symbol.iterator]();
  }

  /** The next step, or `undefined` from the end onwards. */
  read(): { value: T } | undefined {
    // An iterator that ends or throws has closed itself, so it counts as open again only when it gives an item.
    const iterator = this.open;
    this.open = undefined;
    const step = iterator?.next();
    if (!step || step.done) return undefined;
    this.open = iterator;
    return step;
  }

  return(): void {
    this.open?.return?.();
  }
}
