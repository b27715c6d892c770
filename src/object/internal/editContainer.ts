// The copies that `setIn`, `updateIn` and `removeIn` make of a container. Each is of the same class and options.
import { CONTAINER, type Container } from '../../internal/containers/container';
import { typeError } from '../../internal/errors/errors';
import { isImmutable, type MapContainer } from '../../internal/paths/containers';
import { removeChild, writeChild } from '../../internal/paths/editChild';
import { positionOf } from '../../internal/paths/positionOf';

export function containerWith(caller: string, container: object, key: unknown, child: unknown): object {
  const copy = copyOfContainer(caller, container);
  if (copy[CONTAINER]().kind === 'map') return copy.set(key, child);
  const index = positionOf(key, copy.size);
  // An immutable list replaces an item in O(log n), and shares the rest.
  if (isImmutable(copy) && index >= 0 && index < copy.size) return copy.set(index, child);
  return editAsArray(copy, (items) => writeChild(caller, items, key, child));
}

export function containerWithout(caller: string, container: object, key: unknown): object {
  const copy = copyOfContainer(caller, container);
  if (copy[CONTAINER]().kind === 'list') return editAsArray(copy, (items) => removeChild(caller, items, key));
  const version = copy.delete(key);
  return isImmutable(copy) ? (version as object) : copy;
}

/** An immutable container serves as its own copy. A set has no keys to make paths of. */
export function copyOfContainer(caller: string, original: object): MapContainer {
  const container = original as MapContainer & { clone?(): MapContainer };
  if (container[CONTAINER]().kind !== 'set') {
    if (isImmutable(container)) return container;
    if (container.clone) return container.clone();
  }
  throw typeError(caller, 'a path must go through objects, lists and maps', container);
}

function editAsArray(list: Container, edit: (items: unknown[]) => void): object {
  const items = [...list];
  edit(items);
  const { copy, fill } = list[CONTAINER]().blank();
  fill(items);
  return copy;
}
