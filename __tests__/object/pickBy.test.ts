import fc from 'fast-check';
import { pickBy } from '../../src/object/pickBy';
import { mixed, record } from './samples';

describe('pickBy', () => {
  it('looks only at own enumerable strings', () => {
    expect(pickBy(mixed(), () => true)).toStrictEqual({ own: 1 });
  });

  it('keeps the very value that it tested', () => {
    let reads = 0;
    const object = Object.defineProperty({}, 'n', { get: () => ++reads, enumerable: true });
    expect(pickBy(object, (n) => n === 1)).toEqual({ n: 1 });
  });

  it('filters the entries', () => {
    fc.assert(
      fc.property(record, (object) => {
        expect(Object.entries(pickBy(object, (value) => value))).toEqual(
          Object.entries(object).filter(([, value]) => value),
        );
      }),
    );
  });
});
