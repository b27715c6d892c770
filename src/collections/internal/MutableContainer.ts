import { assertFunction } from '../../internal/checks/assertFunction';
import { BaseContainer } from '../../internal/containers/BaseContainer';
import { CONTAINER, type ContainerInfo } from '../../internal/containers/container';

/** What the unsorted mutable containers share. `T` is what a loop gives, and `[K, V]` what `entries` gives. */
export abstract class MutableContainer<T, K, V> extends BaseContainer<T> {
  abstract entries(): IterableIterator<[K, V]>;

  /**
   * Calls a function for each step of `entries()`, as the built-ins do: with the value, then the key or the
   * index, then the container. It takes as long as a loop: O(n), or O(n log n) for a heap.
   */
  forEach(callback: (value: V, key: K, container: this) => void, thisArg?: unknown): void {
    assertFunction(`${this[CONTAINER]().type}.forEach`, callback);
    for (const [key, value] of this.entries()) callback.call(thisArg, value, key, this);
  }

  /** A container with the same options, order and contents. The contents themselves are not copied. O(n). */
  clone(): this {
    const { copy, fill } = this[CONTAINER]().blank();
    fill([...this]);
    return copy as this;
  }

  /**
   * Adds items as a loop gives them. The constructor and every copy go through here.
   * @internal
   */
  protected abstract load(items: Iterable<T>): void;

  /** @internal */
  protected describe(
    type: string,
    kind: ContainerInfo['kind'],
    ordered: boolean,
    options?: object,
  ): ContainerInfo {
    const blank: ContainerInfo['blank'] = () => {
      const copy: this = Reflect.construct(this.constructor, [undefined, options]);
      return { copy, fill: (items) => copy.load(items as T[]) };
    };
    return { type, kind, ordered, blank };
  }
}
