import fc from 'fast-check';
import { drain } from '../../src/iter/drain';
import { trickyArray } from '../support/arbitraries';
import { track } from '../support/track';

describe('iter.drain', () => {
  it('returns nothing', () => {
    expect(drain([1])).toBeUndefined();
  });

  it('reads every item, and then the end', () => {
    fc.assert(
      fc.property(trickyArray, (items) => {
        const source = track(items);
        drain(source);
        expect(source).toMatchObject({ reads: items.length, ended: true, closed: 0 });
      }),
    );
  });
});
