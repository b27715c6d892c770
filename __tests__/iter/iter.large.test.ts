import { lines } from '../../src/iter/lines';
import { permutations } from '../../src/iter/permutations';

describe('lines', () => {
  it('joins a line of a million pieces', () => {
    expect([...lines(Array(1e6).fill('ab'))].map((line) => line.length)).toEqual([2e6]);
  });
});

describe('permutations', () => {
  it('starts on the orders of a million items', () => {
    const [, second] = permutations(Array(1e6).keys());
    expect(second.slice(-3)).toEqual([999_997, 999_999, 999_998]);
  });
});
