import { ContainerIterator } from '../../internal/containers/ContainerIterator';
import type { Lease, Side } from './Side';

/** A loop over one side of a BiMap. It gives what the iterator from `open` would, if the Map were never replaced. */
export class SideCursor<K, V, T> extends ContainerIterator<T> {
  private readonly lease: Lease;
  private generation = 0;
  /** The Map that the loop is in, and its place there. There is none once it has ended. */
  private place: { map: Map<K, V>; steps: IterableIterator<T> } | undefined;

  constructor(
    private readonly side: Side<K, V>,
    private readonly open: (map: Map<K, V>) => IterableIterator<T>,
  ) {
    super();
    this.lease = side.getLease();
    this.begin();
  }

  next(): IteratorResult<T, undefined> {
    if (this.place === undefined) return { value: undefined, done: true };
    if (this.generation !== this.lease.generation) this.moveOver(this.place.map, this.place.steps);
    const step = this.place.steps.next();
    if (step.done) {
      this.place = undefined;
      if (!Object.isFrozen(this.lease)) this.lease.loops--;
    }
    return step;
  }

  private begin(): IterableIterator<T> {
    const { map } = this.side;
    if (!Object.isFrozen(this.lease)) this.lease.loops++;
    this.generation = this.lease.generation;
    this.place = { map, steps: this.open(map) };
    return this.place.steps;
  }

  /** Finds the loop's place in the present Map, where what is left of the keys behind it comes first. O(n). */
  private moveOver(oldMap: Map<K, V>, oldSteps: IterableIterator<T>): void {
    const { side, generation } = this;
    const behind = new Set([...oldMap.keys()].slice(0, oldMap.size - [...oldSteps].length));
    const steps = this.begin();
    for (const key of side.map.keys()) {
      if (!behind.has(key) || !side.hasOutlived(key, generation)) break;
      steps.next();
    }
  }
}
