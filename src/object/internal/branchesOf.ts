import { isObject } from '../../internal/values/isObject';
import { builtInOf } from './builtInOf';
import { isPlain } from '../../internal/values/isPlain';
import { ownKeys } from './ownKeys';

/** The parts, by key, of an array, a plain object or a Map with no object for a key. Other values have none. */
export function branchesOf(value: unknown): ReadonlyMap<unknown, unknown> | undefined {
  if (Array.isArray(value)) return new Map(value.entries());
  if (isPlain(value)) return new Map(ownKeys(value).map((key) => [key, value[key]]));
  const map = value as Map<unknown, unknown>;
  return isObject(value) && builtInOf(value) === 'Map' && ![...map.keys()].some(isObject) ? map : undefined;
}
