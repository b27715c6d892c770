import fc from 'fast-check';
import { sequenceEqual } from '../../src/search/sequenceEqual';
import { track, naturals } from '../support/track';
import { runOf, sameRun } from './support';

describe('sequenceEqual', () => {
  it('tells a trailing undefined from the end', () => {
    expect(sequenceEqual([1], [1, undefined])).toBe(false);
    expect(sequenceEqual([1, undefined], [1])).toBe(false);
  });

  it('closes an endless input on either side', () => {
    const [a, b] = [track(naturals()), track(naturals())];
    expect([sequenceEqual(a, [0, 1]), sequenceEqual([0, 1], b)]).toEqual([false, false]);
    expect([a, b]).toMatchObject([
      { reads: 3, closed: 1 },
      { reads: 3, closed: 1 },
    ]);
  });

  it('keeps the error of `equal` when closing an input fails too', () => {
    const fail = (message) => () => {
      throw new Error(message);
    };
    const stubborn = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), return: fail('closing') }) };
    expect(() => sequenceEqual([1], stubborn, fail('comparing'))).toThrow('comparing');
    expect(() => sequenceEqual([2], stubborn)).toThrow('closing');
  });

  it('gives `equal` the item of `a` first', () => {
    expect(sequenceEqual([1, 2], [2, 3], (a, b) => a < b)).toBe(true);
  });

  it('agrees with comparing by index', () => {
    fc.assert(
      fc.property(runOf(3), runOf(3), (a, b) => {
        expect(sequenceEqual(a, b)).toBe(sameRun(a, b));
        expect(sequenceEqual(a, a.values())).toBe(true);
      }),
    );
  });
});
