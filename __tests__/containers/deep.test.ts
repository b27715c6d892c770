import { cloneDeep, isEqual, stringifyJson, toNative } from '../../src';
import { itIf, subjects } from './subjects';

describe.each(subjects)('%s', (name, subject) => {
  const { Class, kind, ordered, options, itemOf, of, native, read, withItem, withoutFirst } = subject;
  const nested = () => [[1], [2, [3]], [4]];
  /** A container of the values, under plain keys where it has keys. */
  const holding = (values, options) =>
    new Class(kind === 'map' ? values.map((value, at) => [`k${at}`, value]) : values, options);
  /** The default order has no place for a container. */
  const holdingOne = (value) => holding([value], { compare: () => 0 });

  describe('isEqual', () => {
    it('compares the contents deeply', () => {
      expect(isEqual(of(nested()), of(nested()))).toBe(true);
      expect(isEqual(holding(nested()), holding([[1], [2, [9]], [4]]))).toBe(false);
      expect(isEqual(of([1, 2]), of([1, 2, 3]))).toBe(false);
      expect(isEqual(of([1, 2, 3]), of([1, 2]))).toBe(false);
    });

    it('does not see how the contents came to be', () => {
      const edited = withItem(withoutFirst(of([1, 2]), itemOf(1)), itemOf(3));
      expect(isEqual(edited, of([2, 3]))).toBe(true);
    });

    it(ordered ? 'goes by the order of a loop' : 'ignores the order', () => {
      const [a, b] = [of([1, 2, 3]), of([3, 1, 2])];
      expect(isEqual(a, b)).toBe(!ordered || String([...a]) === String([...b]));
    });

    it('tells it from the built-in and from every other container', () => {
      const others = subjects.filter(([other]) => other !== name).map(([, other]) => other.of([1]));
      for (const other of [native(of([1])), ...others]) {
        expect([isEqual(of([1]), other), isEqual(other, of([1]))]).toEqual([false, false]);
      }
    });
  });

  describe('cloneDeep', () => {
    it('gives an equal container of the same class that shares no item', () => {
      const original = of(nested());
      const copy = cloneDeep(original);
      expect(copy).toBeInstanceOf(Class);
      expect(read(copy)).toEqual(read(original));
      const parts = new Set([...original.values(), ...original.keys()].filter(Array.isArray));
      expect([...copy.values(), ...copy.keys()].filter((part) => parts.has(part))).toEqual([]);
    });

    it('keeps the options, and gives a copy that goes its own way', () => {
      const original = of([1, 2, 3], options);
      expect(read(withItem(cloneDeep(original), itemOf(4)))).toEqual(read(of([1, 2, 3, 4], options)));
      expect(read(original)).toEqual(read(of([1, 2, 3], options)));
    });

    it('keeps a cycle through it', () => {
      const inner = [];
      inner.push(holdingOne(inner));
      const copy = cloneDeep(inner[0]);
      expect(copy).not.toBe(inner[0]);
      expect([...copy.values()][0][0]).toBe(copy);
      expect(isEqual(copy, inner[0])).toBe(true);
    });
  });

  it('becomes the nearest built-in in toNative, at any depth', () => {
    const { outer } = toNative({ outer: holdingOne([of([1, 2])]) });
    expect(outer).toStrictEqual(native(holdingOne([native(of([1, 2]))])));
  });

  it(`becomes an ${kind === 'map' ? 'object' : 'array'} in stringifyJson, in its own order`, () => {
    const container = of([30, 10, 20]);
    const body = [...container.values()].map((value) => (kind === 'map' ? `"${value}":${value}` : value));
    expect(stringifyJson([container])).toBe(kind === 'map' ? `[{${body}}]` : `[[${body}]]`);
  });

  itIf(subject.mutable, 'is left as it was by all four', () => {
    const container = of([3, 1, 2]);
    const before = [...container];
    for (const deep of [cloneDeep, toNative, stringifyJson]) deep(container);
    isEqual(container, of([2, 3, 1]));
    isEqual(of([2, 3, 1]), container);
    expect([...container]).toEqual(before);
  });
});
