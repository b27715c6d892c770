import { CONTAINER, type ContainerInfo } from './container';

type Inspect = (value: unknown, options: object) => string;

/** The containers being shown. Node does not tell a custom inspector which objects it is already inside. */
const beingShown = /* @__PURE__ */ new Set<object>();

/**
 * What every container does in the same way, given its iterator. It sets no `Symbol.toStringTag`, because Vue
 * will not make an object reactive that has an unknown one.
 */
export abstract class BaseContainer<T> implements Iterable<T> {
  abstract [Symbol.iterator](): IterableIterator<T>;

  /** @internal */
  abstract [CONTAINER](): ContainerInfo;

  /** The contents as an array that the constructor takes back: items, or `[key, value]` pairs. O(n). */
  toJSON(): T[] {
    return [...this];
  }

  /**
   * Makes Node's `console.log` show the contents in the style of the nearest built-in.
   * @internal
   */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth: number | null,
    options: object,
    inspect: Inspect,
  ): string {
    const { type, kind } = this[CONTAINER]();
    if (depth !== null && depth < 0) return `[${type}]`;
    if (beingShown.has(this)) return '[Circular]';
    const items = [...this];
    const native = kind === 'list' ? items : kind === 'set' ? new Set(items) : new Map(items as [T, T][]);
    beingShown.add(this);
    try {
      return `${type}(${items.length}) ${inspect(native, { ...options, depth }).replace(/^\w+\(\d+\) /, '')}`;
    } finally {
      beingShown.delete(this);
    }
  }
}
