import fc from 'fast-check';
import { lazy } from '../../src/lazy/lazy';
import { lazyAsync } from '../../src/lazy/lazyAsync';
import { trickyArray } from '../support/arbitraries';
import { snippetOf } from '../support/snippetOf';

const call = (name, ...args) => fc.tuple(fc.constant(name), ...args);
const follow = (chain, calls) => calls.reduce((last, [name, ...args]) => last[name](...args), chain);

const count = fc.oneof(fc.nat(6), fc.constant(Infinity));
const test = fc.constantFrom(Boolean, (_, index) => index % 3 < 2);
const pair = (item, index) => [item, index];
const sharedSteps = [
  call('map', fc.constant(pair)),
  call('filter', test),
  call(
    'flatMap',
    fc.constantFrom(pair, () => []),
  ),
  call('take', count),
];

function* endless() {
  for (let n = 0; ; n++) yield n;
}

describe('the snippet of lazy', () => {
  const pasted = snippetOf('lazy');

  it("gives the package's result for any chain of its steps, each time that it is read", () => {
    const reversed = (items) => [...items].reverse();
    const steps = [call('drop', count), call('takeWhile', test), call('through', fc.constant(reversed))];
    const terminal = fc.oneof(
      call('toArray'),
      call('find', test),
      call(
        'reduce',
        fc.constant((...args) => args),
        fc.constant(undefined),
      ),
    );
    const chains = fc.array(fc.oneof(...sharedSteps, ...steps), { maxLength: 4 });
    fc.assert(
      fc.property(trickyArray, chains, terminal, (items, calls, end) => {
        const chain = follow(pasted(items), calls);
        expect([...chain]).toStrictEqual([...follow(lazy(items), calls)]);
        expect(follow(chain, [end])).toStrictEqual(follow(lazy(items), [...calls, end]));
      }),
    );
  });

  it('stops reading an endless source, and closes it', () => {
    const source = endless();
    expect(pasted(source).drop(1).take(2).toArray()).toEqual([1, 2]);
    expect(source.next().done).toBe(true);
  });

  it.each(['take', 'drop'])('refuses a count for %s that would never be reached', (step) => {
    expect(() => pasted([])[step](NaN)).toThrow(RangeError);
  });
});

describe('the snippet of lazyAsync', () => {
  const pasted = snippetOf('lazyAsync');

  it("gives the package's result for any chain of its steps", async () => {
    async function* twice(items) {
      for await (const item of items) yield* [item, item];
    }
    const steps = [
      call('chunk', fc.integer({ min: 1, max: 3 })),
      call('through', fc.constant(twice)),
      call(
        'filter',
        fc.constant(async (_, index) => index % 2),
      ),
      call(
        'flatMap',
        fc.constantFrom(
          async (item) => [item],
          (item) => twice([item]),
        ),
      ),
    ];
    const chains = fc.array(fc.oneof(...sharedSteps, ...steps), { maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(trickyArray, chains, async (items, calls) => {
        const expected = await follow(lazyAsync(items), calls).toArray();
        const chain = follow(pasted(items), calls);
        expect(await chain.toArray()).toStrictEqual(expected);

        const visited = [];
        await chain.forEach(async (item, index) => (visited[index] = await item));
        expect(visited).toStrictEqual(expected);
      }),
      { numRuns: 50 },
    );
  });

  it('stops reading an endless source, and closes it', async () => {
    const source = endless();
    expect(await pasted(source).chunk(2).take(1).toArray()).toEqual([[0, 1]]);
    expect(source.next().done).toBe(true);
  });
});
