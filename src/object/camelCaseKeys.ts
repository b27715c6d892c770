import { camelCase, type CaseOptions } from '../string/camelCase';
import type { WithCasedKeys } from './internal/keyCaseTypes';
import { recaseKeys } from './internal/recaseKeys';

/**
 * Rewrites every key of nested data `likeThis`, such as for a response from an API that writes `like_this`.
 *
 * Keys are converted by {@link camelCase}, but a leading `_` or `$` stays, so `_id` and `$ref` survive. It goes through
 * plain objects and arrays as {@link mapKeysDeep} does, and shares any other value. O(n).
 *
 * The result's type has the new keys where the old ones are of ASCII letters and `_`. Any other key, such as one with a
 * digit, becomes an index signature. Types take an instance of a class with no methods for a plain object.
 *
 * @param value - The data, as from `JSON.parse`.
 * @param options - `{ splitDigits: false }` keeps digits with the letters beside them. The index that
 * `rows.map(camelCaseKeys)` passes here is ignored.
 * @returns A copy with the same values.
 * @throws A `TypeError` if two keys of one object become the same, since one value would be lost.
 * @keywords camelize keys, toCamelCaseKeys, snake to camel keys, convert an API response, key case, humps
 * @example
 * camelCaseKeys({ _id: 7, line_items: [{ unit_price: 4 }] }); // => { _id: 7, lineItems: [{ unitPrice: 4 }] }
 * camelCaseKeys({ user_id: 1, userID: 2 }); // => throws TypeError
 */
export function camelCaseKeys<T>(value: T, options: CaseOptions | number = {}): WithCasedKeys<T, 'camel'> {
  return recaseKeys('camelCaseKeys', value, options, camelCase) as WithCasedKeys<T, 'camel'>;
}
