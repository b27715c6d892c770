// One key of an object that is changed in place: its own, a map's, or one behind an accessor of its class.
import { CONTAINER, type Container } from '../../internal/containers/container';
import { typeError } from '../../internal/errors/errors';
import { ABSENT, childAt } from '../../internal/paths/childAt';
import { isContainer, isImmutable, type MapContainer } from '../../internal/paths/containers';
import { removeChild, writeChild } from '../../internal/paths/editChild';
import { isObjectLike } from '../../internal/values/shapes';
import { classAccessorOf } from './accessors';

export function readKey(parent: unknown, key: unknown): unknown {
  const child = childAt(parent, key);
  if (child !== ABSENT) return child;
  return isObjectLike(parent) && classAccessorOf(parent, key) ? parent[key as never] : undefined;
}

/** A getter with no setter is hidden by an own property, which is how a lazy getter keeps its result. */
export function writeKey(caller: string, parent: object, key: unknown, child: unknown): void {
  if (isContainer(parent)) asMutableMap(caller, parent, 'setIn').set(key, child);
  else if (classAccessorOf(parent, key)?.set) Reflect.set(parent, key as PropertyKey, child);
  else writeChild(caller, parent, key, child);
}

export function removeKey(caller: string, parent: object, key: unknown): void {
  if (isContainer(parent)) asMutableMap(caller, parent, 'removeIn').delete(key);
  else removeChild(caller, parent, key);
}

/** `twin` is the function that makes a changed copy of any other container. */
function asMutableMap(caller: string, container: object, twin: string): MapContainer {
  if ((container as Container)[CONTAINER]().kind === 'map' && !isImmutable(container)) {
    return container as MapContainer;
  }
  throw typeError(caller, 'a container must be a mutable map', container, `use its own methods, or ${twin}`);
}
