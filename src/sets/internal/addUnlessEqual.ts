/** Appends an item, unless `equal` pairs one that is already there with it. */
export function addUnlessEqual<T>(kept: T[], item: T, equal: (a: T, b: T) => unknown): void {
  if (!kept.some((earlier) => equal(earlier, item))) kept.push(item);
}
