import { cycleError } from '../../internal/errors/errors';

/** A place in nested data, with the way back to the root. */
export interface Place {
  value: unknown;
  key?: unknown;
  parent?: Place;
}

/** Visits places in document order, without recursion. `visit` gives those within a place. A cycle throws. */
export function walkTree<P extends Place>(caller: string, root: P, visit: (place: P) => P[]): void {
  const ancestors = new Map<unknown, P>();
  const stack = [root];

  for (let place; (place = stack.pop());) {
    const ancestor = ancestors.get(place.value);
    if (ancestor === place) {
      ancestors.delete(place.value);
      continue;
    }
    const children = visit(place);
    if (children.length === 0) continue;
    if (ancestor) throw cycleError(caller, pathTo(place));
    // The place goes back on the stack, to mark where its children end.
    ancestors.set(place.value, place);
    stack.push(place);
    for (const child of children.reverse()) stack.push(child);
  }
}

export function pathTo(place: Place): unknown[] {
  const path = [];
  for (; place.parent; place = place.parent) path.push(place.key);
  return path.reverse();
}
