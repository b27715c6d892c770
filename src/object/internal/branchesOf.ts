import { kindOf } from '../../internal/values/kindOf';
import { isHandle } from '../../internal/values/marks';
import { isObjectLike, isPlain } from '../../internal/values/shapes';
import { propertiesOf } from './propertiesOf';

/** The parts, by key, of an array, a plain object or a Map with no object for a key. Other values have none. */
export function branchesOf(value: unknown): ReadonlyMap<unknown, unknown> | undefined {
  if (Array.isArray(value)) return new Map(value.entries());
  if (isHandle(value)) return undefined;
  if (isPlain(value)) return propertiesOf(value);
  if (kindOf(value) !== 'Map') return undefined;
  const entries = new Map(value as Map<unknown, unknown>);
  return [...entries.keys()].some(isObjectLike) ? undefined : entries;
}
