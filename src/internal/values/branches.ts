// Reads and writes plain objects, arrays and Maps in one way. Only own keys count, so no key leads to a prototype.
import { hasOwn, setOwn } from '../objects/ownKeys';
import { mergeKind } from './mergeKind';

/** What a deep change can go through. */
export type Branch = Record<PropertyKey, unknown> | unknown[] | Map<unknown, unknown>;

export function childOf(parent: Branch, key: unknown): unknown {
  if (mergeKind(parent) === 'Map') return (parent as Map<unknown, unknown>).get(key);
  return hasOwn(parent, key as PropertyKey) ? parent[key as never] : undefined;
}

export function putChild(parent: Branch, key: unknown, child: unknown): void {
  if (mergeKind(parent) === 'Map') (parent as Map<unknown, unknown>).set(key, child);
  else setOwn(parent as Record<PropertyKey, unknown>, key as PropertyKey, child);
}

/** A new array, Map or plain object of this realm, with the same parts. */
export function shallowCopyOf(branch: Branch): Branch {
  if (Array.isArray(branch)) return [...branch];
  if (mergeKind(branch) === 'Map') return new Map(branch as Map<unknown, unknown>);
  return Object.getPrototypeOf(branch) ? { ...branch } : Object.assign(Object.create(null), branch);
}

/** The keys and parts of what `shallowCopyOf` gave. */
export function childrenOf(copy: Branch): Iterable<[unknown, unknown]> {
  if (Array.isArray(copy) || copy instanceof Map) return copy.entries();
  return Reflect.ownKeys(copy).map((key) => [key, copy[key]]);
}
