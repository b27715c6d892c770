import { ContainerIterator } from '../../internal/containers/ContainerIterator';
import { typeError } from '../../internal/errors/errors';
import { attachHidden } from './attachHidden';
import { Cache, type CacheLink } from './Cache';
import type { Reporter } from './Reporter';
import { Schedule } from './Schedule';

/**
 * The cache under TtlMap. Invariant: the schedule holds each link, and no other.
 *
 * Whatever a user calls first drops all the links that are due. Reads check the deadline even so, because a deeply
 * frozen cache can drop nothing.
 */
export class TimedCache<K, V> extends Cache<K, V> {
  /** Hidden, so that two maps of the same entries are equal in a test, though made a moment apart. */
  declare readonly schedule: Schedule<CacheLink<K, V>>;

  constructor(
    capacity: number,
    reporter: Reporter<K, V> | undefined,
    readonly ttl: number,
    readonly now: () => number,
  ) {
    super(capacity, reporter);
    attachHidden(this, 'schedule', new Schedule());
  }

  /** Drops what is due, and gives the time. */
  expire(): number {
    const { now, schedule } = this;
    const time = now();
    if (!Number.isFinite(time)) throw typeError('TtlMap', 'now must return a finite number', time);
    if (schedule.isRinging(time) && !Object.isFrozen(this)) {
      for (let link; (link = schedule.firstDue(time));) this.drop(link, 'expire');
    }
    return time;
  }

  /** The same before a read, which must see what the listener makes of it. */
  catchUp(): number {
    const time = this.expire();
    this.reporter?.report();
    return time;
  }

  putUntil(key: K, value: V, deadline: number): void {
    const link = this.put(key, value, 1);
    if (link !== undefined) this.schedule.set(link, deadline);
  }

  listDeadlines(): Map<K, number> {
    const deadlines = new Map<K, number>();
    for (let link = this.first; link; link = link.next)
      deadlines.set(link.key, this.schedule.deadlineOf(link));
    return deadlines;
  }

  findAlive(key: K, time: number): CacheLink<K, V> | undefined {
    const link = this.find(key);
    return link === undefined || this.schedule.isDue(link, time) ? undefined : link;
  }

  protected override newLink(key: K, value: V): CacheLink<K, V> {
    return { id: 0, previous: undefined, next: undefined, key, value, slot: -1 };
  }

  override lookUp(key: K): CacheLink<K, V> | undefined {
    const link = this.find(key);
    if (link === undefined && !this.schedule.countMiss()) return undefined;
    const { version } = this;
    const time = this.catchUp();
    const isSettled = version === this.version && !this.schedule.isRinging(time);
    return isSettled ? link : this.findAlive(key, time);
  }

  override walk<T>(read: (link: CacheLink<K, V>) => T, reverse: boolean): IterableIterator<T> {
    const links = super.walk((link) => link, reverse);
    return new TimedCursor(this, links, read);
  }

  override remove(link: CacheLink<K, V>): void {
    super.remove(link);
    this.schedule.remove(link);
  }

  override clear(): void {
    this.expire();
    super.clear();
  }
}

/** A loop that looks at the clock before each step. */
class TimedCursor<K, V, T> extends ContainerIterator<T> {
  constructor(
    private readonly cache: TimedCache<K, V>,
    private readonly links: Iterable<CacheLink<K, V>>,
    private readonly read: (link: CacheLink<K, V>) => T,
  ) {
    super();
  }

  next(): IteratorResult<T, undefined> {
    const time = this.cache.catchUp();
    for (const link of this.links) {
      if (!this.cache.schedule.isDue(link, time)) return { value: this.read(link), done: false };
    }
    return { value: undefined, done: true };
  }
}
