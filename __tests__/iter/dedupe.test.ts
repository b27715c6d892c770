import fc from 'fast-check';
import { dedupe } from '../../src/iter/dedupe';
import { dedupe as eager } from '../../src/sets/dedupe';
import { trickyArray } from '../support/arbitraries';
import { expectLazyTwin } from './laziness';

describe('iter.dedupe', () => {
  it('keeps an undefined first item, and collapses NaN', () => {
    expect([...dedupe([undefined, undefined, NaN, NaN])]).toStrictEqual([undefined, NaN]);
  });

  it('is the lazy twin of dedupe', () => {
    fc.assert(fc.property(trickyArray, (items) => expectLazyTwin(dedupe, eager, items)));
  });
});
