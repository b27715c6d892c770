import { isPlain } from '../../internal/values/shapes';

/**
 * Copies nested plain objects and arrays without the properties for which `test(value, key)` holds, innermost first.
 *
 * Arrays keep their length, and any other object is shared. Symbol keys are dropped, and a cycle overflows the stack.
 *
 * @example
 * omitByDeep({ id: 1, note: null, rows: [{ kg: null }, null] }, (value) => value === null); // => { id: 1, rows: [{}, null] }
 */
export function omitByDeep(value: unknown, test: (value: unknown, key: string) => unknown): unknown {
  if (Array.isArray(value)) return Array.from(value, (item) => omitByDeep(item, test));
  if (!isPlain(value)) return value;

  const entries = Object.entries(value).map(([key, part]) => [key, omitByDeep(part, test)] as const);
  return Object.fromEntries(entries.filter(([key, part]) => !test(part, key)));
}
