import fc from 'fast-check';
import { omitBy } from '../../src/object/omitBy';
import { mixed, record } from './samples';

describe('omitBy', () => {
  it('keeps nothing that it could not test', () => {
    expect(omitBy(mixed(), () => false)).toStrictEqual({ own: 1 });
  });

  it('drops the entries that pass', () => {
    fc.assert(
      fc.property(record, (object) => {
        expect(Object.entries(omitBy(object, (value) => value))).toEqual(
          Object.entries(object).filter(([, value]) => !value),
        );
      }),
    );
  });
});
