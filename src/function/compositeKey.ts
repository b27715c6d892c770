import { typeError } from '../internal/errors/errors';
import { ownArguments } from '../internal/names/callbackArguments';
import { isDate } from '../internal/values/kindOf';

/**
 * Makes one key out of several values, to group, join or remove duplicates by two fields, or by a Date.
 *
 * Two keys are the same just when their parts are, one by one: primitives as in a `Set`, so that `1` differs from
 * `'1'`, and Dates by their time. No text in a part can pass for a separator. O(n) in the length of the key.
 *
 * An index is a part like any other, so wrap the call when it is a callback: `(date) => compositeKey(date)`.
 *
 * @param parts - Dates, and primitives other than symbols.
 * @returns A string to compare, not to parse.
 * @throws A `TypeError` for any other part.
 * @keywords group by two fields, multiple keys, compound key, tuple key, date as key
 * @example
 * compositeKey('oat', new Date(0)) === compositeKey('oat', new Date(0)); // => true
 * const rows = [{ crop: 'oat', year: 1 }, { crop: 'oat', year: 2 }, { crop: 'oat', year: 1 }];
 * uniqBy(rows, (row) => compositeKey(row.crop, row.year)).length; // => 2
 * compositeKey('a,b', 'c') === compositeKey('a', 'b,c'); // => false
 */
export function compositeKey(
  ...parts: (string | number | bigint | boolean | Date | null | undefined)[]
): string {
  if (isMapCallback(parts)) return compositeKey(parts[0]);

  const texts = parts.map((part) => {
    if (typeof part === 'string') return JSON.stringify(part);
    if (typeof part === 'bigint') return `${part}n`;
    if (isDate(part)) return `Date(${part.getTime()})`;
    if (typeof part === 'symbol' || Object(part) === part) {
      throw typeError('compositeKey', 'a part must be a Date or a primitive other than a symbol', part);
    }
    return String(part);
  });
  return `[${texts.join()}]`;
}

/**
 * Whether these are the item, the index and the array that the built-in `map` passes.
 * @snippet omit
 */
function isMapCallback(parts: unknown[]): boolean {
  return parts.length === 3 && ownArguments(parts[0], parts.slice(1)).length === 0;
}
