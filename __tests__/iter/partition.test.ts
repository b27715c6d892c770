import fc from 'fast-check';
import { partition as eager } from '../../src/array/partition';
import { partition } from '../../src/iter/partition';
import { naturals, track } from '../support/track';
import { distinctItems, predicate } from '../array/model';
import { firstOf } from './laziness';

describe('iter.partition', () => {
  it('goes on with one side after the other is closed, then closes the source', () => {
    const source = track(naturals());
    const [even, odd] = partition(source, (n) => n % 2 === 0);
    even.return();
    expect(firstOf(odd, 2)).toEqual([1, 3]);
    expect(source).toMatchObject({ reads: 4, closed: 1 });
  });

  it("closes the source at the test's error, and gives the other side its items first", () => {
    const source = track(['a', null, 'b']);
    const [long, short] = partition(source, (text) => text.length > 1);
    expect(() => long.next()).toThrow(TypeError);
    expect(source.closed).toBe(1);
    expect(short.next().value).toBe('a');
    expect(() => short.next()).toThrow(TypeError);
  });

  it('gives the sides of the eager partition in any order of reads, reading only as far as it must', () => {
    fc.assert(
      fc.property(
        distinctItems(12),
        predicate,
        fc.array(fc.nat(1), { maxLength: 20 }),
        (items, test, turns) => {
          const source = track(items);
          const sides = partition(source, test);
          const expected = eager(items, test);
          let needed = 0;
          for (const turn of turns) {
            const value = expected[turn].shift();
            expect(sides[turn].next()).toEqual({ done: value === undefined, value });
            needed = Math.max(needed, value === undefined ? items.length : value + 1);
            expect(source.reads).toBe(needed);
          }
        },
      ),
    );
  });
});
