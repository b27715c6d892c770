// Builds the result in place, where the plain body copies it. That matters most for a few items, or very many keys.
import { assertKey } from '../../internal/checks/assertKey';
import type { GetKey } from '../../internal/names/GetKey';
import { setOwn } from '../../internal/objects/setOwn';
import { BARE_LENGTH } from './bareLength';

export function fastGroupBy<T, K extends PropertyKey>(
  array: readonly T[],
  getKey: GetKey<T, K>,
): Record<K, T[]> {
  const isBare = array.length >= BARE_LENGTH;
  const groups: Record<K, T[]> = isBare ? Object.create(null) : {};

  for (let index = 0; index < array.length; index++) {
    const item = array[index];
    const key = getKey(item, index);
    assertKey('groupBy', key, 'use maps.groupBy');
    const group = groups[key];
    if (group === undefined) groups[key] = [item];
    else if (isBare || Object.prototype.hasOwnProperty.call(groups, key)) group.push(item);
    else setOwn(groups, key, [item]);
  }
  return isBare ? Object.setPrototypeOf(groups, Object.prototype) : groups;
}
