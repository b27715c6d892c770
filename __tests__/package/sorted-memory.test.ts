// The sorted containers at full size, in a process of their own in which the heap can be measured.
import { evaluate, MEMORY_FLAGS } from './support/consumer';

const MB = 2 ** 20;
const PRELUDE = `
  import * as sheaves from 'sheaves';
  const heap = () => (gc(), gc(), process.memoryUsage().heapUsed);
  const put = (container, key, value) => (container.set ? container.set(key, value) : container.add(value));
  const shuffled = (length) => {
    const keys = Int32Array.from({ length }, (_, n) => n);
    for (let n = length - 1, seed = 1; n > 0; n--) {
      const other = (seed = (seed * 48271) % 2147483647) % (n + 1);
      [keys[n], keys[other]] = [keys[other], keys[n]];
    }
    return keys;
  };
`;
const measure = (file, program) => evaluate(`sorted/${file}.mjs`, PRELUDE + program, MEMORY_FLAGS);

const MUTABLE = ['SortedMap', 'SortedSet', 'SortedList', 'ValueSortedMap'];
const IMMUTABLE = ['ImmutableSortedMap', 'ImmutableSortedSet'];

describe('a million entries', () => {
  it.each([
    ...[...MUTABLE, ...IMMUTABLE].flatMap((name) =>
      ['ascending', 'descending', 'random'].map((order) => [name, order]),
    ),
    ['SortedList', 'equal'],
    ['ValueSortedMap', 'equal'],
  ])('go in and out of a %s in %s order, and the memory comes back', (name, order) => {
    const { full, left, ...counts } = measure(
      `${name}-${order}`,
      `const order = '${order}';
      const keys = order === 'random' ? shuffled(1e6) : Int32Array.from({ length: 1e6 }, (_, n) => n);
      if (order === 'descending') keys.reverse();
      const valueOf = (key) => (order === 'equal' ? 0 : key);
      const empty = new sheaves.${name}();
      const container = empty.toBuilder?.() ?? empty;
      const read = () => container.build?.() ?? container;
      const before = heap();

      for (let n = 0; n < 1e6; n++) put(container, keys[n], valueOf(keys[n]));
      const full = heap() - before;
      const countInOrder = () => {
        let count = 0;
        for (const value of read().values()) if (value === valueOf(count)) count++;
        return count;
      };
      const inOrder = countInOrder();

      // A few entries stay, to show that the memory follows the contents and not only emptiness.
      let deleted = 0;
      const remove = (key) => (deleted += container.delete(container.set ? key : valueOf(key)));
      for (let n = 0; n < 1e6; n++) if (n % 1000 > 0) remove(keys[n]);
      const kept = read().size;
      const left = heap() - before;
      for (let n = 0; n < 1e6; n += 1000) remove(keys[n]);
      console.log(JSON.stringify({ full, left, inOrder, kept, deleted, size: read().size }));`,
    );
    expect(counts).toEqual({ inOrder: 1e6, kept: 1000, deleted: 1e6, size: 0 });
    expect(full).toBeGreaterThan(4 * MB);
    expect(left).toBeLessThan(MB);
  });
});

it.each([...MUTABLE, ...IMMUTABLE])('a %s lets go of each key and value that is deleted', (name) => {
  const alive = measure(
    `${name}-released`,
    `let container = new sheaves.${name}();
    const fillAndThin = () => {
      const keys = Array.from(shuffled(5000), (n) => [n]);
      for (const key of keys) container = put(container, key, key);
      for (const key of keys.filter(([n]) => n % 10 > 0)) {
        const result = container.delete(key);
        if (result !== true) container = result;
      }
      return keys.map((key) => new WeakRef(key));
    };
    const refs = fillAndThin();
    await new Promise((resolve) => setTimeout(resolve));
    heap();
    console.log(JSON.stringify([refs.filter((ref) => ref.deref()).length, container.size]));`,
  );
  expect(alive).toEqual([500, 500]);
});

it.each(MUTABLE)(
  'a %s of 100 items stays small through a million changes, with iterators left open',
  (name) => {
    const { growth, size, last } = measure(
      `${name}-iterators`,
      `const container = new sheaves.${name}();
    for (let n = 0; n < 100; n++) put(container, n, n);
    const held = container.values();
    for (let n = 0; n < 50; n++) held.next();
    const before = heap();
    // The last item stays, for the held iterator to find.
    for (let n = 0; n < 5e5; n++) {
      container.shift();
      put(container, 98 + (n + 1) / 1e6, 98 + (n + 1) / 1e6);
      if (n % 100 === 0) container.keys().next();
    }
    const growth = heap() - before;
    console.log(JSON.stringify({ growth, size: container.size, last: [...held].at(-1) }));`,
    );
    expect([size, last]).toEqual([100, 99]);
    expect(growth).toBeLessThan(MB);
  },
);

it.each(MUTABLE)('an iterator of a cleared %s does not keep its contents', (name) => {
  const { full, left } = measure(
    `${name}-cleared`,
    `const container = new sheaves.${name}();
    const before = heap();
    for (let n = 0; n < 3e5; n++) put(container, n, n);
    const held = container.values();
    held.next();
    const full = heap() - before;
    container.clear();
    // That of a ValueSortedMap needs the order that it began with, until it ends.
    if (container instanceof sheaves.ValueSortedMap) held.next();
    console.log(JSON.stringify({ full, left: heap() - before, done: held.next().done }));`,
  );
  expect(full).toBeGreaterThan(2 * MB);
  expect(left).toBeLessThan(MB);
});

it.each(IMMUTABLE)('10,000 versions of a %s of 100,000 items take under 100 MB more than one', (name) => {
  const { extra, distinct, sizes } = measure(
    `${name}-versions`,
    `const keys = shuffled(100_000);
    const items = Array.from(keys, (key) => (sheaves.${name}.prototype.set ? [key, key] : key));
    const versions = [new sheaves.${name}(items)];
    const before = heap();
    for (let n = 0; n < 10_000; n++) {
      versions.push(n % 2 ? versions[n].delete(keys[n]) : put(versions[n], keys[n] + 0.5, keys[n] + 0.5));
    }
    const extra = heap() - before;
    const sizes = [items.length, versions[0].size, versions[1].size, versions.at(-1).size];
    console.log(JSON.stringify({ extra, distinct: new Set(versions).size, sizes }));`,
  );
  expect([distinct, sizes]).toEqual([10_001, [100_000, 100_000, 100_001, 100_000]]);
  expect(extra).toBeLessThan(100 * MB);
});
