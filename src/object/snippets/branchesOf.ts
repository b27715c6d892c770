import { isPlain } from '../../internal/values/shapes';
import { propertiesOf } from '../internal/propertiesOf';

export function branchesOf(value: unknown): ReadonlyMap<unknown, unknown> | undefined {
  if (Array.isArray(value)) return new Map(value.entries());
  if (value instanceof Map) return value;
  return isPlain(value) ? propertiesOf(value) : undefined;
}
