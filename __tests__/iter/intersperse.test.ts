import fc from 'fast-check';
import { intersperse as eager } from '../../src/array/intersperse';
import { intersperse } from '../../src/iter/intersperse';
import { trickyArray, trickyValue } from '../support/arbitraries';
import { expectLazyTwin } from './laziness';

describe('iter.intersperse', () => {
  it('gives no separator for one item', () => {
    expect([...intersperse([undefined], 0)]).toStrictEqual([undefined]);
  });

  it('is the lazy twin of intersperse', () => {
    fc.assert(
      fc.property(trickyArray, trickyValue, (items, separator) =>
        expectLazyTwin(intersperse, eager, items, separator),
      ),
    );
  });
});
