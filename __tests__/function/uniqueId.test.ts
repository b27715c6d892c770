import fc from 'fast-check';
import lodash from 'lodash';
import { uniqueId } from '../../src/function/uniqueId';
import { snippetOf } from '../support/snippetOf';

describe('uniqueId', () => {
  it('counts from 1 across prefixes, as lodash does', () => {
    fc.assert(
      fc.property(fc.option(fc.oneof(fc.string(), fc.nat()), { nil: undefined }), (prefix) => {
        expect(uniqueId(prefix)).toBe(lodash.uniqueId(prefix));
      }),
    );
  });

  it('shares its count with another copy of itself', () => {
    const copy = snippetOf('uniqueId');
    const first = Number(uniqueId());
    expect([copy(), uniqueId()]).toEqual([`${first + 1}`, `${first + 2}`]);
  });

  it('refuses a prefix that has no text', () => {
    expect(() => uniqueId({})).toThrow('uniqueId: prefix must be a string, got a plain object');
  });
});
