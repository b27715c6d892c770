import type { BrandOf, IsBranded } from '../../internal/objects/Grouped';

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
    : AsListed<T>[Exclude<keyof T, symbol>];

/** `T` as a loop over it sees it. */
export type AsListed<T> = IsBranded<T> extends true ? Required<T> : T;

/** A callback over the properties of `T`. */
export type PropertyCallback<T, R> = (value: PropertyValue<T>, key: KeyText<T>) => R;

/** `T` with values of type `V`, and without its symbols. */
export type WithValues<T, V> = T extends readonly unknown[]
  ? Record<number, V>
  : { -readonly [K in keyof T as Exclude<K, symbol>]: V } & BrandAfter<T, V>;

/** @snippet omit */
export type BrandAfter<T, V> =
  IsBranded<T> extends true ? (undefined extends V ? unknown : BrandOf<T>) : unknown;

/** `T` with some of its properties gone. A dictionary is still a `T` then. */
export type SomeOf<T> = string extends keyof T ? T : Record<never, never> extends T ? T : Partial<T>;

/** The same, with the values narrowed to `S`. */
export type SomeWith<T, S> = string extends keyof T
  ? Record<string, S>
  : SomeOf<{ [K in keyof T]: T[K] & S }> & BrandOf<T>;

/** The same, with `S` taken out of the values. */
export type SomeWithout<T, S> = SomeOf<{ [K in keyof T]: Exclude<T[K], S> }> & BrandOf<T>;

/** Each member of `T` with those of the keys `K` that it has. `Shared`, which all have, lets a generic key read the result. */
export type Picked<T, K, Shared extends keyof T> = T extends unknown
  ? Pick<T, Shared | (K & keyof T)> & (unknown extends T ? unknown : BrandOf<T>)
  : never;

/** Each member of `T` without the keys `K`. */
export type Omitted<T, K extends PropertyKey> = T extends unknown
  ? Omit<T, K> & BesideIndex<T, K> & BrandOf<T>
  : never;

/** What `Omit` forgets of a type with an index signature: the named properties, or for a wide `K` the signature. */
export type BesideIndex<T, K> = string extends keyof T
  ? Kept<T, K>
  : number extends keyof T
    ? Kept<T, K>
    : unknown;

export type Kept<T, K> = {
  [P in keyof T as string extends P ? P : number extends P ? P : Exclude<P, K>]: T[P];
};
