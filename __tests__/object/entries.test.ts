import fc from 'fast-check';
import { entries } from '../../src/object/entries';
import { mixed, record } from './samples';

describe('entries', () => {
  it('lists only own enumerable strings, also of an array', () => {
    expect(entries(mixed())).toEqual([['own', 1]]);
    expect(entries([, 'b'])).toEqual([['1', 'b']]);
  });

  it('pairs each key with its value', () => {
    fc.assert(
      fc.property(record, (object) => {
        expect(entries(object)).toEqual(Object.keys(object).map((key) => [key, object[key]]));
      }),
    );
  });
});
