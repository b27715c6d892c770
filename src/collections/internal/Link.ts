export interface Link {
  /**
   * Tells links apart, which `===` cannot: behind a deep Proxy a link is met both bare and wrapped, and a cache
   * uses one object for entry after entry. Ids rise with time, and say at which ends the link came in.
   */
  id: number;
  previous: this | undefined;
  next: this | undefined;
}

/** In place of an id: before the first link, or after the last. */
export const NO_LINK = 0;

/** The two lowest bits of an id. */
export const CAME_FIRST = 1;
export const CAME_LAST = 2;
export const ID_STEP = 4;

/** The ids from a link to the end of its chain. */
export function idsFrom(first: Link | undefined): number[] {
  const ids = [];
  for (let link = first; link; link = link.next) ids.push(link.id);
  return ids;
}
