import fc from 'fast-check';
import { indexOfSequence } from '../../src/search/indexOfSequence';
import { track, naturals } from '../support/track';
import { position, runOf, expectOnBoth } from './support';

describe('indexOfSequence', () => {
  it('finds a match that begins inside a failed one', () => {
    expect(indexOfSequence('aabaabaaab', 'aabaaab')).toBe(3);
  });

  it.each([
    [0, 0],
    [2, 2],
    [3, 3],
    [9, 3],
    [-1, 2],
    [-9, 0],
  ])('from %i finds an empty pattern at %i', (from, index) => {
    expect(indexOfSequence('abc', [], from)).toBe(index);
  });

  it('reads an endless input only to the end of the match', () => {
    const source = track(naturals());
    expect(indexOfSequence(source, [4, 5, 6])).toBe(4);
    expect(source).toMatchObject({ reads: 7, settled: true });
    expect(indexOfSequence(naturals(), [], 4)).toBe(4);
  });

  it('looks at the pattern a linear number of times when almost everything matches', () => {
    let looks = 0;
    const pattern = new Proxy([...Array(500).fill(0), 1], {
      get(target, key) {
        if (key !== 'length') looks++;
        return target[key];
      },
    });
    expect(indexOfSequence([...Array(5000).fill(0), 1], pattern)).toBe(4500);
    expect(looks).toBeLessThan(3 * 5500);
  });

  it('agrees with String#indexOf', () => {
    const toText = (items) => items.map((item) => (item === 0 ? 'a' : 'b')).join('');
    fc.assert(
      fc.property(runOf(40), runOf(6), position, (items, pattern, from) => {
        const expected = toText(items).indexOf(toText(pattern), from < 0 ? items.length + from : from);
        expectOnBoth(items, (input) => indexOfSequence(input, pattern, from), expected);
      }),
      { numRuns: 500 },
    );
  });
});
