/**
 * For the signature of `maps.reduce` that has defaults, which must not be the last: `reduce<K, V>` would then mean it.
 * @snippet omit
 */
export type EntryReducer<K, V, R> = (result: R, value: V, key: K) => R;
