export interface DeepChange {
  type: 'add' | 'remove' | 'change';
  /** The keys that lead to the place. Positions in arrays are numbers. */
  path: readonly unknown[];
  /** The old value, which is not checked. */
  before?: unknown;
  /** The new value, for an `'add'` or a `'change'`. */
  after?: unknown;
}
