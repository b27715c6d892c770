/** What a Map and a map container share. `peek` is `get` without the reordering that an `LruMap` does. */
interface Lookup {
  has(key: unknown): boolean;
  get(key: unknown): unknown;
  peek?(key: unknown): unknown;
}

/** Whether a value is a Map of any realm, or a container that acts as one. */
export function isMapLike(value: unknown): value is Lookup {
  const map = value as Partial<Map<unknown, unknown>> | null | undefined;
  return typeof map?.get === 'function' && typeof map.has === 'function' && typeof map.size === 'number';
}
