import fc from 'fast-check';
import { upsertBy } from '../../src/array/upsertBy';
import { trickyArray, trickyValue } from '../support/arbitraries';

describe('upsertBy', () => {
  it('asks for the key of the value once, and for none after the match', () => {
    const getKey = jest.fn((word) => word[0]);
    expect(upsertBy(['ant', 'bee', 'bat'], 'boa', getKey)).toEqual(['ant', 'boa', 'bat']);
    expect(getKey.mock.calls).toEqual([
      ['boa', -1],
      ['ant', 0],
      ['bee', 1],
    ]);
  });

  it('replaces the first match, or appends', () => {
    fc.assert(
      fc.property(trickyArray, trickyValue, (keys, key) => {
        const rows = keys.map((id) => ({ id }));
        const value = { id: key, isNew: true };
        const match = keys.findIndex((id) => [key].includes(id));
        expect(upsertBy(rows, value, ({ id }) => id)).toEqual(
          match < 0 ? [...rows, value] : rows.with(match, value),
        );
      }),
    );
  });

  it('matches by a property name', () => {
    expect(upsertBy([{ id: 1 }, { id: 2 }], { id: 2, kg: 5 }, 'id')).toEqual([{ id: 1 }, { id: 2, kg: 5 }]);
  });
});
