import type { MapLike } from './types';

/** An array or a Set has no `get`, and a WeakMap no `size`. An object's own text may be huge, so `{}` stands in. */
export function assertMap(caller: string, value: MapLike<unknown, unknown> | null): void {
  if (!(value?.get && value.size >= 0)) {
    throw new TypeError(`${caller}: ${Object(value) === value ? {} : value} is not a map`);
  }
}
