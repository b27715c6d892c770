import fc from 'fast-check';
import { flatten as eager } from '../../src/array/flatten';
import { flatten } from '../../src/iter/flatten';
import { nested } from '../array/model';
import { expectLazyTwin } from './laziness';

describe('iter.flatten', () => {
  it('opens Maps and typed arrays, and passes on what is not iterable', () => {
    const items = [new Map([['a', 1]]), Uint8Array.of(7), null, { length: 1 }, ''];
    expect([...flatten(items)]).toEqual([['a', 1], 7, null, { length: 1 }, '']);
  });

  it('is the lazy twin of flatten, over arrays', () => {
    fc.assert(fc.property(nested, (items) => expectLazyTwin(flatten, eager, items)));
  });
});
