import fc from 'fast-check';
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

  it('refuses to sort by a comparator that gives only booleans', () => {
    expect(() => new OrderedSet([1, 3, 2]).sort((a, b) => a > b)).toThrow(
      /^OrderedSet.sort: compare must return/,
    );
  });

  it("has the seven methods of Set, with its own values first, for a set, a Map's keys or a list", () => {
    const lists = fc.uniqueArray(fc.constantFrom(NaN, undefined, 1, 2, 3, 4));
    const forms = fc.constantFrom(
      (list) => list,
      (list) => new Set(list),
      (list) => new Map(list.map((key) => [key])),
    );
    fc.assert(
      fc.property(lists, lists, forms, (own, others, asOperand) => {
        const [set, other] = [new OrderedSet(own), asOperand(others)];
        const common = own.filter((value) => others.includes(value));
        const [onlyOwn, onlyOther] = [own, others].map((list) =>
          list.filter((value) => !common.includes(value)),
        );
        const results = [
          set.union(other),
          set.intersection(other),
          set.difference(other),
          set.symmetricDifference(other),
        ];
        expect(results.every((result) => result instanceof OrderedSet && result !== set)).toBe(true);
        expect(results.map((result) => [...result])).toEqual([
          [...own, ...onlyOther],
          common,
          onlyOwn,
          [...onlyOwn, ...onlyOther],
        ]);
        expect([set.isSubsetOf(other), set.isSupersetOf(other), set.isDisjointFrom(other)]).toEqual(
          [onlyOwn, onlyOther, common].map((list) => list.length === 0),
        );
        expect([...set]).toEqual(own);
      }),
    );
    expect(() => new OrderedSet().union(null)).toThrow(
      'OrderedSet.union: other must be a set or an iterable, got null',
    );
  });
});
