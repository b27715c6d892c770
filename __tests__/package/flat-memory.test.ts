import { evaluate, MEMORY_FLAGS } from './support/consumer';

const TEN_MILLION = 10_000_000;

/**
 * Runs `body` in a small heap. It reads `numbers`, which measures the live heap after every million items. One byte
 * kept per item would show as nine megabytes.
 */
function measure(name, body) {
  return evaluate(
    `flat-${name}.mjs`,
    `import { asyncIter, lazy, lazyAsync } from 'sheaves';
    const heaps = [];
    const numbers = (function* () {
      for (let n = 1; n <= ${TEN_MILLION}; n++) {
        if (n % 1e6 === 0) heaps.push((gc(), process.memoryUsage().heapUsed));
        yield n;
      }
    })();
    const result = await (async () => { ${body} })();
    console.log(JSON.stringify({ result, samples: heaps.length, growth: Math.max(...heaps) - heaps[0] }));`,
    [...MEMORY_FLAGS, '--max-old-space-size=160'],
  );
}

describe('ten million items', () => {
  it.each([
    [
      'lazy',
      'return lazy(numbers).map((n) => ({ n })).filter(({ n }) => n % 2).chunk(10).flatMap((part) => part).count();',
      TEN_MILLION / 2,
    ],
    [
      'lazyAsync',
      `const options = { concurrency: 4, signal: new AbortController().signal };
      return lazyAsync(numbers).map(async (n) => ({ n }), options).chunk(10).filter((_, index) => index % 2).count();`,
      TEN_MILLION / 20,
    ],
    [
      'merge',
      `const silent = [new Promise((resolve) => (globalThis.keepAlive = resolve))];
      for await (const n of asyncIter.merge(silent, numbers)) if (n === ${TEN_MILLION}) return n;`,
      TEN_MILLION,
    ],
  ])('go through %s in flat memory', (name, body, expected) => {
    const { result, samples, growth } = measure(name, body);
    expect([result, samples]).toEqual([expected, 10]);
    expect(growth).toBeLessThan(2 ** 20);
  });

  it('show as growth when even one in ten is kept', () => {
    const { growth } = measure('leak', 'return lazy(numbers).filter((n) => n % 10 === 0).toArray().length;');
    expect(growth).toBeGreaterThan(2 ** 20);
  });
});
