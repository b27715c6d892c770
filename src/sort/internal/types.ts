/** What to sort by: a function that gives an item's key, or the name of one of its properties. */
export type SortKey<T> = ((item: T, index: number) => unknown) | keyof NonNullable<T>;
