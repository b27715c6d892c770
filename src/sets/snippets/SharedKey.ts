export type SharedKey<T, U> = (item: T | U, index: number) => unknown;
