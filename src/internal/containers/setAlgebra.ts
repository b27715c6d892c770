// The built-in Set's seven methods, for any mutable set. A result is a clone of the set, so it has the same class
// and options, and the set's own items come first, in their order.
import { adviceForAsync, typeError } from '../errors/errors';

/** What the built-in Set's methods take: a Set, a Map (for its keys), or anything else with these three. */
export interface SetLike<T> {
  readonly size: number;
  has(value: T): boolean;
  keys(): Iterator<T>;
}

/** The other side of a set operation: a set, or the items of one. */
export type SetOperand<T> = SetLike<T> | (Iterable<T> & { readonly has?: undefined });

interface MutableSet<T> extends Iterable<T> {
  readonly size: number;
  has(value: T): boolean;
  add(value: T): unknown;
  delete(value: T): boolean;
  clone(): this;
}

/** Takes a set as it is, and makes one of any other iterable. */
export function readSet<T>(caller: string, other: SetOperand<T>): SetLike<T> {
  const candidate = other as Partial<SetLike<T> & Iterable<T>> | null | undefined;
  const isSetLike =
    typeof candidate?.size === 'number' &&
    typeof candidate.has === 'function' &&
    typeof candidate.keys === 'function';
  if (isSetLike) return other as SetLike<T>;
  if (typeof candidate?.[Symbol.iterator] === 'function') return new Set(other as Iterable<T>);
  throw typeError(caller, 'other must be a set or an iterable', other, adviceForAsync(other));
}

/** A set's `keys()` need not give an iterator that is iterable itself. */
export function membersOf<T>(set: SetLike<T>): Iterable<T> {
  return { [Symbol.iterator]: () => set.keys() };
}

export function union<T, S extends MutableSet<T>>(set: S, other: SetLike<T>): S {
  const result = set.clone();
  for (const item of membersOf(other)) result.add(item);
  return result;
}

export function intersection<T, S extends MutableSet<T>>(set: S, other: SetLike<T>): S {
  const result = set.clone();
  for (const item of set) if (!other.has(item)) result.delete(item);
  return result;
}

export function difference<T, S extends MutableSet<T>>(set: S, other: SetLike<T>): S {
  const result = set.clone();
  for (const item of set) if (other.has(item)) result.delete(item);
  return result;
}

export function symmetricDifference<T, S extends MutableSet<T>>(set: S, other: SetLike<T>): S {
  const result = set.clone();
  for (const item of membersOf(other)) {
    if (set.has(item)) result.delete(item);
    else result.add(item);
  }
  return result;
}

export function isSubsetOf<T>(set: MutableSet<T>, other: SetLike<T>): boolean {
  for (const item of set) if (!other.has(item)) return false;
  return true;
}

export function isSupersetOf<T>(set: MutableSet<T>, other: SetLike<T>): boolean {
  for (const item of membersOf(other)) if (!set.has(item)) return false;
  return true;
}

export function isDisjointFrom<T>(set: MutableSet<T>, other: SetLike<T>): boolean {
  const [smaller, larger] = set.size <= other.size ? [set, other] : [membersOf(other), set];
  for (const item of smaller) if (larger.has(item)) return false;
  return true;
}
