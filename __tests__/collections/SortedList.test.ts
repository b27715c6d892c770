import { SortedList } from '../../src/collections/SortedList';
import { runMutable } from '../support/sorted/runMutable';

const numbers = (length) => Array.from({ length }, (_, n) => n);
const allEqual = { compare: () => 0 };

describe('SortedList', () => {
  it('follows the model while it grows to three levels and shrinks again', () => {
    expect(runMutable(SortedList, 'list', { seed: 5, peak: 1500 }).levels.join('')).toMatch(/3.*1.*3.*1$/);
  });

  it('follows the model with a comparator that throws now and then', () => {
    const { levels, failures } = runMutable(SortedList, 'list', { seed: 6, peak: 1200, flaky: true });
    expect(levels).toContain(3);
    expect(failures).toBeGreaterThan(100);
  });

  it('keeps equal items in the order that they came, and deletes the earliest', () => {
    const list = new SortedList(numbers(2000), { compare: (a, b) => (a % 2) - (b % 2) }).add(-2).add(2001);
    const [even, odd] = [0, 1].map((rest) => numbers(2000).filter((n) => n % 2 === rest));
    expect([...list]).toEqual([...even, -2, ...odd, 2001]);
    expect([list.lower(7), list.ceiling(7), list.floor(7), list.indexOf(7)]).toEqual([-2, 1, 2001, 1001]);
    expect(list.delete(1999)).toBe(true);
    expect([list.ceiling(7), list.count(7)]).toEqual([3, 1000]);
  });

  it('skips and repeats nothing when a loop deletes among equal items', () => {
    const list = new SortedList(numbers(1000), allEqual);
    for (let n = 1000; n < 2000; n++) list.add(n);
    const [forwards, backwards] = [list.clone(), list.clone()];
    expect(Array.from(forwards, (n) => (forwards.delete(n), n))).toEqual(numbers(2000));
    expect(Array.from(backwards.values({ reverse: true }), (n) => (backwards.pop(), n))).toEqual(
      numbers(2000).reverse(),
    );
    expect(Array.from(list, (n) => (list.pop(), n))).toEqual(numbers(1000));
  });

  it('stores -0 as 0, like a SortedSet', () => {
    expect([...new SortedList([-0, -0]).add(-0)]).toEqual([0, 0, 0]);
  });

  it('keeps its place among equal items across clear()', () => {
    const list = new SortedList('abc', allEqual);
    const items = list.values();
    expect([items.next().value, items.next().value]).toEqual(['a', 'b']);
    list.clear();
    list.add('d');
    expect([...items]).toEqual(['d']);
  });

  it('deletes the very items that pass a test, or none when it throws', () => {
    const words = new SortedList(['oat', 'rye', 'fig', 'corn'], (a, b) => a.length - b.length);
    expect(() => words.deleteWhere((word) => word === 'oat' || JSON.parse('{'))).toThrow(/JSON/);
    expect(() => words.deleteWhere('rye')).toThrow(/^SortedList: test must be a function/);
    expect([words.deleteWhere((word) => word === 'rye'), ...words]).toEqual([1, 'oat', 'fig', 'corn']);
  });
});
