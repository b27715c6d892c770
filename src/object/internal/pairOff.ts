import type { Inquiry } from './decide';

/** An item that would take a place, and the move that pushed it out of the place that it had. */
interface Move {
  item: number;
  place: number;
  cause: Move | undefined;
}

/**
 * Whether each item can have a place of its own that it fits. An earlier item gives way where it has another place to
 * go, so the order does not matter. Each tries the place at its own index first, so lists in step take linear time.
 */
export function* pairOff(
  items: number,
  places: number,
  fits: (item: number, place: number) => Inquiry,
): Inquiry {
  if (items > places) return false;
  const holders = new Map<number, number>();

  for (let newcomer = 0; newcomer < items; newcomer++) {
    const seekers: [item: number, cause?: Move][] = [[newcomer]];
    const claimed = new Set<number>();
    let last: Move | undefined;
    // The loop also visits the seekers that it adds.
    for (const [item, cause] of seekers) {
      for (let offset = 0; offset < places && !last; offset++) {
        const place = (item + offset) % places;
        if (claimed.has(place) || !(yield* fits(item, place))) continue;
        claimed.add(place);
        const move = { item, place, cause };
        if (holders.has(place)) seekers.push([holders.get(place)!, move]);
        else last = move;
      }
    }
    if (!last) return false;
    for (let move: Move | undefined = last; move; move = move.cause) holders.set(move.place, move.item);
  }
  return true;
}
