import { isIterable } from '../../src/guard/isIterable';
import { kindsPassing } from './samples';

describe('isIterable', () => {
  it('accepts strings and collections, and no async source', () => {
    expect(kindsPassing(isIterable)).toEqual(['string', 'array', 'map', 'set', 'iterable']);
  });

  it('does not start to read', () => {
    const start = jest.fn();
    expect(isIterable({ [Symbol.iterator]: start })).toBe(true);
    expect(start).not.toHaveBeenCalled();
  });
});
