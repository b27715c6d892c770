/** The items to pick from. They may be read on demand, so `items[index]` is valid only after `has(index)`. */
export interface Pool<T> {
  readonly items: readonly T[];
  has(index: number): boolean;
}
