import { camelCaseKeys } from '../../src/object/camelCaseKeys';

describe('camelCaseKeys', () => {
  it('keeps the signs that a key starts with, and no others', () => {
    const value = { __type_name: 1, $_a_b: 2, _: 3, end_: 4, a$b: 5 };
    expect(Object.keys(camelCaseKeys(value))).toEqual(['__typeName', '$_aB', '_', 'end', 'aB']);
  });

  it('leaves values, and the keys within an instance, as they are', () => {
    const row = new (class {
      row_id = 1;
    })();
    const copy = camelCaseKeys({ the_row: row, kind: 'line_item' });
    expect(copy).toEqual({ theRow: { row_id: 1 }, kind: 'line_item' });
    expect(copy.theRow).toBe(row);
  });

  it('passes the options on, and works as a callback', () => {
    expect(camelCaseKeys({ i18n_key: 1 }, { splitDigits: false })).toEqual({ i18nKey: 1 });
    expect([{ i18n_key: 1 }, { a_b: 2 }].map(camelCaseKeys)).toEqual([{ i18NKey: 1 }, { aB: 2 }]);
  });

  it('refuses two keys that become one, at any depth', () => {
    expect(() => camelCaseKeys({ rows: [{ user_id: 1, userID: 2 }] })).toThrow(
      /^camelCaseKeys: .*"userId"; it came twice$/,
    );
  });
});
