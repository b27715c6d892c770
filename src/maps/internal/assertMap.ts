import { describeValue } from '../../internal/errors/describeValue';
import { adviceForAsync, typeError } from '../../internal/errors/errors';
import type { MapLike } from './types';

/** An array or a Set has no `get`, and a WeakMap no `size`. */
export function assertMap(caller: string, value: MapLike<unknown, unknown> | null, name = 'map'): void {
  if (typeof value?.get !== 'function' || typeof value.size !== 'number') {
    throw typeError(caller, `${name} must be a Map`, value, adviceForAsync(value) ?? howToConvert(value));
  }
}

function howToConvert(value: unknown): string | undefined {
  if (Array.isArray(value)) return 'pass new Map(entries)';
  return describeValue(value) === 'a plain object' ? 'pass maps.fromObject(object)' : undefined;
}
