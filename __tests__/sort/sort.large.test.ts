import { compare } from '../../src/sort/compare';
import { compareNatural } from '../../src/sort/compareNatural';
import { mergeSorted } from '../../src/sort/mergeSorted';
import { orderBy } from '../../src/sort/orderBy';
import { sort } from '../../src/sort/sort';
import { seededRandom } from '../../src/random/seededRandom';

function nest(value, depth) {
  for (let level = 0; level < depth; level++) value = [value];
  return value;
}

describe('compare', () => {
  it.each([{}, Object.create(null), Symbol(), () => 0, new Map()])(
    'asks for a key or a comparator for %p',
    (value) => {
      expect(() => compare(1, value)).toThrow(
        /^compare: a value must have an order, got .*pass a key or a comparator$/,
      );
      expect(() => compare([value], [value])).toThrow(TypeError);
    },
  );

  it('goes 100,000 levels deep', () => {
    expect(compare(nest(1, 100_000), nest(2, 100_000))).toBe(-1);
  });
});

describe('compareNatural', () => {
  it('tells apart numbers that are too long for a double', () => {
    const long = '9'.repeat(1_000_000);
    expect(compareNatural(`${long}8`, `${long}7`)).toBe(1);
    expect(compareNatural(long, `1${long}`)).toBe(-1);
  });
});

describe('mergeSorted', () => {
  it('merges 200,000 arrays', () => {
    const merged = mergeSorted(Array.from({ length: 200_000 }, (_, index) => [199_999 - index]));
    expect(merged.filter((item, index) => item === index).length).toBe(200_000);
  });
});

describe('sorting strings', () => {
  const random = seededRandom(1);
  const start = 'x'.repeat(200_000);

  it.each([
    ['a shared start of 200,000 units', () => Array.from({ length: 100 }, () => start + random())],
    [
      'each the start of the next',
      () => Array.from({ length: 5000 }, (_, n) => start.slice(0, (n * 7919) % 5000)),
    ],
    [
      'every code unit',
      () => Array.from({ length: 200_000 }, () => String.fromCharCode(random() * 65536, random() * 3)),
    ],
  ])('agrees with the built-in sort on %s', (_, make) => {
    const texts = make();
    const expected = texts.toSorted();
    expect(sort(texts).findIndex((text, index) => text !== expected[index])).toBe(-1);
    expect(orderBy(texts, String, 'desc').findIndex((text, index) => text !== expected.at(-1 - index))).toBe(
      -1,
    );
  });
});
