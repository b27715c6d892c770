import fc from 'fast-check';
import { trickyValue } from '../support/arbitraries';
import { objectOf, trickyKey } from '../support/deep';

export const record = objectOf(trickyValue);
export const keyList = fc.array(trickyKey, { maxLength: 5 });

export const symbol = Symbol('key');

/** One ordinary property, `own`, among one that is inherited, one that is not enumerable and one under a symbol. */
export const mixed = () =>
  Object.create(
    { inherited: 2 },
    { own: { value: 1, enumerable: true }, hidden: { value: 3 }, [symbol]: { value: 4, enumerable: true } },
  );

/** Trees of plain objects, arrays and Maps with string keys: all that a path can go through. */
export const { branch } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, trickyValue, tie('branch')),
  branch: fc.oneof(
    objectOf(tie('value')),
    fc.array(tie('value'), { maxLength: 3 }),
    objectOf(tie('value')).map((object) => new Map(Object.entries(object))),
  ),
}));

export function childrenOf(value) {
  if (typeof value !== 'object' || value === null) return [];
  return Array.isArray(value) || value instanceof Map ? [...value.entries()] : Object.entries(value);
}

/** Every `[path, value]` below the root, in document order. */
export const placesIn = (value, path = []) =>
  childrenOf(value).flatMap(([key, child]) => [[[...path, key], child], ...placesIn(child, [...path, key])]);

export function copyOf(value) {
  if (typeof value !== 'object' || value === null) return value;
  const entries = childrenOf(value).map(([key, child]) => [key, copyOf(child)]);
  if (Array.isArray(value)) return entries.map(([, child]) => child);
  return value instanceof Map ? new Map(entries) : Object.fromEntries(entries);
}

export const REMOVE = Symbol('remove');

/** The model of the path functions: copies everything, and then edits the copy in place. */
export function edited(root, path, value) {
  const copy = copyOf(root);
  const parent = path.slice(0, -1).reduce((node, key) => new Map(childrenOf(node)).get(key), copy);
  const key = path.at(-1);
  if (parent instanceof Map) parent[value === REMOVE ? 'delete' : 'set'](key, value);
  else if (value !== REMOVE)
    Object.defineProperty(parent, key, { value, enumerable: true, configurable: true, writable: true });
  else if (Array.isArray(parent)) parent.splice(key, 1);
  else delete parent[key];
  return copy;
}

/** JSON-like records over so few keys and leaves that two of them often overlap. */
export const { settings } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, 'x', null),
    tie('settings'),
    fc.array(tie('value'), { maxLength: 2 }),
  ),
  settings: fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('value'), { noNullPrototype: true }),
}));
