import { assertFunction } from '../internal/checks/kinds';
import { assertOptions } from '../internal/checks/options';
import { readEntries } from '../internal/containers/bulk';
import { assertContents } from '../internal/containers/checks';
import { CONTAINER, type ContainerInfo } from '../internal/containers/container';
import { COPY_INTO, DESCRIBE, LOAD, OWN_LISTENERS } from '../internal/containers/members';
import { rangeError, typeError } from '../internal/errors/errors';
import { CacheContainer } from './internal/CacheContainer';
import { readCapacity } from './internal/readCapacity';
import { reporterFor } from './internal/Reporter';
import { TimedCache } from './internal/TimedCache';

const LOAD_UNTIL = /* @__PURE__ */ Symbol('loadUntil');

const readClock = (): number => (globalThis.performance ?? Date).now();

/**
 * A cache whose entries expire a fixed time after they were set.
 *
 * An expired entry is never seen, in `size` or a loop either. No timer runs: calls read the clock and let go of all
 * that has expired, at O(log n) for each. Of the lookups of a key that is not there, only every 16th does. Reading an
 * entry does not lengthen its life; setting it again does. Order, eviction past `capacity`, and loops are as in an
 * {@link LruMap}.
 *
 * `clone()` keeps the deadlines. `toJSON()` does not, so entries that are read back get a whole new life.
 *
 * @keywords expiring cache, time to live, expire after, timeout map, max age, cachetools.TTLCache, expiry-map
 * @example
 * let time = 0;
 * const tokens = new TtlMap([], { ttl: 1000, now: () => time });
 * tokens.set('ada', 'x7').set('bo', 'k2', 5000);
 * time = 1200;
 * tokens.get('ada'); // => undefined
 * tokens.timeLeft('bo'); // => 3800
 * tokens.size; // => 1
 * @example
 * const rateOf = memoize((currency) => currency.length, { cache: new TtlMap([], { ttl: 60_000 }) });
 * rateOf('EUR');
 * rateOf.cache.has('EUR'); // => true
 */
export class TtlMap<K = any, V = any> extends CacheContainer<K, V> {
  /** @internal */
  protected readonly chain: TimedCache<K, V>;

  /**
   * Makes a map by setting each `[key, value]` pair in turn. O(n).
   *
   * @param entries - The first entries, least recent first.
   * @param options - `ttl` is how long an entry lives, in milliseconds: a number above 0, or `Infinity`. `capacity` is
   *   the most entries to keep, by default all. `now` gives the time, by default `performance.now()`. `onRemove` hears
   *   of every value that leaves, and why. It runs once the change is complete, so it may use the map, and its error
   *   undoes nothing: it is thrown when all have been reported, from a read too.
   */
  constructor(
    entries: Iterable<readonly [K, V]> | undefined,
    options: {
      ttl: number;
      capacity?: number;
      now?: () => number;
      onRemove?: (value: V, key: K, reason: 'evict' | 'delete' | 'replace' | 'expire') => void;
    },
  ) {
    super();
    if (entries !== undefined) assertContents('TtlMap', entries, 'entries', '{ ttl: 60_000 }');
    assertOptions('TtlMap', options, '{ ttl: 60_000 }');
    const { ttl, now = readClock, onRemove } = options;
    assertTtl('TtlMap', ttl);
    assertFunction('TtlMap', now, 'now');
    assertAbsent(options, 'weigh', 'only an LruMap has weights');
    assertAbsent(options, 'onEvict', 'use onRemove');
    const capacity = readCapacity('TtlMap', options);
    this.chain = new TimedCache(capacity, reporterFor('TtlMap', { onRemove }), ttl, now);
    this[LOAD](entries ?? []);
  }

  /** The number of entries that have not expired. O(1). */
  get size(): number {
    const time = this.chain.catchUp();
    return this.chain.size - this.chain.schedule.countDue(time);
  }

  /**
   * Sets a key's value, makes it the most recent, and starts its life anew: `ttl` milliseconds, by default the map's.
   * A new key in a full map evicts the least recent, unless an entry has expired. O(1), or O(log n) where lives differ.
   */
  set(key: K, value: V, ttl?: number): this {
    const { chain } = this;
    if (ttl !== undefined) assertTtl('TtlMap.set', ttl);
    chain.putUntil(key, value, chain.expire() + (ttl ?? chain.ttl));
    chain.reporter?.report();
    return this;
  }

  /**
   * Sets each `[key, value]` pair in turn, all with one deadline, and then reports what has left. If a pair is
   * refused, or reading them throws, none is set. O(k) for k pairs.
   */
  override setAll(entries: Iterable<readonly [K, V]>): this {
    // A subclass's own `set` must see each pair.
    if (this.set !== TtlMap.prototype.set) return super.setAll(entries);
    const { chain } = this;
    const pairs = readEntries('TtlMap.setAll', entries);
    const deadline = chain.expire() + chain.ttl;
    for (const [key, value] of pairs) chain.putUntil(key, value, deadline);
    chain.reporter?.report();
    return this;
  }

  /** Removes a key, and tells whether it was there and had not expired. O(log n). */
  override delete(key: K): boolean {
    return super.delete(key);
  }

  /** The milliseconds until a key expires, or `undefined` when it is missing. It is not a use. O(1). */
  timeLeft(key: K): number | undefined {
    const time = this.chain.catchUp();
    const link = this.chain.findAlive(key, time);
    return link && this.chain.schedule.deadlineOf(link) - time;
  }

  /** @internal */
  [CONTAINER](): ContainerInfo {
    const { ttl, capacity, now } = this.chain;
    const info = this[DESCRIBE](TtlMap, 'TtlMap', 'map', true, {
      ttl,
      capacity,
      now,
      ...this[OWN_LISTENERS](),
    });
    const blank: ContainerInfo['blank'] = () => {
      const copy = info.blank().copy as this;
      const deadlines = this.chain.listDeadlines();
      return {
        copy,
        fill: (entries, originals = entries) =>
          copy[LOAD_UNTIL](
            entries as [K, V][],
            (originals as [K, V][]).map(([key]) => deadlines.get(key)),
          ),
      };
    };
    return { ...info, blank };
  }

  /** @internal */
  protected override [COPY_INTO](copy: this): void {
    // The deadlines come first, since each step of a loop may drop entries, even those that it has given.
    const deadlines = this.chain.listDeadlines();
    const entries = [...this];
    copy[LOAD_UNTIL](
      entries,
      entries.map(([key]) => deadlines.get(key)),
    );
  }

  /**
   * Fills a copy, in which no entry outlives the original's. An entry with no deadline is a new one.
   * @internal
   */
  private [LOAD_UNTIL](entries: [K, V][], deadlines: (number | undefined)[]): void {
    entries.forEach(([key, value], index) => {
      const deadline = deadlines[index];
      const link = this.set(key, value).chain.find(key);
      if (link && deadline !== undefined) this.chain.schedule.set(link, deadline);
    });
  }
}

function assertTtl(caller: string, ttl: number): void {
  if (typeof ttl !== 'number' || !(ttl > 0)) {
    const advice = ttl === 0 ? 'for no expiry, pass Infinity' : undefined;
    throw rangeError(caller, 'ttl must be a number of milliseconds > 0', ttl, advice);
  }
}

/** An option of LruMap's would be passed over in silence. */
function assertAbsent(options: object, name: string, advice: string): void {
  const value: unknown = Reflect.get(options, name);
  if (value !== undefined) throw typeError('TtlMap', `${name} must be left out`, value, advice);
}
