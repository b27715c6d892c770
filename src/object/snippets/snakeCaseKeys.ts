import { isPlain } from '../../internal/values/shapes';
import { words } from '../../string/words';

/**
 * Rewrites every key of nested plain objects and arrays `like_this`. A leading `_` or `$` stays, and digits become a
 * word of their own.
 *
 * Two keys that become one throw. Symbol keys are dropped, and a cycle overflows the stack.
 *
 * @example
 * snakeCaseKeys({ $ref: 'a', lineItems: [{ address1: 4 }] }); // => { $ref: 'a', line_items: [{ address_1: 4 }] }
 */
export function snakeCaseKeys<R = unknown>(value: unknown): R {
  if (Array.isArray(value)) return Array.from(value, snakeCaseKeys) as R;
  if (!isPlain(value)) return value as R;

  const renamed = new Map<string, unknown>();
  for (const [key, part] of Object.entries(value)) {
    const name = key.replace(/[^_$].*/s, toSnakeCase);
    if (renamed.has(name)) throw new TypeError(`snakeCaseKeys: two keys became "${name}"`);
    renamed.set(name, snakeCaseKeys(part));
  }
  return Object.fromEntries(renamed) as R;
}

function toSnakeCase(text: string): string {
  const parts = words(text.replace(/['’]/g, ''));
  return parts.map((word) => word.toLowerCase()).join('_');
}
