import { OrderedSet } from '../../src/collections/OrderedSet';
import { runOrderedSequence } from './orderedSequence';
import { SETTINGS } from './sequences';

describe('OrderedSet', () => {
  it.each(SETTINGS)('agrees with an array of values, %s', (_, { wrap, steps }) => {
    runOrderedSequence(wrap(new OrderedSet()), steps);
  });

  it('shows undefined to a comparator, as any other value', () => {
    const missingFirst = (a, b) => (a ?? -1) - (b ?? -1);
    expect([...new OrderedSet([2, undefined, 1]).sort(missingFirst)]).toEqual([undefined, 1, 2]);
  });

  it('stays as it was when the default order cannot sort it', () => {
    const set = new OrderedSet([2, 1, {}]);
    expect(() => set.sort()).toThrow(TypeError);
    expect([...set]).toEqual([2, 1, {}]);
  });

  it('takes the same options for values and entries', () => {
    const [set, options] = [new OrderedSet('abc'), { from: 'b', reverse: true }];
    expect([...set.values(options)]).toEqual(['b', 'a']);
    expect([...set.entries(options)].join(' ')).toBe('b,b a,a');
  });

  it('serves as a work list', () => {
    const reached = new OrderedSet([1]);
    for (const n of reached) reached.add((n * 2) % 7);
    expect([...reached]).toEqual([1, 2, 4]);
  });
});
