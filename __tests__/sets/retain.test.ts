import { retain } from '../../src/sets/retain';
import { always, values } from '../support/sets';

describe('retain', () => {
  it('keeps nothing when nothing is allowed', () => {
    expect(retain([undefined, 1], [])).toHaveLength(0);
  });

  it('keeps every copy of the allowed values', () => {
    always(values, values, (a, b) => expect(retain(a, b)).toEqual(a.filter((item) => b.includes(item))));
  });
});
