import { ContainerIterator } from '../../internal/containers/ContainerIterator';
import { type Census, countCopies, removeCopy } from './Census';

/** What a loop needs to know of its heap. */
export interface HeapView<T> {
  readonly census: Census<T>;
  items(): readonly T[];
  sorted(): T[];
}

/** A loop over a heap. It sorts the items at its first step, and gives no more copies of one than the heap still has. */
export class HeapCursor<T> extends ContainerIterator<T> {
  /** The items to come, last first. */
  private rest: T[] | undefined = undefined;
  private version = 0;
  /** Once the heap has changed, how many copies of each value `rest` holds. */
  private copiesToCome: Map<T, number> | undefined = undefined;

  constructor(private readonly heap: HeapView<T>) {
    super();
  }

  next(): IteratorResult<T, undefined> {
    const { census } = this.heap;
    if (!this.rest) {
      this.rest = this.heap.sorted().reverse();
      this.version = census.version;
    }
    if (this.version !== census.version) this.copiesToCome ??= countCopies(this.rest);
    while (this.rest.length > 0) {
      const value = this.rest.pop() as T;
      if (this.claim(value)) return { value, done: false };
    }
    return { value: undefined, done: true };
  }

  /** Counts one copy of a value off, and tells whether it is still in the heap. The first copies go first. */
  private claim(value: T): boolean {
    const { copiesToCome, heap } = this;
    if (!copiesToCome) return true;
    const isPresent = copiesToCome.get(value)! <= heap.census.count(value, heap.items());
    removeCopy(copiesToCome, value);
    return isPresent;
  }
}
