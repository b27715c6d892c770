import fc from 'fast-check';
import { countBy } from '../../src/group/countBy';
import { trickyArray } from '../support/arbitraries';

describe('countBy', () => {
  it('counts the names of inherited members from 0', () => {
    expect(Object.entries(countBy(['valueOf', 'x', 'valueOf'], (name) => name))).toEqual([
      ['valueOf', 2],
      ['x', 1],
    ]);
  });

  it('counts what a filter for each key finds, in an array or an iterator', () => {
    fc.assert(
      fc.property(trickyArray, (items) => {
        const names = items.map(String);
        const model = Object.fromEntries(
          names.map((name) => [name, names.filter((other) => other === name).length]),
        );
        expect(Object.entries(countBy(items, String))).toEqual(Object.entries(model));
        expect(Object.entries(countBy(items.values(), String))).toEqual(Object.entries(model));
      }),
    );
  });

  it('takes a property name', () => {
    expect(countBy([{ paid: true }, {}, { paid: true }], 'paid')).toEqual({ true: 2, undefined: 1 });
  });
});
