import { ContainerIterator } from '../../internal/containers/ContainerIterator';
import type { Bookmarks, Reader } from './Bookmarks';
import type { Ring } from './Ring';

/** A loop's way through a deque that may change under it. It begins at its first step. */
export class RingCursor<T> extends ContainerIterator<T> {
  private readonly bookmarks: Bookmarks;
  private readonly reader: Reader;
  private done = false;

  constructor(
    private readonly ring: Ring<T>,
    reverse: boolean,
  ) {
    super();
    this.bookmarks = ring.getBookmarks();
    this.reader = { reverse, border: 0, hasTurn: false, bookmark: undefined };
  }

  next(): IteratorResult<T, undefined> {
    const { reader, ring } = this;
    let value: T | undefined;
    if (!this.done) {
      if (!reader.hasTurn) this.bookmarks.enter(reader, ring.size);
      if (reader.border === (reader.reverse ? 0 : ring.size)) {
        this.done = true;
        this.bookmarks.leave();
      } else {
        value = ring.get(reader.reverse ? --reader.border : reader.border++);
      }
    }
    return { value, done: this.done } as IteratorResult<T, undefined>;
  }
}
