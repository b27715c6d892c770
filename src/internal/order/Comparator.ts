export type Comparator<T> = (a: T, b: T) => number;
