import { evaluate, MEMORY_FLAGS } from './support/consumer';

const MB = 2 ** 20;

/**
 * Runs `loop` in a process of its own. The loop calls `passed()` for each item of `source`, and the result tells
 * how far the live heap rose meanwhile. Keeping even a reference per item would cost eight bytes each.
 */
const measure = (name, loop, length = 10_000_000) =>
  evaluate(
    `iter-memory-${name}.mjs`,
    `import { iter } from 'sheaves';
    const liveHeap = () => (gc(), process.memoryUsage().heapUsed);
    const source = iter.range(${length});
    const before = liveHeap();
    let count = 0;
    let growth = 0;
    const passed = () => {
      if (++count % ${length / 10} === 0) growth = Math.max(growth, liveHeap() - before);
    };
    ${loop}
    console.log(JSON.stringify({ count, growth }));`,
    MEMORY_FLAGS,
  );

const LOOPS = {
  chain: `
    const watched = iter.inspect(source, passed);
    const pairs = iter.zip(iter.filter(iter.map(watched, (n) => n * 3), (n) => n % 4), iter.countFrom());
    iter.drain(iter.windowed(iter.flatten(iter.chunk(iter.drop(pairs, 5), 100)), 3, { step: 50 }));`,
  tee: `
    const [a, b] = iter.tee(source);
    while (!a.next().done && !b.next().done) passed();`,
  'tee-with-a-closed-copy': `
    const [a, b] = iter.tee(source);
    b.return();
    for (const n of a) passed();`,
  partition: `
    const [even, odd] = iter.partition(iter.inspect(source, passed), (n) => n % 2 === 0);
    while (!even.next().done && !odd.next().done);`,
  'partition-with-nothing-for-the-idle-side': `
    const [all, none] = iter.partition(source, () => true);
    for (const n of all) passed();
    none.next();`,
};

describe('ten million items through iter', () => {
  it.each(Object.entries(LOOPS))('keep memory flat: %s', (name, loop) => {
    const { count, growth } = measure(name, loop);
    expect(count).toBe(10_000_000);
    expect(growth).toBeLessThan(2 * MB);
  });

  it('are measured in a way that shows a copy of tee falling behind', () => {
    const loop = 'const [a, b] = iter.tee(source); for (const n of a) passed(); b.next();';
    expect(measure('behind', loop, 1_000_000).growth).toBeGreaterThan(2 * MB);
  });
});
