import fc from 'fast-check';
import lodash from 'lodash';
import { matches } from '../../src/function/matches';

describe('matches', () => {
  it('serves as a callback', () => {
    const users = [{ active: true, id: 1 }, null, { active: false }, { id: 3 }];
    expect(users.filter(matches({ active: true }))).toEqual([users[0]]);
  });

  it('is not changed by a later change to the pattern', () => {
    const pattern = { soil: { ph: 6 } };
    const test = matches(pattern);
    pattern.soil.ph = 7;
    expect([test({ soil: { ph: 6 } }), test(pattern)]).toEqual([true, false]);
  });

  it('agrees with lodash', () => {
    const recordOf = (value) => fc.dictionary(fc.constantFrom('a', 'b'), value, { noNullPrototype: true });
    const record = recordOf(fc.oneof(fc.nat(1), fc.array(fc.nat(1), { maxLength: 2 }), recordOf(fc.nat(1))));
    fc.assert(
      fc.property(fc.array(record), record, (rows, pattern) => {
        expect(rows.map(matches(pattern))).toEqual(rows.map(lodash.matches(pattern)));
      }),
    );
  });
});
