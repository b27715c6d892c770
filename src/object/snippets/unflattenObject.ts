/**
 * Turns an object whose keys are paths into nested data. Any key is safe, `__proto__` too, and values are not copied.
 *
 * A level whose keys are exactly 0 to n − 1 becomes an array, the top one too, and any other a plain object, so no key
 * can make a huge array. A key that is both a value and a parent, as `a` is beside `a.b`, throws.
 *
 * @example
 * unflattenObject({ 'field.crops.0': 'oat', 'field.rows': 4 }); // => { field: { crops: ['oat'], rows: 4 } }
 */
export function unflattenObject(object: object, separator = '.'): Record<string, unknown> {
  if (separator === '') throw new TypeError('unflattenObject: separator must not be empty');

  // A class of its own tells a level from a value that is a Map.
  const Level = class extends Map<string, unknown> {};
  const root = new Level();
  for (const [path, value] of Object.entries(object)) {
    const keys = path.split(separator);
    const last = keys.pop()!;
    let level: unknown = root;
    for (const key of keys) {
      if (!(level instanceof Level)) break;
      if (!level.has(key)) level.set(key, new Level());
      level = level.get(key);
    }
    if (!(level instanceof Level) || level.has(last)) {
      throw new TypeError(`unflattenObject: "${path}" makes a key both a value and a parent`);
    }
    level.set(last, value);
  }

  function finish(level: unknown): unknown {
    if (!(level instanceof Level)) return level;
    const indices = Array.from(level, (_, index) => String(index));
    const isList = level.size > 0 && indices.every((index) => level.has(index));
    if (isList) return indices.map((index) => finish(level.get(index)));
    return Object.fromEntries(Array.from(level, ([key, child]) => [key, finish(child)]));
  }
  return finish(root) as Record<string, unknown>;
}
