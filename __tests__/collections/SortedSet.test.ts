import fc from 'fast-check';
import { SortedSet } from '../../src/collections/SortedSet';
import { runMutable } from '../support/sorted/runMutable';

describe('SortedSet', () => {
  it('follows the model while it grows to three levels and shrinks again', () => {
    expect(runMutable(SortedSet, 'set', { seed: 3, peak: 1500 }).levels.join('')).toMatch(/3.*1.*3.*1$/);
  });

  it('follows the model with a comparator that throws now and then', () => {
    const { levels, failures } = runMutable(SortedSet, 'set', { seed: 4, peak: 1200, flaky: true });
    expect(levels).toContain(3);
    expect(failures).toBeGreaterThan(100);
  });

  it('keeps the first of equal items, and tells Dates and arrays by their contents', () => {
    const day = new Date(5);
    const set = new SortedSet([[1, 2], day, new Date(5)]).add(new Date(5)).add([1, 2]);
    expect(set.size).toBe(2);
    expect(set.first()).toBe(day);
  });

  it('stores -0 as 0, like a Set', () => {
    expect([new SortedSet([-0]).first(), new SortedSet().add(-0).first()]).toEqual([0, 0]);
  });

  it('shows undefined to a comparator, as any other item', () => {
    const undefinedFirst = (a, b) => (a ?? -1) - (b ?? -1);
    expect([...new SortedSet([2, undefined, 1], { compare: undefinedFirst })]).toEqual([undefined, 1, 2]);
  });

  it('takes NaN from a comparator as a tie', () => {
    const set = new SortedSet([Infinity, 1, Infinity], { compare: (a, b) => a - b }).add(Infinity);
    expect([...set]).toEqual([1, Infinity]);
    expect([set.indexOf(Infinity), set.lower(Infinity), set.higher(Infinity)]).toEqual([1, 1, undefined]);
  });

  it('reads bounds in the order of its comparator', () => {
    const set = new SortedSet([1, 2, 3, 4], { compare: (a, b) => b - a });
    expect([...set.values({ gt: 3 })]).toEqual([2, 1]);
    expect(set.floor(2.5)).toBe(3);
  });
});

describe("a SortedSet's set methods", () => {
  const METHODS = [
    'union',
    'intersection',
    'difference',
    'symmetricDifference',
    'isSubsetOf',
    'isSupersetOf',
    'isDisjointFrom',
  ];
  const descending = (a, b) => b - a;
  const answers = (set, other) =>
    METHODS.map((method) => set[method](other)).map((result) => result.toJSON?.() ?? result);

  it('agree with a model, for every kind of operand, and change neither side', () => {
    const numbers = fc.array(fc.nat(7), { maxLength: 8 });
    fc.assert(
      fc.property(numbers, numbers, (ours, theirs) => {
        const where = (test) =>
          [7, 6, 5, 4, 3, 2, 1, 0].filter((n) => test(ours.includes(n), theirs.includes(n)));
        const expected = [
          where((a, b) => a || b),
          where((a, b) => a && b),
          where((a, b) => a && !b),
          where((a, b) => a !== b),
          where((a, b) => a && !b).length === 0,
          where((a, b) => !a && b).length === 0,
          where((a, b) => a && b).length === 0,
        ];
        const set = new SortedSet(ours, descending);
        const alike = new SortedSet(theirs, descending);
        const map = new Map(theirs.map((n) => [n, 'value']));
        for (const other of [theirs, new Set(theirs), map, new SortedSet(theirs), alike]) {
          expect(answers(set, other)).toEqual(expected);
        }
        expect([[...set], [...alike]]).toEqual([where((a) => a), where((_, b) => b)]);
      }),
      { numRuns: 50 },
    );
  });

  it("let this set's comparator tell what is the same, and keep its own items", () => {
    const set = new SortedSet(['Oat', 'Rye'], (a, b) => a.toLowerCase().localeCompare(b.toLowerCase()));
    for (const other of [['RYE', 'rye', 'corn'], new Set(['RYE', 'corn']), new SortedSet(['RYE', 'corn'])]) {
      expect(answers(set, other)).toEqual([
        ['corn', 'Oat', 'Rye'],
        ['Rye'],
        ['Oat'],
        ['corn', 'Oat'],
        false,
        false,
        false,
      ]);
    }
    expect(new SortedSet([new Date(0)]).isSubsetOf(new Set([new Date(0)]))).toBe(true);
  });

  it('ask an endless set, as the built-ins do, and do not list it', () => {
    const evens = { size: Infinity, has: (n) => n % 2 === 0, keys: jest.fn() };
    const set = new SortedSet([1, 2]);
    expect([[...set.intersection(evens)], [...set.difference(evens)]]).toEqual([[2], [1]]);
    expect([set.isSubsetOf(evens), set.isDisjointFrom(evens), evens.keys.mock.calls]).toEqual([
      false,
      false,
      [],
    ]);
  });

  it('take the set itself, and give a new one of its class', () => {
    class Ports extends SortedSet {}
    const set = new Ports([1, 2]);
    expect(answers(set, set)).toEqual([[1, 2], [1, 2], [], [], true, true, false]);
    expect(set.union([])).toBeInstanceOf(Ports);
    expect(set.union([])).not.toBe(set);
  });

  it.each(METHODS)('refuse a plain object in %s', (method) => {
    expect(() => new SortedSet()[method]({ a: 1 })).toThrow(
      /^SortedSet: other must be a set or an iterable, got a plain/,
    );
  });
});
