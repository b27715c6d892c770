import { ContainerIterator } from '../../internal/containers/ContainerIterator';
import { NO_SLOTS } from './LeafTrie';
import { ENTRIES, KEYS, type Part } from './Part';
import type { Vector } from './Vector';

/** Goes through a vector from an index, in steps of 1 or -1, with one search per block. */
export class VectorCursor<T> extends ContainerIterator<T> {
  private block = NO_SLOTS;
  private slot = 0;

  constructor(
    private readonly vector: Vector,
    private readonly part: Part,
    private index = 0,
    private readonly step = 1,
  ) {
    super();
  }

  next(): IteratorResult<T, undefined> {
    const { vector, index } = this;
    const done = index < 0 || index >= vector.size;
    let value: unknown;
    if (!done) {
      if (this.slot === 0 || this.slot === this.block.length) {
        this.block = vector.blockAt(index);
        this.slot = vector.slotAt(index);
      }
      value = this.part === KEYS ? index : this.block[this.slot];
      if (this.part === ENTRIES) value = [index, value];
      this.slot += this.step;
      this.index += this.step;
    }
    // One result for both outcomes lets the engine leave it unallocated.
    return { value, done } as IteratorResult<T, undefined>;
  }
}
