/** The class of the engine's own iterators. Engines that have no helpers yet do not give it a name. */
const EngineIterator = /* @__PURE__ */ (() => {
  function Iterator(): void {}
  Iterator.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  return Iterator as unknown as new () => object;
})();

/**
 * The base of every container's iterators, which act as a Map's do. They have `map`, `toArray` and the other
 * helpers wherever the engine does, and they go on from where they were after a `break`, which a generator cannot.
 */
export abstract class ContainerIterator<T> extends EngineIterator implements IterableIterator<T> {
  abstract next(): IteratorResult<T, undefined>;

  /** There is nothing to close, so the iterator stays where it is. */
  return(value?: unknown): IteratorReturnResult<unknown> {
    return { value, done: true };
  }

  [Symbol.iterator](): this {
    return this;
  }
}
