import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { compare } from '../../src/sort/compare';
import { orderable } from '../support/arbitraries';
import { Instant, PlainDate, PlainMonthDay } from './temporal';

function nest(value, depth) {
  for (let level = 0; level < depth; level++) value = [value];
  return value;
}

describe('compare', () => {
  it('ranks the kinds, and the values within each', () => {
    const numbers = [-Infinity, -1n, 0.5, 2 ** 53, 2n ** 53n + 1n, Infinity];
    const arrays = [[], [1], [1, 0], [2], [[]], [null]];
    const ascending = [
      false,
      true,
      ...numbers,
      new Date(-1),
      new Date(0),
      '',
      'Z',
      'a',
      '😀',
      '\uffff',
      ...arrays,
      NaN,
      null,
      undefined,
    ];
    ascending.forEach((a, i) => ascending.forEach((b, j) => expect(compare(a, b)).toBe(Math.sign(i - j))));
  });

  it.each([
    [0, -0],
    [1, 1n],
    [NaN, new Date(NaN)],
    [new Date(5), runInNewContext('new Date(5)')],
    [[[1], undefined], runInNewContext('[[1], ,]')],
  ])('ties %p with %p', (a, b) => {
    expect(compare(a, b)).toBe(0);
  });

  it('names a cycle that it cannot get past', () => {
    const [a, b] = [[1], [1]];
    a.push(nest(a, 2));
    b.push(nest(b, 2));
    expect(() => compare(a, b)).toThrow(/cycle/);
    expect(compare([a], [a])).toBe(0);
  });

  it('orders an object as the number or bigint that its valueOf gives', () => {
    const boxed = (value) => ({ valueOf: () => value, [Symbol.toPrimitive]: () => 'other' });
    const ascending = [true, boxed(5), 6, boxed(9n), boxed(10), new Date(0), boxed(NaN), null];
    ascending.forEach((a, i) => ascending.forEach((b, j) => expect(compare(a, b)).toBe(Math.sign(i - j))));
    expect(compare(boxed(5), 5n)).toBe(0);
  });

  it.each([{ valueOf: () => '10' }, { valueOf: 3 }])('refuses %p, whose valueOf gives no number', (value) => {
    expect(() => compare(value, value)).toThrow(/^compare: a value must have an order, got a plain object/);
  });

  it('orders Temporal values of one kind by their own compare, before the missing values', () => {
    const ascending = [new PlainDate(9), new PlainDate(10), NaN, null];
    ascending.forEach((a, i) => ascending.forEach((b, j) => expect(compare(a, b)).toBe(Math.sign(i - j))));
    expect(compare([new PlainDate(1), 2], [new PlainDate(1), 1])).toBe(1);
  });

  it.each([new Instant(1), new Date(1), '2024-01-01'])('refuses a Temporal value against %p', (other) => {
    expect(() => compare(new PlainDate(1), other)).toThrow(/^compare: both values must be a Temporal\./);
    expect(() => compare(other, new PlainDate(1))).toThrow(/^compare: both values must be a Temporal\./);
  });

  it('refuses a kind of Temporal value that has no order', () => {
    expect(() => compare(new PlainMonthDay(1), new PlainMonthDay(2))).toThrow(
      /^compare: a value must have an order/,
    );
  });

  it('is a total order over mixed values', () => {
    fc.assert(
      fc.property(orderable, orderable, orderable, (a, b, c) => {
        expect(compare(a, a)).toBe(0);
        expect(compare(a, b) + compare(b, a)).toBe(0);
        if (compare(a, b) <= 0 && compare(b, c) <= 0)
          expect(compare(a, c)).toBe(Math.min(compare(a, b), compare(b, c)));
      }),
      { numRuns: 3000 },
    );
  });
});
