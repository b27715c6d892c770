import { CONTAINER, type Container } from '../../internal/containers/container';
import { typeError } from '../../internal/errors/typeError';
import { isImmutable, type MapContainer } from '../../internal/paths/containers';

/**
 * Edits a container, if it is a map that can be changed. `twin` makes a changed copy of the others.
 * @snippet as throw new TypeError(`${caller}: a path must not go through a container`) - paths through containers
 */
export function editMapContainer(
  caller: string,
  container: object,
  twin: string,
  edit: (map: MapContainer) => void,
): void {
  if ((container as Container)[CONTAINER]().kind !== 'map' || isImmutable(container)) {
    throw typeError(
      caller,
      'a container must be a mutable map',
      container,
      `use its own methods, or ${twin}`,
    );
  }
  edit(container as MapContainer);
}
