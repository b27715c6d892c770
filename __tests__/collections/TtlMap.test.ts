import { inspect } from 'node:util';
import { TtlMap } from '../../src/collections/TtlMap';
import { memoize } from '../../src/function/memoize';
import { memoizeAsync } from '../../src/function/memoizeAsync';
import { cloneDeep } from '../../src/object/cloneDeep';
import { freezeAll } from '../containers/freezeAll';
import { withGlobal } from '../support/withGlobal';
import { runCacheSequence } from './cacheSequence';
import { SETTINGS } from './sequences';

/** A map whose entries live for 100 ms of a clock that the test sets. */
function setUp(keys = '', options = {}) {
  const clock = { time: 0 };
  const heard = [];
  const onRemove = (value, key, reason) => heard.push(`${reason} ${key}`);
  const entries = [...keys].map((key) => [key, key.toUpperCase()]);
  return {
    clock,
    heard,
    map: new TtlMap(entries, { ttl: 100, now: () => clock.time, onRemove, ...options }),
  };
}

describe('TtlMap', () => {
  it.each(SETTINGS)('agrees with an array of deadlines, %s', (_, { wrap, steps }) => {
    runCacheSequence(TtlMap, wrap, steps);
  });

  it.each([
    ['get', (map) => map.get('a'), undefined],
    ['peek', (map) => map.peek('a'), undefined],
    ['has', (map) => map.has('a'), false],
    ['timeLeft', (map) => map.timeLeft('a'), undefined],
    ['size', (map) => map.size, 1],
    ['delete', (map) => map.delete('a'), false],
    ['deleteWhere', (map) => map.deleteWhere((value) => value === 'A'), 0],
    ['getOrInsert', (map) => map.getOrInsert('a', 'new'), 'new'],
    ['a loop', (map) => [...map.keys()], ['b']],
    ['toJSON', (map) => map.toJSON(), [['b', 'B']]],
    ['clone', (map) => map.clone().size, 1],
    ['console.log', (map) => inspect(map), "TtlMap(1) { 'b' => 'B' }"],
  ])('does not show an entry to %s from the moment that it expires', (_, read, expected) => {
    const { clock, heard, map } = setUp('a');
    map.set('b', 'B', 101);
    clock.time = 100;
    expect(read(map)).toEqual(expected);
    expect(heard).toEqual(['expire a']);
  });

  it('lets go of its entries though it is only asked for keys that it never had', () => {
    const { clock, heard, map } = setUp('a');
    clock.time = 100;
    for (let key = 0; key < 16; key++) map.has(key);
    expect(heard).toEqual(['expire a']);
    expect(freezeAll(map).get('absent')).toBeUndefined();
  });

  it('has lost an entry of 5 ms after 30 ms of busy work', () => {
    const map = new TtlMap([['a', 1]], { ttl: 5 });
    for (const start = performance.now(); performance.now() < start + 30;);
    expect(map.get('a')).toBeUndefined();
  });

  it('goes by the date on a host with no performance', () =>
    withGlobal('performance', undefined, () => {
      const now = jest.spyOn(Date, 'now').mockReturnValue(0);
      const map = new TtlMap([['a', 1]], { ttl: 5 });
      now.mockReturnValue(3);
      expect(map.timeLeft('a')).toBe(2);
      now.mockRestore();
    }));

  it('follows fake timers, and starts no timer', () => {
    jest.useFakeTimers();
    try {
      const map = new TtlMap(undefined, { ttl: 1000 }).set('a', 1);
      jest.advanceTimersByTime(999);
      expect([map.timeLeft('a'), jest.getTimerCount()]).toEqual([1, 0]);
      jest.advanceTimersByTime(1);
      expect(map.has('a')).toBe(false);
    } finally {
      jest.useRealTimers();
    }
  });

  it('starts a life anew on set, and not on get', () => {
    const { clock, map } = setUp('abc');
    clock.time = 60;
    map.get('a');
    map.set('b', 'B').set('c', 'C', Infinity);
    expect([...'abc'].map((key) => map.timeLeft(key))).toEqual([40, 100, Infinity]);
  });

  it('makes room with an expired entry before it evicts a live one', () => {
    const { clock, heard, map } = setUp('a', { capacity: 2 });
    map.set('b', 'B', 10);
    clock.time = 10;
    map.set('c', 'C').set('d', 'D');
    expect(heard).toEqual(['expire b', 'evict a']);
  });

  it('keeps nothing with a capacity of 0', () => {
    const { heard, map } = setUp('a', { capacity: 0 });
    expect([map.size, heard]).toEqual([0, ['evict a']]);
  });

  it('passes over an entry that expires during a loop', () => {
    const { clock, map } = setUp('ab');
    const keys = map.set('c', 'C', 200).keys();
    expect(keys.next().value).toBe('a');
    clock.time = 150;
    expect([...keys]).toEqual(['c']);
  });

  it('lets many entries go at once, in the order of their deadlines', () => {
    const { clock, heard, map } = setUp();
    for (let n = 0; n < 1000; n++) map.set((n * 7) % 1000, n, 1 + ((n * 7) % 1000));
    clock.time = 998;
    expect([...map.keys()].sort()).toEqual([998, 999]);
    expect(heard).toEqual(Array.from({ length: 998 }, (_, key) => `expire ${key}`));
  });

  it('gives what onRemove puts in the place of an expired entry', () => {
    const { clock, map } = setUp('a', { onRemove: (value, key) => map.set(key, 'fresh') });
    clock.time = 100;
    expect(map.get('a')).toBe('fresh');
  });

  it('stays as it was after a bad ttl, or a clock that fails', () => {
    const { clock, heard, map } = setUp('ab', { capacity: 2 });
    for (const ttl of [0, -1, NaN, '5', null, 5n, { ttl: 5 }]) {
      expect(() => map.set('a', 'new', ttl)).toThrow(RangeError);
      expect(() => map.set('c', 'new', ttl)).toThrow(/^TtlMap.set: ttl must be .* > 0, got /);
    }
    clock.time = new Date();
    expect(() => map.set('c', 'C')).toThrow(
      'TtlMap: now must return a finite number, got an instance of Date',
    );
    clock.time = 1;
    expect([[...map].join(' '), map.timeLeft('a'), heard]).toEqual(['a,A b,B', 99, []]);
  });

  it('reads the clock once in setAll, so one that fails leaves no half of the entries', () => {
    const now = jest.fn(() => 0);
    const map = new TtlMap([], { ttl: 100, now }).setAll(Object.entries({ a: 1, b: 2 }));
    expect(now).toHaveBeenCalledTimes(1);
    now.mockReturnValueOnce(NaN);
    expect(() => map.setAll(Object.entries({ a: 3, c: 4 }))).toThrow(/now must return/);
    expect([[...map].join(' '), map.timeLeft('b')]).toEqual(['a,1 b,2', 100]);
  });

  it("sends setAll through a subclass's set", () => {
    class Brief extends TtlMap {
      set(key, value) {
        return super.set(key, value, 5);
      }
    }
    expect(new Brief([], { ttl: 100, now: () => 0 }).setAll([['a', 1]]).timeLeft('a')).toBe(5);
  });

  it.each([
    ['clone', (map) => map.clone()],
    ['cloneDeep', cloneDeep],
  ])('keeps its deadlines in %s', (_, copyOf) => {
    const { clock, map } = setUp('a');
    map.set({ id: 1 }, 'B', 500);
    clock.time = 30;
    const copy = copyOf(map).set('c', 'C');
    expect([...copy.keys()].map((key) => copy.timeLeft(key))).toEqual([70, 470, 100]);
  });

  it('hides what has expired even when deeply frozen', () => {
    const clock = { time: 0 };
    const map = freezeAll(new TtlMap([['a', 1]], { ttl: 100, now: () => clock.time }).set('b', 2, 200));
    expect(map.get('a')).toBe(1);
    clock.time = 150;
    expect([map.get('a'), map.has('a'), map.timeLeft('b'), map.size, ...map]).toEqual([
      undefined,
      false,
      50,
      1,
      ['b', 2],
    ]);
  });

  it('serves as the cache of memoize', () => {
    const { clock, map } = setUp();
    const fn = jest.fn();
    const memoized = memoize(fn, { cache: map });
    for (clock.time of [0, 99, 100, 199]) memoized('a');
    expect(fn).toHaveBeenCalledTimes(2);
  });

  it('serves as the cache of memoizeAsync', async () => {
    const { clock, map } = setUp();
    const load = memoizeAsync(async () => clock.time, { cache: map });
    const results = [];
    for (clock.time of [0, 99, 100, 199]) results.push(await load('a'));
    expect(results).toEqual([0, 0, 100, 100]);
  });
});

describe('a copy of a TtlMap', () => {
  it('keeps the time left to an object key, though another has expired', () => {
    const { map, clock } = setUp();
    map.set({ id: 1 }, 'short', 10).set({ id: 2 }, 'long');
    clock.time = 40;
    const copy = cloneDeep(map);
    expect([...copy.keys()].map((key) => [key, copy.timeLeft(key)])).toEqual([[{ id: 2 }, 60]]);
  });

  it.each([
    ['cloneDeep', cloneDeep],
    ['clone', (map) => map.clone()],
  ])('by %s gives no entry a new life, at whichever step it expires', (_, copyOf) => {
    for (let readings = 0; readings < 8; readings++) {
      let left = Infinity;
      const { map } = setUp('', { now: () => (left-- > 0 ? 0 : 50) });
      map.set({ id: 1 }, 'short', 10).set({ id: 2 }, 'long').set({ id: 3 }, 'short', 20);
      left = readings;
      const copy = copyOf(map);
      left = 0;
      expect([...copy].map(([key, value]) => [value, copy.timeLeft(key)])).toEqual([['long', 50]]);
    }
  });
});
