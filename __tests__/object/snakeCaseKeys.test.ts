import fc from 'fast-check';
import { camelCaseKeys } from '../../src/object/camelCaseKeys';
import { snakeCaseKeys } from '../../src/object/snakeCaseKeys';

describe('snakeCaseKeys', () => {
  it('splits acronyms and digits, and keeps the signs that a key starts with', () => {
    const value = { HTTPStatus: 1, s3Bucket: 2, _rowId: 3, $Ref: 4 };
    expect(Object.keys(snakeCaseKeys(value))).toEqual(['http_status', 's_3_bucket', '_row_id', '$ref']);
  });

  it('refuses two keys that become one', () => {
    expect(() => snakeCaseKeys({ userId: 1, user_id: 2 })).toThrow(
      /^snakeCaseKeys: .*"user_id"; it came twice$/,
    );
  });

  it('undoes camelCaseKeys where each word has two letters or more', () => {
    const key = fc.stringMatching(/^[_$]{0,2}[a-c]{2,3}(_[a-c]{2,3}){0,2}$/);
    const record = (values) => fc.dictionary(key, values, { maxKeys: 4, noNullPrototype: true });
    fc.assert(
      fc.property(record(fc.array(record(fc.nat()), { maxLength: 2 })), (value) => {
        expect(snakeCaseKeys(camelCaseKeys(value))).toStrictEqual(value);
      }),
    );
  });
});
