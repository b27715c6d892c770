// Turns the rows into what the shared tests run on. Each file of rows/ exports a table, by class name, of:
//
//   kind      'map', 'set' or 'list'
//   ordered   false when the order of a loop is no part of the container's value
//   options   constructor options that show in what it does with the numbers 1 to 4, for copies to keep
//   required  options that it cannot do without, which `Class` adds to those that it is given
//   add       (container, item) => what the method returns; by default set, add or push, by kind
//   remove    the same, to remove the item that a loop gives first; by default delete, or shift for a list
//   setLike   true for a list whose keys are its items, as a Set's are, and not its indices
//
// The containers of src/immutable/ are taken to return a new version from `add` and `remove`.
import { readdirSync } from 'node:fs';
import { listExports } from '../../scripts/lib/layout.js';
import * as library from '../../src';

export const exported = listExports().filter(({ isClass }) => isClass);
export const rows = readdirSync(`${__dirname}/rows`).flatMap((file) =>
  Object.entries(jest.requireActual(`./rows/${file}`).default),
);

const KINDS = {
  map: {
    add: (map, [key, value]) => map.set(key, value),
    remove: (map, [key]) => map.delete(key),
    native: (entries) => new Map(entries),
  },
  set: {
    add: (set, item) => set.add(item),
    remove: (set, item) => set.delete(item),
    native: (items) => new Set(items),
  },
  list: {
    add: (list, item) => list.push(item),
    remove: (list) => list.shift(),
    native: (items) => [...items],
  },
};

function expand(name, row) {
  const { kind, add, remove, ...rest } = { ordered: true, ...KINDS[row.kind], ...row };
  const mutable = exported.find((entry) => entry.name === name)?.folder !== 'immutable';
  const latest = (change) => (container, item) => {
    const result = change(container, item);
    return mutable ? container : result;
  };
  /** In a map a value is stored under itself, so insertion, key and value order agree on ascending values. */
  const itemOf = (value) => (kind === 'map' ? [value, value] : value);
  const construct = (Base, [items, options], Target) =>
    Reflect.construct(Base, [items, { ...row.required, ...options }], Target);
  const Class = row.required ? new Proxy(library[name], { construct }) : library[name];
  return {
    ...rest,
    name,
    kind,
    mutable,
    itemOf,
    Class,
    of: (values, options) => new Class(values.map(itemOf), options),
    /** These two give the container that holds the change. */
    withItem: latest(add),
    withoutFirst: latest(remove),
    /** What a loop gives, sorted where the order does not count. */
    read: (container) => (rest.ordered ? [...container] : [...container].sort()),
  };
}

export const subjects = rows.map(([name, row]) => [name, expand(name, row)]);

export const itIf = (applies, title, check) => applies && it(title, check);
