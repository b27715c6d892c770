/**
 * An object whose keys come from the data. Over a finite union each key is optional, since the data may not
 * have it. Over `string` or `number` it is an index signature, so that `Object.values` gives no `undefined`.
 */
export type Keyed<K extends PropertyKey, V> =
  Record<never, never> extends Record<K, V> ? Record<K, V> : Partial<Record<K, V>>;
