/** The keys of `T` as `Object.keys` gives them: numbers as strings, and no symbols. */
export type KeyText<T> = T extends readonly unknown[]
  ? `${number}`
  : [keyof T] extends [never]
    ? string
    : `${Exclude<keyof T, symbol>}`;

/** The values under those keys. */
export type PropertyValue<T> = T extends readonly unknown[]
  ? T[number]
  : [keyof T] extends [never]
    ? unknown
    : T[Exclude<keyof T, symbol>];

/** A callback over the properties of `T`. */
export type PropertyCallback<T, R> = (value: PropertyValue<T>, key: KeyText<T>) => R;

/** `T` with values of type `V`, and without its symbols. */
export type WithValues<T, V> = T extends readonly unknown[]
  ? Record<number, V>
  : { -readonly [K in keyof T as Exclude<K, symbol>]: V };
