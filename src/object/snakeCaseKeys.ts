import type { CaseOptions } from '../string/camelCase';
import { snakeCase } from '../string/snakeCase';
import type { WithCasedKeys } from './internal/keyCaseTypes';
import { recaseKeys } from './internal/recaseKeys';

/**
 * Rewrites every key of nested data `like_this`, such as for a request's body or a database row.
 *
 * Keys are converted by {@link snakeCase}, so digits become a word of their own unless the options say otherwise. A
 * leading `_` or `$` stays. It goes through the same values as {@link camelCaseKeys}, and is typed in the same way.
 * The two do not always undo each other: `userID` comes back as `userId`. O(n).
 *
 * @param value - The data. A Date, a Map or an instance of a class within it is shared.
 * @param options - `{ splitDigits: false }` keeps `address1` as it is. The index that `rows.map(snakeCaseKeys)` passes
 * here is ignored.
 * @returns A copy with the same values.
 * @throws A `TypeError` if two keys of one object become the same, since one value would be lost.
 * @keywords decamelize keys, toSnakeCaseKeys, camel to snake keys, underscore keys, key case, request body
 * @example
 * snakeCaseKeys({ $ref: 'a', lineItems: [{ unitPrice: 4 }] }); // => { $ref: 'a', line_items: [{ unit_price: 4 }] }
 * snakeCaseKeys({ address1: 'Mill Lane' }); // => { address_1: 'Mill Lane' }
 * snakeCaseKeys({ address1: 'Mill Lane' }, { splitDigits: false }); // => { address1: 'Mill Lane' }
 */
export function snakeCaseKeys<T>(value: T, options: CaseOptions | number = {}): WithCasedKeys<T, 'snake'> {
  return recaseKeys('snakeCaseKeys', value, options, snakeCase) as WithCasedKeys<T, 'snake'>;
}
