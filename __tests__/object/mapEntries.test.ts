import fc from 'fast-check';
import { mapEntries } from '../../src/object/mapEntries';
import { mixed, record } from './samples';

describe('mapEntries', () => {
  it('reads only own enumerable strings', () => {
    expect(mapEntries(mixed(), (value, key) => [value, key])).toStrictEqual({ 1: 'own' });
  });

  it('keeps the later value where new keys meet', () => {
    fc.assert(
      fc.property(record, (object) => {
        const expected = new Map(Object.entries(object).map(([key, value]) => [String(value), key]));
        expect(new Map(Object.entries(mapEntries(object, (value, key) => [String(value), key])))).toEqual(
          expected,
        );
      }),
    );
  });
});
