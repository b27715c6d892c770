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
