import { CONTAINER, type Container } from '../containers/container';
import { lookUpOr } from '../containers/lookUpOr';
import { positionOf } from './positionOf';

/** A container that stands in for a Map. An immutable one gives a new version from `set` and `delete`. */
export interface MapContainer extends Container {
  has(key: unknown): boolean;
  get(key: unknown): unknown;
  peek?(key: unknown): unknown;
  set(key: unknown, value: unknown): object;
  delete(key: unknown): unknown;
}

export function isContainer(value: object): boolean {
  return CONTAINER in value;
}

/** Builders and mutable containers have `clone`. The immutable ones, which need none, have `toBuilder`. */
export function isImmutable(container: object): boolean {
  return 'toBuilder' in container;
}

/** A map's value by its key, or a list's item by its position. A set has neither, and no container shows its fields. */
export function itemOfContainer(container: object, key: unknown, absent: unknown): unknown {
  const { kind } = (container as Container)[CONTAINER]();
  if (kind === 'set') return absent;
  if (kind === 'map') return lookUpOr(container as MapContainer, key, absent);
  const list = container as Container & { at?(index: number): unknown };
  const index = positionOf(key, list.size);
  if (index < 0 || index >= list.size) return absent;
  return list.at ? list.at(index) : [...list][index];
}
