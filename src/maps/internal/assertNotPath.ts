import { typeError } from '../../internal/errors/errors';
import { splitPath } from '../../internal/names/splitPath';
import { ABSENT, childAt } from '../../internal/paths/childAt';
import { lookUp } from './lookUp';
import type { MapLike } from './types';

/** A path to something nested is no key, so leaving it out would leave the value in. */
export function assertNotPath(caller: string, map: MapLike<unknown, unknown>, key: unknown): void {
  if (typeof key !== 'string' || map.has(key)) return;
  if (isPathInto(map, key)) throw typeError(caller, 'a key must not be a path', key, 'use removeIn');
}

function isPathInto(map: MapLike<unknown, unknown>, text: string): boolean {
  const [first, ...steps] = splitPath(text) ?? [];
  if (steps.length === 0 || text.startsWith('[')) return false;
  return steps.reduce(childAt, lookUp(map, first)) !== ABSENT;
}
