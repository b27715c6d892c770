import { combinations } from '../../src/array/combinations';
import { flatMap } from '../../src/array/flatMap';
import { flatten } from '../../src/array/flatten';
import { flattenDeep } from '../../src/array/flattenDeep';
import { interleave } from '../../src/array/interleave';
import { permutations } from '../../src/array/permutations';
import { range } from '../../src/array/range';
import { rangeInclusive } from '../../src/array/rangeInclusive';
import { replicate } from '../../src/array/replicate';
import { times } from '../../src/array/times';
import { tooLarge } from './model';

describe('combinations', () => {
  it.each([
    [8166, 2],
    [100, 50],
    [1e6, 5e5],
  ])('refuses %i choose %i', (length, size) => {
    expect(() => combinations(Array(length), size)).toThrow(tooLarge('combinations'));
  });

  it('allows a small result from many items', () => {
    expect(combinations(Array(200), 199)).toHaveLength(200);
    expect(combinations(Array(1e6), 1e6)[0]).toHaveLength(1e6);
  });
});

describe('flatMap', () => {
  it('opens a result of 300,000 items', () => {
    expect(flatMap([300_000], (length) => Array(length).fill(0))).toHaveLength(300_000);
  });
});

describe('flatten', () => {
  it('opens an inner array of 300,000 items', () => {
    expect(flatten([Array(300_000).fill(1)])).toHaveLength(300_000);
  });

  it('stops at the right one of 100,000 levels', () => {
    let deep = ['core'];
    for (let level = 0; level < 100_000; level++) deep = [deep];
    expect(flatten(deep, 99_999)).toEqual([['core']]);
  });
});

describe('flattenDeep', () => {
  it('opens 100,000 levels', () => {
    let deep = [];
    for (let level = 0; level < 100_000; level++) deep = [deep, level];
    expect(flattenDeep(deep)).toEqual([...Array(100_000).keys()]);
  });
});

describe('interleave', () => {
  it('does not keep asking many short inputs while a long one goes on', () => {
    const short = Array(10_000).fill([1]);
    expect(interleave(...short, Array(500_000).fill(2))).toHaveLength(510_000);
  });
});

describe('permutations', () => {
  it.each([11, 1e6])('refuses the orders of %i items', (length) => {
    expect(() => permutations(Array(length))).toThrow(tooLarge('permutations'));
  });
});

describe('range', () => {
  it('gives a million numbers', () => {
    expect(range(1e6).at(-1)).toBe(999_999);
  });
});

describe('rangeInclusive', () => {
  it('refuses over 100 million numbers, the end included', () => {
    expect(() => rangeInclusive(0, 1e8)).toThrow(/^rangeInclusive: .* use iter\.rangeInclusive$/);
    expect(rangeInclusive(1, 1e6)).toHaveLength(1e6);
  });
});

describe('replicate', () => {
  it('makes a million items, and refuses over 100 million', () => {
    expect(replicate(0, 1e6)).toHaveLength(1e6);
    expect(() => replicate(0, 1e8 + 1)).toThrow(tooLarge('replicate'));
  });
});

describe('times', () => {
  it('makes a million items', () => {
    expect(times(1e6, (index) => index).at(-1)).toBe(999_999);
  });
});
