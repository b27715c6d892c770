import fc from 'fast-check';
import { buffer } from '../../src/asyncIter/buffer';
import { trickyArray } from '../support/arbitraries';
import { idle, trackAsync } from '../support/async';

describe('asyncIter.buffer', () => {
  it('gives the same items, and stays exactly its size ahead of a slow reader', () =>
    fc.assert(
      fc.asyncProperty(trickyArray, fc.integer({ min: 1, max: 5 }), async (items, size) => {
        const source = trackAsync(items);
        const seen = [];
        for await (const item of buffer(source, size)) {
          seen.push(item);
          await idle();
          expect(source.reads).toBe(Math.min(seen.length + size, items.length));
        }
        expect(seen).toEqual(items);
      }),
    ));

  it("gives what it holds before the source's error", async () => {
    const error = new Error('expected');
    const items = buffer(trackAsync('abc', { failAt: 2, error }), 5);
    expect((await items.next()).value).toBe('a');
    await idle();
    expect((await items.next()).value).toBe('b');
    await expect(items.next()).rejects.toBe(error);
  });
});
