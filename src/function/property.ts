import { typeError } from '../internal/errors/errors';
import type { PropertyAt } from '../internal/names/PropertyName';
import { readPath, readProperty } from '../internal/names/readers';
import { splitPath } from '../internal/names/splitPath';

/** @snippet omit */
type AlongKeys<T, Keys> = Keys extends readonly []
  ? T
  : Keys extends readonly [infer Key, ...infer Rest]
    ? AlongKeys<Read<T, Key>, Rest>
    : unknown;

/**
 * What is read from a `T`, or `unknown` where the types cannot tell.
 * @snippet omit
 */
type Read<T, P> = unknown extends T ? T : [PropertyAt<T, P>] extends [undefined] ? unknown : PropertyAt<T, P>;

/**
 * Makes a function that reads a property, or follows a path, in whatever it is given.
 *
 * It reads as a property name does in {@link groupBy}. Unlike {@link get}, that includes the getters of a class and a
 * string's `length`, though nothing of `Object.prototype`. A Map gives its entry if it has one. A name with a dot in it
 * is a path only where the item has no such property.
 *
 * @param path - A name, a path such as `'fields[0].crop'`, or an array of keys.
 * @returns The reader. It gives `undefined` where the path leads nowhere.
 * @keywords pluck, prop, getter, accessor, attrgetter, itemgetter
 * @example
 * [{ field: { crop: 'oat' } }, {}].map(property('field.crop')); // => ['oat', undefined]
 * property('pathname')(new URL('https://example.com/oat')); // => '/oat'
 * filter([{ ripe: true }, { ripe: false }], property('ripe')); // => [{ ripe: true }]
 */
export function property<const P extends readonly PropertyKey[]>(path: P): <T>(item: T) => AlongKeys<T, P>;
export function property<P extends PropertyKey>(path: P): <T>(item: T) => Read<T, P>;
export function property(path: PropertyKey | readonly PropertyKey[]): (item: unknown) => unknown {
  assertPathOrName(path);

  if (typeof path !== 'string') return (item) => readPath(item, typeof path === 'object' ? path : [path]);
  const keys = splitPath(path) ?? [path];
  return (item) => {
    const value = readProperty(item, path);
    return value !== undefined || keys[0] === path ? value : readPath(item, keys);
  };
}

function assertPathOrName(path: unknown): void {
  if (!Array.isArray(path) && !['string', 'number', 'symbol'].includes(typeof path)) {
    throw typeError('property', 'path must be a property name or an array of them', path);
  }
}
