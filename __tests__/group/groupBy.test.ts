import fc from 'fast-check';
import { groupBy } from '../../src/group/groupBy';

describe('groupBy', () => {
  it('makes `__proto__` an own key of a normal object', () => {
    const groups = groupBy(['__proto__', 'x'], (name) => name);
    expect(Object.entries(groups)).toEqual([
      ['__proto__', ['__proto__']],
      ['x', ['x']],
    ]);
    expect(Object.getPrototypeOf(groups)).toBe(Object.prototype);
  });

  it('joins a number with its string, and keeps symbols', () => {
    const symbol = Symbol();
    expect(groupBy([1, symbol, '1'], (key) => key)).toEqual({ 1: [1, '1'], [symbol]: [symbol] });
  });

  it('holds under each key what a filter for it gives', () => {
    fc.assert(
      fc.property(fc.array(fc.nat(50)), (numbers) => {
        const model = numbers.map((n) => [n % 4, numbers.filter((other) => other % 4 === n % 4)]);
        expect(groupBy(numbers, (n) => n % 4)).toStrictEqual(Object.fromEntries(model));
      }),
    );
  });
});
