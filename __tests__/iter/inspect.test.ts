import fc from 'fast-check';
import { inspect } from '../../src/iter/inspect';
import { trickyArray } from '../support/arbitraries';
import { predicate } from '../array/model';
import { expectLazyTwin } from './laziness';

describe('iter.inspect', () => {
  it('shows an item before its reader gets it', () => {
    const log = [];
    for (const n of inspect([1, 2], (item) => log.push(`saw ${item}`))) log.push(`got ${n}`);
    expect(log).toEqual(['saw 1', 'got 1', 'saw 2', 'got 2']);
  });

  it('passes on every item, whatever the callback returns', () => {
    fc.assert(
      fc.property(trickyArray, predicate, (items, fn) => expectLazyTwin(inspect, (all) => all, items, fn)),
    );
  });
});
