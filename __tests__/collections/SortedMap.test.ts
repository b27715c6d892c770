import { SortedMap } from '../../src/collections/SortedMap';
import { checkTree } from '../support/sorted/checkTree';
import { runMutable } from '../support/sorted/runMutable';

const squares = (length) => new SortedMap(Array.from({ length }, (_, n) => [n, n * n]));

describe('SortedMap', () => {
  it('follows the model while it grows to three levels and shrinks again', () => {
    expect(runMutable(SortedMap, 'map', { seed: 1, peak: 1500 }).levels.join('')).toMatch(/3.*1.*3.*1$/);
  });

  it('follows the model with a comparator that throws now and then', () => {
    const { levels, failures } = runMutable(SortedMap, 'map', { seed: 2, peak: 1200, flaky: true });
    expect(levels).toContain(3);
    expect(failures).toBeGreaterThan(100);
  });

  it('keeps the first of equal keys, with the last value', () => {
    const map = new SortedMap([
      [1n, 'a'],
      [0, 'b'],
      [1, 'c'],
    ]);
    expect([...map]).toEqual([
      [0, 'b'],
      [1n, 'c'],
    ]);
    expect(map.set(1, 'd').last()).toEqual([1n, 'd']);
    expect(map.set(-0, 0).set(0, -0).first()).toEqual([0, -0]);
  });

  it('reads each entry as it comes, so that a source may reuse its array', () => {
    function* reused(entry = []) {
      for (const key of [2, 1]) yield Object.assign(entry, [key, -key]);
    }
    expect([...new SortedMap(reused())]).toEqual([
      [1, -1],
      [2, -2],
    ]);
    expect(() => new SortedMap(['ab'])).toThrow(
      new TypeError('SortedMap: an entry must be a [key, value] pair, got "ab"'),
    );
  });

  it('gives entries that can be changed without changing it', () => {
    const map = squares(3);
    for (const entry of [map.first(), map.floor(1), ...map]) entry.fill('x');
    expect([...map]).toEqual([
      [0, 0],
      [1, 1],
      [2, 4],
    ]);
  });

  it('inserts only for an absent key, even when the value is undefined', () => {
    const map = new SortedMap([['a', undefined]]);
    expect([map.getOrInsert('a', 1), map.getOrInsert('b', 2)]).toEqual([undefined, 2]);
    expect(map.getOrInsertComputed('c', (key) => map.set(key, 'inner').size)).toBe(3);
    expect(() => map.getOrInsertComputed('d', JSON.parse)).toThrow(SyntaxError);
    expect([...map.values()]).toEqual([undefined, 2, 3]);
  });

  it('shows a loop the values that are set ahead of it, in nodes shared with a clone too', () => {
    const map = squares(100);
    const clone = map.clone();
    const seen = [];
    for (const [key, value] of map) {
      seen.push(value);
      if (map.has(key + 1)) map.set(key + 1, value);
    }
    expect(seen).toEqual(Array(100).fill(0));
    expect([...clone]).toEqual([...squares(100)]);
  });

  it('goes on after clear() with what is added beyond the last key, and stays ended once it ends', () => {
    const map = squares(5);
    const keys = map.keys({ gte: 2 });
    expect(keys.next().value).toBe(2);
    map.clear();
    map.set(1, 0).set(9, 0);
    expect([...keys]).toEqual([9]);
    map.set(10, 0);
    expect([...keys]).toEqual([]);
  });

  it.each([
    [0, 5000],
    [1, 4999],
    [0, 4999],
    [1, 5000],
    [31, 4100],
    [1024, 2048],
  ])('deletes the range from %i to %i, across whole branches', (gte, lt) => {
    const map = squares(5000);
    expect(map.deleteRange({ gte, lt })).toBe(lt - gte);
    checkTree(map.tree);
    expect([...map]).toEqual([...squares(5000)].filter(([key]) => key < gte || key >= lt));
  });
});
