import { evaluate, MEMORY_FLAGS } from './support/consumer';

/** Runs the body of an async function in a process that can collect garbage, and gives its result. */
const measure = (name, body) =>
  evaluate(
    `immutable-memory/${name}.mjs`,
    `import { ImmutableList, ImmutableMap, ImmutableSet } from 'sheaves';
    const many = (length, make) => Array.from({ length }, (_, n) => make(n));
    // A WeakRef holds its target until the current job ends.
    const collect = () => new Promise((resolve) => setTimeout(resolve)).then(() => gc());
    const megabytes = () => collect().then(() => process.memoryUsage().heapUsed / 1e6);
    const alive = (refs) => collect().then(() => refs.flatMap((ref, n) => (ref.deref() ? [n] : [])));
    console.log(JSON.stringify(await (async () => { ${body} })()));`,
    MEMORY_FLAGS,
  );

describe('the memory of the immutable list, map and set', () => {
  it.each([
    ['ImmutableList', 'n', 'set((n * 7919) % 1e5, -1)'],
    ['ImmutableMap', '[`key ${n}`, n]', 'set(`key ${(n * 7919) % 1e5}`, -1)'],
    ['ImmutableSet', '`key ${n}`', 'add(`new ${n}`)'],
  ])('keeps 10,000 versions of an %s of 100,000 items in under 100 MB more', (name, item, edit) => {
    const { growth, distinct } = measure(
      name,
      `const versions = [new ${name}(many(1e5, (n) => ${item}))];
      const before = await megabytes();
      for (let n = 1; n < 1e4; n++) versions.push(versions[n - 1].${edit});
      return { growth: (await megabytes()) - before, distinct: new Set(versions).size };`,
    );
    expect(distinct).toBe(10_000);
    expect(growth).toBeLessThan(100);
  });

  it.each([
    ['ImmutableList', 'n', 'push(n).shift()'],
    ['ImmutableMap', '[n, n]', 'set(n, n).delete(n - 100)'],
    ['ImmutableSet', 'n', 'add(n).delete(n - 100)'],
  ])('keeps no history of a million edits to an %s, with an iterator held half-way', (name, item, edit) => {
    const { growth, sizes } = measure(
      `${name}-iterator`,
      `let version = new ${name}(many(100, (n) => ${item}));
      const held = version.values();
      for (let n = 0; n < 50; n++) held.next();
      const before = await megabytes();
      for (let n = 100; n < 5e5 + 100; n++) version = version.${edit};
      return { growth: (await megabytes()) - before, sizes: [version.size, [...held].length] };`,
    );
    expect(sizes).toEqual([100, 50]);
    expect(growth).toBeLessThan(1);
  });

  it('lets go of keys that were deleted, or only looked up', () => {
    const result = measure(
      'keys',
      `let keys = many(300, (n) => [{}, () => n, Symbol()][n % 3]);
      const refs = keys.map((key) => new WeakRef(key));
      let map = new ImmutableMap(keys.slice(0, 100).map((key) => [key, key]));
      const builder = new ImmutableSet(keys.slice(100, 200)).toBuilder();
      keys.forEach((key, n) => {
        if (n !== 7) map = map.delete(key);
        if (n !== 107) builder.delete(key);
      });
      keys = undefined;
      return [await alive(refs), map.size, builder.size];`,
    );
    expect(result).toEqual([[7, 107], 1, 1]);
  });

  it.each([
    ['slice(1000, 1100)', 1000, 1100],
    ['slice(3, 5)', 3, 5],
    ['slice(33, -33)', 33, 4967],
    ['shift().pop().pop()', 1, 4998],
    ['deleteAt(1).deleteAt(0).deleteAt(-2).deleteAt(-1)', 2, 4998],
  ])('lets go of the items outside %s', (edit, start, end) => {
    const result = measure(
      `list-${start}`,
      `const refs = [];
      const make = () => new ImmutableList(many(5000, (n) => (refs[n] = new WeakRef({})).deref())).${edit};
      const list = make();
      return [await alive(refs), list.size];`,
    );
    expect(result).toEqual([Array.from({ length: end - start }, (_, n) => start + n), end - start]);
  });
});
