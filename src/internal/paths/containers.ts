import { CONTAINER, type Container } from '../containers/container';
import { positionOf } from './positionOf';

/** A container that stands in for a Map. An immutable one gives a new version from `set` and `delete`. */
export interface MapContainer extends Container {
  has(key: unknown): boolean;
  get(key: unknown): unknown;
  peek?(key: unknown): unknown;
  set(key: unknown, value: unknown): object;
  delete(key: unknown): unknown;
}

/** @snippet as (Symbol.for('sheaves.container') in value) */
export function isContainer(value: object): boolean {
  return CONTAINER in value;
}

/** Builders and mutable containers have `clone`. The immutable ones, which need none, have `toBuilder`. */
export function isImmutable(container: object): boolean {
  return 'toBuilder' in container;
}

/**
 * A map's value by its key, or a list's item by its position. A set has neither, and no container shows its fields.
 * @snippet as throw new TypeError(`${caller}: a path must not go through a container`) - paths through containers
 */
export function itemOfContainer(container: object, key: unknown, absent: unknown): unknown {
  const { kind } = (container as Container)[CONTAINER]();
  if (kind === 'set') return absent;
  if (kind === 'map') {
    const map = container as MapContainer;
    if (!map.has(key)) return absent;
    // `get` would change the order of an LruMap.
    return map.peek ? map.peek(key) : map.get(key);
  }
  const list = container as Container & { at?(index: number): unknown };
  const index = positionOf(key, list.size);
  if (index < 0 || index >= list.size) return absent;
  return list.at ? list.at(index) : [...list][index];
}
