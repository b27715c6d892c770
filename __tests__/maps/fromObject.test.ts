import fc from 'fast-check';
import { fromObject } from '../../src/maps/fromObject';
import { trickyValue } from '../support/arbitraries';
import { expectEntries } from './support';

describe('maps.fromObject', () => {
  it('reads only own string keys, and `length` as one of them', () => {
    const object = Object.assign(Object.create({ inherited: 1 }), { length: 2, [Symbol()]: 3 });
    expectEntries(fromObject(object), [['length', 2]]);
  });

  it.each([[new Map([[1, 2]])], [[1]], ['ab'], [42]])('refuses %p', (value) => {
    expect(() => fromObject(value)).toThrow(
      /^maps\.fromObject: object must (be an object|not be iterable), got /,
    );
  });

  it('has the entries of any dictionary, with or without a prototype', () => {
    fc.assert(
      fc.property(fc.dictionary(fc.string(), trickyValue), (object) => {
        expectEntries(
          fromObject(object),
          Object.keys(object).map((key) => [key, object[key]]),
        );
      }),
    );
  });
});
