import { isPlain } from '../../internal/values/shapes';
import { capitalize } from '../../string/capitalize';
import { words } from '../../string/words';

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
  if (Array.isArray(value)) return Array.from(value, camelCaseKeys) as R;
  if (!isPlain(value)) return value as R;

  const renamed = new Map<string, unknown>();
  for (const [key, part] of Object.entries(value)) {
    const name = key.replace(/[^_$].*/s, toCamelCase);
    if (renamed.has(name)) throw new TypeError(`camelCaseKeys: two keys became "${name}"`);
    renamed.set(name, camelCaseKeys(part));
  }
  return Object.fromEntries(renamed) as R;
}

function toCamelCase(text: string): string {
  const parts = words(text.replace(/['’]/g, ''));
  return parts.map((word, index) => (index === 0 ? word.toLowerCase() : capitalize(word))).join('');
}
