import { splitWords } from '../../internal/snippets/splitWords';
import { isPlain } from '../../internal/values/shapes';

/**
 * Rewrites every key of nested plain objects and arrays `like_this`. A leading `_` or `$` stays, and digits become a
 * word of their own unless `splitDigits` is false.
 *
 * Other punctuation becomes `_` or is dropped, so keys that are data, such as dates, change too. Two keys that become one
 * throw. Symbol keys are dropped, and a cycle overflows the stack.
 *
 * @example
 * snakeCaseKeys({ $ref: 'a', lineItems: [{ address1: 4 }] }); // => { $ref: 'a', line_items: [{ address_1: 4 }] }
 */
export function snakeCaseKeys<R = unknown>(value: unknown, { splitDigits = true } = {}): R {
  if (Array.isArray(value)) return Array.from(value, (item) => snakeCaseKeys(item, { splitDigits })) as R;
  if (!isPlain(value)) return value as R;

  const renamed = new Map<string, unknown>();
  for (const [key, part] of Object.entries(value)) {
    const name = key.replace(/[^_$].*/s, (text) => toSnakeCase(splitWords(text, splitDigits)));
    if (renamed.has(name)) throw new TypeError(`snakeCaseKeys: two keys became "${name}"`);
    renamed.set(name, snakeCaseKeys(part, { splitDigits }));
  }
  return Object.fromEntries(renamed) as R;
}

function toSnakeCase(words: string[]): string {
  return words.map((word) => word.toLowerCase()).join('_');
}
