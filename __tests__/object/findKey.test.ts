import fc from 'fast-check';
import { findKey } from '../../src/object/findKey';
import { mixed, record } from './samples';

describe('findKey', () => {
  it('finds nothing inherited, hidden or under a symbol', () => {
    expect(findKey(mixed(), (value) => value > 1)).toBeUndefined();
  });

  it('reads no value after the match, and can find the empty key', () => {
    const get = jest.fn();
    expect(findKey(Object.defineProperty({ '': 1 }, 'later', { get, enumerable: true }), Boolean)).toBe('');
    expect(get).not.toHaveBeenCalled();
  });

  it('gives the key of the first entry that passes', () => {
    fc.assert(
      fc.property(record, (object) => {
        expect(findKey(object, (value) => value)).toBe(
          Object.entries(object).find(([, value]) => value)?.[0],
        );
      }),
    );
  });
});
