import fc from 'fast-check';
import { tee } from '../../src/iter/tee';
import { trickyArray } from '../support/arbitraries';
import { naturals, track } from '../support/track';
import { firstOf } from './laziness';

describe('iter.tee', () => {
  it('closes the source when the last copy is done, even one that was never read', () => {
    const source = track(naturals());
    const [a, b, c] = tee(source, 3);
    expect(firstOf(a, 2)).toEqual([0, 1]);
    expect(firstOf(b, 3)).toEqual([0, 1, 2]);
    expect(source.closed).toBe(0);
    c.return();
    expect(source).toMatchObject({ reads: 3, closed: 1 });
  });

  it('gives a slower copy its items before the error', () => {
    const [ahead, behind] = tee(track([1, 2], { failAt: 1, error: new Error('broken') }));
    expect(() => [...ahead]).toThrow('broken');
    expect(behind.next().value).toBe(1);
    expect(() => behind.next()).toThrow('broken');
  });

  it('gives every copy every item in any order of reads, reading only as far as the fastest', () => {
    fc.assert(
      fc.property(trickyArray, fc.array(fc.nat(2), { maxLength: 60, size: 'max' }), (items, turns) => {
        const source = track(items);
        const copies = tee(source, 3);
        const positions = [0, 0, 0];
        for (const turn of turns) {
          const position = positions[turn]++;
          expect(copies[turn].next()).toEqual({ done: position >= items.length, value: items[position] });
          expect(source.reads).toBe(Math.min(Math.max(...positions), items.length));
        }
      }),
    );
  });
});
