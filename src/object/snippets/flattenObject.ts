import { isPlain } from '../../internal/values/shapes';

/**
 * Turns nested data into an object of one level, whose keys are the paths to the values.
 *
 * It opens plain objects, arrays and Maps. An empty one stays as a value, and so does every other kind of object. Where
 * two paths have the same text, the later value wins. A cycle overflows the stack.
 *
 * @example
 * flattenObject({ field: { crops: ['oat'], tags: {} } }); // => { 'field.crops.0': 'oat', 'field.tags': {} }
 */
export function flattenObject(object: object, separator = '.'): Record<string, unknown> {
  function entriesOf(value: unknown): [unknown, unknown][] {
    if (Array.isArray(value)) return [...value.entries()];
    if (value instanceof Map) return [...value].filter(([key]) => typeof key !== 'symbol');
    return isPlain(value) ? Object.entries(value) : [];
  }

  function leavesOf(entries: [unknown, unknown][], prefix: string): [string, unknown][] {
    return entries.flatMap(([key, value]) => {
      const path = prefix + String(key);
      const children = entriesOf(value);
      return children.length === 0 ? [[path, value]] : leavesOf(children, path + separator);
    });
  }

  return Object.fromEntries(leavesOf(entriesOf(object), ''));
}
