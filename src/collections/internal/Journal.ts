/** One change and the page after it. The last page is blank, so the journal itself holds on to no change. */
export interface Page<C> {
  change?: C;
  next?: Page<C>;
}

/**
 * Tells the loops that are under way what has changed in their container.
 *
 * Pages point only forwards, and the container does not know its loops. So a change costs O(1) however many are
 * open, and a loop that is dropped half-way takes its unread pages with it.
 */
export class Journal<C> {
  /** How many loops have begun and not ended. While there is none, nothing is to be recorded. */
  readers = 0;
  private last: Page<C> | undefined = undefined;

  /** Gives the page on which the next change will be written. */
  open(): Page<C> {
    this.readers++;
    return (this.last ??= {});
  }

  close(): void {
    this.readers--;
  }

  record(change: C): void {
    const page = this.last!;
    page.change = change;
    this.last = page.next = {};
  }

  /** Keeps Vue from watching the journal. Otherwise two effects that only loop would set each other off. */
  get [Symbol.toStringTag](): string {
    return 'Journal';
  }
}
