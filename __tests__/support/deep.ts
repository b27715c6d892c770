// Values for the tests of the deep functions.
import fc from 'fast-check';
import { CONTAINER } from '../../src/internal/containers/container';
import { trickyValue } from './arbitraries';

export const LEVELS = 100_000;

/** `leaf`, wrapped `levels` times. */
export function nest(wrap, leaf, levels = LEVELS) {
  let value = leaf;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

/** Each way to hold a value, with the way to get it back. */
export const NESTINGS = [
  ['arrays', (inner) => [inner], (outer) => outer[0]],
  ['objects', (inner) => ({ inner }), (outer) => outer.inner],
  ['Map values', (inner) => new Map([['inner', inner]]), (outer) => outer.get('inner')],
  ['Map keys', (inner) => new Map([[inner, 1]]), (outer) => [...outer.keys()][0]],
  ['Sets', (inner) => new Set([inner]), (outer) => [...outer][0]],
  ['containers', (inner) => new Crate('list', [inner]), (outer) => [...outer][0]],
];

/** The least that speaks the container protocol. `onFill` sees the items that a copy is filled with. */
export class Crate {
  constructor(kind, items, { ordered = true, type = `Crate of ${kind}`, onFill = undefined } = {}) {
    Object.assign(this, { kind, items, options: { ordered, type, onFill } });
  }

  get size() {
    return this.items.length;
  }

  [Symbol.iterator]() {
    return this.items.values();
  }

  toJSON() {
    return this.items;
  }

  [CONTAINER]() {
    const blank = () => {
      const copy = new Crate(this.kind, [], this.options);
      const fill = (items) => {
        this.options.onFill?.(items);
        copy.items = items;
      };
      return { copy, fill };
    };
    return { ...this.options, kind: this.kind, blank };
  }
}

export const trickyKey = fc.constantFrom('a', 'b', '0', '__proto__', 'constructor', 'length');
export const objectOf = (value) =>
  fc.array(fc.tuple(trickyKey, value), { maxLength: 3 }).map(Object.fromEntries);

/** Small trees of arrays, plain objects, Maps, Sets and Dates. */
export const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    trickyValue,
    fc.nat(1).map((time) => new Date(time)),
    fc.array(tie('tree'), { maxLength: 3 }),
    objectOf(tie('tree')),
    fc.array(tie('tree'), { maxLength: 3 }).map((items) => new Set(items)),
    fc.array(fc.tuple(tie('tree'), tie('tree')), { maxLength: 3 }).map((entries) => new Map(entries)),
  ),
}));

/** Text that two trees share just when they are equal. Parts below `depth` are left out, so cycles end. */
export function canonical(value, depth = Infinity) {
  if (typeof value !== 'object' || value === null) return `${typeof value} ${String(value)}`;
  if (value instanceof Date) return `Date ${+value}`;
  if (depth === 0) return '...';
  const inner = (part) => canonical(part, depth - 1);
  const entry = ([key, part]) => `${inner(key)}: ${inner(part)}`;
  if (Array.isArray(value)) return `[${Array.from(value, inner)}]`;
  if (value instanceof Set) return `Set(${[...value].map(inner).sort()})`;
  return value instanceof Map
    ? `Map(${[...value].map(entry).sort()})`
    : `{${Object.entries(value).map(entry).sort()}}`;
}

/** Every object that can be reached in a tree. */
export function objectsIn(value) {
  if (typeof value !== 'object' || value === null) return [];
  const parts =
    value instanceof Map ? [...value].flat() : value instanceof Set ? [...value] : Object.values(value);
  return [value, ...parts.flatMap(objectsIn)];
}
