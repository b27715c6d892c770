import type { Listing } from './Listing';
import { search } from './search';

/** Up to five paths that a mistaken name may have meant: slips of the keyboard first, then other words for the job. */
export function nearest(listings: readonly Listing[], name: string): string[] {
  const found = [...misspeltAs(listings, name), ...search(listings, name)];
  const best =
    found.length > 0
      ? found
      : bySpelling(listings, name)
          .slice(0, 3)
          .map(({ listing }) => listing);
  return [...new Set(best.map(({ path }) => path))].slice(0, 5);
}

/** The listings whose path is a slip or two of the keyboard from the name. */
export function misspeltAs<T extends Listing>(listings: readonly T[], name: string): T[] {
  return bySpelling(listings, name)
    .filter(({ distance }) => distance <= Math.min(2, name.length / 3))
    .map(({ listing }) => listing);
}

function bySpelling<T extends Listing>(
  listings: readonly T[],
  name: string,
): { listing: T; distance: number }[] {
  const wanted = name.toLowerCase().slice(0, 60);
  return listings
    .map((listing) => ({ listing, distance: editDistance(wanted, listing.path.toLowerCase()) }))
    .sort((a, b) => a.distance - b.distance);
}

/** The fewest letters to add, drop, replace or swap with a neighbour. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= a.length; row++) {
    const [above, current] = [rows[row - 1], [row]];
    for (let column = 1; column <= b.length; column++) {
      const isSwap = row > 1 && a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      current[column] = Math.min(
        above[column] + 1,
        current[column - 1] + 1,
        above[column - 1] + (a[row - 1] === b[column - 1] ? 0 : 1),
        isSwap ? rows[row - 2][column - 2] + 1 : Infinity,
      );
    }
    rows.push(current);
  }
  return rows[a.length][b.length];
}
