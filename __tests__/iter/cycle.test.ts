import fc from 'fast-check';
import { cycle } from '../../src/iter/cycle';
import { trickyValue } from '../support/arbitraries';
import { track } from '../support/track';
import { firstOf } from './laziness';

describe('iter.cycle', () => {
  it('ends at once for no items', () => {
    expect([...cycle([])]).toEqual([]);
  });

  it('goes round a one-shot source, reading only what it has given', () => {
    fc.assert(
      fc.property(fc.array(trickyValue, { minLength: 1 }), fc.nat(30), (items, length) => {
        const source = track(items);
        expect(firstOf(cycle(source), length)).toStrictEqual(
          Array.from({ length }, (_, index) => items[index % items.length]),
        );
        expect(source.reads).toBe(Math.min(length, items.length));
      }),
    );
  });
});
