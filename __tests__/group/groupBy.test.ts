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

  it('names a group by the text of a boolean, a missing value or an object that has one', () => {
    const keys = [true, undefined, null, new URL('https://a.example/')];
    expect(Object.keys(groupBy(keys, (key) => key))).toEqual([
      'true',
      'undefined',
      'null',
      'https://a.example/',
    ]);
  });

  it('takes a name, a path, a getter or the entry of a Map', () => {
    const rows = [{ a: { b: 1 } }, { 'a.b': 2 }, new Map([['a', { b: 1 }]]), null];
    expect(groupBy(rows, 'a.b')).toEqual({ 1: [rows[0], rows[2]], 2: [rows[1]], undefined: [null] });
    expect(groupBy(['oat', 'rye'], 'length')).toEqual({ 3: ['oat', 'rye'] });
    expect(Object.keys(groupBy([new Set([1]), new Map([['size', 9]])], 'size'))).toEqual(['1', '9']);
    expect(groupBy([{}], 'constructor')).toEqual({ undefined: [{}] });
  });
});
