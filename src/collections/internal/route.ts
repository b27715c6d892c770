// How a loop over a chain finds its way again after changes that the journal did not keep.
import type { Chain } from './Chain';
import { CAME_FIRST, CAME_LAST, type Link, NO_LINK } from './Link';

/** The ids that a route leads to after `start`, each with its rank. Apart from its detours it follows `ids`. */
export function restOfRoute(start: number, detours: Map<number, number>, ids: number[]): Map<number, number> {
  const successors = new Map(ids.map((id, index) => [index > 0 ? ids[index - 1] : NO_LINK, id]));
  const after = (id: number): number => detours.get(id) ?? successors.get(id) ?? NO_LINK;
  const ranks = new Map<number, number>();
  for (let id = after(start); id !== NO_LINK; id = after(id)) ranks.set(id, ranks.size);
  return ranks;
}

/**
 * The links that a loop has yet to visit, in order: what is left of the `owed` ones, and the newcomers ahead of it.
 *
 * A newcomer has an id above `topId`. One that came in at the end that the loop runs to is ahead, and one from the
 * other end is not. One that came in between is judged by where it is now: it is behind if the link after it is.
 */
export function linksAhead<L extends Link>(
  chain: Chain<L>,
  reverse: boolean,
  owed: Map<number, number>,
  topId: number,
): L[] {
  const [nearEnd, farEnd] = reverse ? [CAME_LAST, CAME_FIRST] : [CAME_FIRST, CAME_LAST];
  const found: [link: L, rank: number | undefined][] = [];
  let isAhead = true;
  for (let link = reverse ? chain.first : chain.last; link; link = reverse ? link.next : link.previous) {
    const { id } = link;
    const isNew = id > topId;
    const rank = isNew && id & farEnd ? owed.size + id : owed.get(id);
    if (rank !== undefined) isAhead = true;
    else if (!isNew || id & nearEnd) isAhead = false;
    if (isAhead) found.push([link, rank]);
  }

  // A link with no rank of its own stays behind the one that it follows.
  let latest = -1;
  return found
    .reverse()
    .map(([link, rank]) => ({ link, rank: (latest = rank ?? latest) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ link }) => link);
}
