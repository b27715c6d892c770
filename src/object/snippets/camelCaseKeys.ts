import { splitWords } from '../../internal/snippets/splitWords';
import { isPlain } from '../../internal/values/shapes';
import { capitalize } from '../../string/capitalize';

/**
 * Rewrites every key of nested plain objects and arrays `likeThis`. A leading `_` or `$` stays.
 *
 * Other punctuation is dropped, so keys that are data, such as dates, change too. Two keys that become one throw. Symbol
 * keys are dropped, and a cycle overflows the stack. In TypeScript, name the result's type: `camelCaseKeys<Order>(json)`.
 *
 * @example
 * camelCaseKeys({ _id: 7, line_items: [{ unit_price: 4 }] }); // => { _id: 7, lineItems: [{ unitPrice: 4 }] }
 */
export function camelCaseKeys<R = unknown>(value: unknown, { splitDigits = true } = {}): R {
  if (Array.isArray(value)) return Array.from(value, (item) => camelCaseKeys(item, { splitDigits })) as R;
  if (!isPlain(value)) return value as R;

  const renamed = new Map<string, unknown>();
  for (const [key, part] of Object.entries(value)) {
    const name = key.replace(/[^_$].*/s, (text) => toCamelCase(splitWords(text, splitDigits)));
    if (renamed.has(name)) throw new TypeError(`camelCaseKeys: two keys became "${name}"`);
    renamed.set(name, camelCaseKeys(part, { splitDigits }));
  }
  return Object.fromEntries(renamed) as R;
}

function toCamelCase(words: string[]): string {
  return words.map((word, index) => (index === 0 ? word.toLowerCase() : capitalize(word))).join('');
}
