/**
 * A type guard in an overload that snippets do without. It may take more than the values' own type.
 * @snippet omit
 */
export type WideValueGuard<K, Wide, S extends Wide> = (value: Wide, key: K) => value is S;
