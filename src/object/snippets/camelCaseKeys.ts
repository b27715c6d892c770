import { camelCase } from '../../string/camelCase';
import { mapKeysDeep } from '../mapKeysDeep';

/**
 * Rewrites every key of nested plain objects and arrays `likeThis`. A leading `_` or `$` stays.
 *
 * Two keys that become one throw. Symbol keys are dropped, and a cycle overflows the stack. Name the result's type:
 * `camelCaseKeys<Order>(json)`.
 *
 * @example
 * camelCaseKeys({ _id: 7, line_items: [{ unit_price: 4 }] }); // => { _id: 7, lineItems: [{ unitPrice: 4 }] }
 */
export function camelCaseKeys<R = unknown>(value: unknown): R {
  return mapKeysDeep(value, (_, key) => key.replace(/[^_$].*/s, (name) => camelCase(name)));
}
