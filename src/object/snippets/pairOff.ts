/** Whether each item can have a place of its own that suits it. An earlier item gives way if it has another place to go. */
export function pairOff<T, P>(items: T[], places: P[], suits: (item: T, place: P) => boolean): boolean {
  const holders = new Map<number, T>();

  function seat(item: T, tried: Set<number>): boolean {
    for (const [index, place] of places.entries()) {
      if (tried.has(index) || !suits(item, place)) continue;
      tried.add(index);
      if (holders.has(index) && !seat(holders.get(index) as T, tried)) continue;
      holders.set(index, item);
      return true;
    }
    return false;
  }

  return [...items].every((item) => seat(item, new Set()));
}
