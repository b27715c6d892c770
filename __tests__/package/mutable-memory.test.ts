import { evaluate, MEMORY_FLAGS } from './support/consumer';

const MEGABYTE = 2 ** 20;

/** Runs a program that has `lib`, `used()` for the bytes that are live, and a way to `put` in and `take` out. */
const measure = (file, body) =>
  evaluate(
    `${file}.mjs`,
    `import * as lib from 'sheaves';
    const used = () => (gc(), gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
    const put = (c, key, value) => (c.set ? c.set(key, value) : c.add ? c.add(key) : c.push(key));
    const take = (c, key) => (c.has ? c.delete(key) : c.shift ? c.shift() : c.pop());
    console.log(JSON.stringify(await (async () => { ${body} })()));`,
    MEMORY_FLAGS,
  );

describe.each(['BiMap', 'Deque', 'Heap', 'LinkedList', 'LruMap', 'OrderedMap', 'OrderedSet', 'TtlMap'])(
  '%s',
  (name) => {
    it('gives back the memory of a million entries as they are removed, or cleared', () => {
      const [full, nearlyEmpty, cleared, size] = measure(
        `memory-${name}`,
        `const container = new lib.${name}([], { ttl: 3.6e6 });
      const empty = used();
      const fill = () => { for (let n = 0; n < 1e6; n++) put(container, n, n); };
      fill();
      container.at?.(5e5);
      const full = used() - empty;
      for (let n = 0; n < 1e6 - 100; n++) take(container, n);
      const nearlyEmpty = used() - empty;
      fill();
      container.clear();
      return [full, nearlyEmpty, used() - empty, container.size];`,
      );
      expect(full).toBeGreaterThan(3 * MEGABYTE);
      expect(nearlyEmpty).toBeLessThan(MEGABYTE);
      expect(cleared).toBeLessThan(MEGABYTE);
      expect(size).toBe(0);
    });

    it('stays small through a million operations with an iterator held half-way', () => {
      const [grown, size, rest] = measure(
        `held-${name}`,
        `const container = new lib.${name}([], { ttl: 3.6e6 });
      for (let n = 0; n < 100; n++) put(container, n, n);
      const iterator = container.values();
      for (let n = 0; n < 50; n++) iterator.next();
      const before = used();
      for (let n = 0; n < 1e6; n++) {
        container.get?.(n + 50);
        take(container, n);
        put(container, n + 100, n + 100);
      }
      return [used() - before, container.size, [...iterator]];`,
      );
      expect(grown).toBeLessThan(MEGABYTE);
      expect([size, rest.filter((n) => n < 1e6)]).toEqual([100, []]);
    });

    it('stays small when an iterator is dropped before every change', () => {
      const [grown, size] = measure(
        `dropped-${name}`,
        `const container = new lib.${name}([], { ttl: 3.6e6 });
      for (let n = 0; n < 10; n++) put(container, n, n);
      const before = used();
      for (let n = 0; n < 2e5; n++) {
        container.values().next();
        take(container, n);
        put(container, n + 10, n + 10);
      }
      return [used() - before, container.size];`,
      );
      expect([grown < MEGABYTE, size]).toEqual([true, 10]);
    });

    it('lets go of each removed item, even after a loop was dropped half-way', () => {
      const [alive, size] = measure(
        `collected-${name}`,
        `const container = new lib.${name}([], { compare: (a, b) => a.n - b.n, ttl: 3.6e6 });
      const refs = (() => {
        const items = Array.from({ length: 50 }, (_, n) => ({ n }));
        for (const item of items) put(container, item, item);
        container.values().next();
        container.at?.(25);
        for (const item of items.slice(0, 47)) take(container, item);
        return items.map((item) => new WeakRef(item));
      })();
      await new Promise((resolve) => setTimeout(resolve));
      used();
      return [refs.flatMap((ref) => ref.deref()?.n ?? []), container.size];`,
      );
      expect([alive, size]).toEqual([[47, 48, 49], 3]);
    });
  },
);

it.each(['Deque', 'LinkedList', 'OrderedSet'])(
  'a loop over a %s that serves as a queue stays small',
  (name) => {
    const grown = measure(
      `queue-${name}`,
      `const queue = new lib.${name}([0]);
    const empty = used();
    for (const n of queue) {
      if (n === 5e5) return used() - empty;
      take(queue, n);
      put(queue, n + 1);
    }`,
    );
    expect(grown).toBeLessThan(MEGABYTE);
  },
);

it('an empty LruMap with a capacity of a million takes next to no memory', () => {
  const bytesEach = measure(
    'capacity',
    `const empty = used();
    const maps = Array.from({ length: 1000 }, () => new lib.LruMap([], { capacity: 1e6 }));
    return (used() - empty) / maps.length;`,
  );
  expect(bytesEach).toBeLessThan(2000);
});

it('a TtlMap lets go of keys that are never read again, even behind one that outlives them', () => {
  const [grown, size] = measure(
    'expiry',
    `let time = 0;
    const map = new lib.TtlMap([], { ttl: 100, now: () => time }).set('lasting', 0, Infinity);
    const before = used();
    for (; time < 1e6; time++) map.set(time, [time]);
    return [used() - before, map.size];`,
  );
  expect(grown).toBeLessThan(MEGABYTE);
  expect(size).toBe(100);
});
