import { assertFunction } from '../../internal/checks/assertFunction';
import { BaseContainer } from '../../internal/containers/BaseContainer';
import { CONTAINER, type ContainerInfo } from '../../internal/containers/container';
import type { ContainerClass } from '../../internal/containers/constructLike';
import { blankCopy } from './subclasses';

/** What the unsorted mutable containers share. `T` is what a loop gives, and `[K, V]` what `entries` gives. */
export abstract class MutableContainer<T, K, V> extends BaseContainer<T> {
  abstract get size(): number;
  abstract clear(): void;
  abstract entries(): IterableIterator<[K, V]>;

  /**
   * Calls a function for each step of `entries()`, as the built-ins do: with the value, then the key or the
   * index, then the container. It takes as long as a loop: O(n), or O(n log n) for a heap.
   */
  forEach(callback: (value: V, key: K, container: this) => void, thisArg?: unknown): void {
    assertFunction(`${this[CONTAINER]().type}.forEach`, callback, 'callback');
    for (const [key, value] of this.entries()) callback.call(thisArg, value, key, this);
  }

  /** A container with the same class, options, order and contents. The contents themselves are not copied. O(n). */
  clone(): this {
    const copy = this[CONTAINER]().blank().copy as this;
    this.copyInto(copy);
    return copy;
  }

  /**
   * Adds items as a loop gives them.
   * @internal
   */
  protected abstract load(items: Iterable<T>): void;

  /**
   * Fills a blank clone.
   * @internal
   */
  protected copyInto(copy: this): void {
    copy.load([...this]);
  }

  /**
   * The options that are listeners, if it has any.
   * @internal
   */
  protected ownListeners(): object | undefined {
    return undefined;
  }

  /**
   * `Base` is the library's class that this one is or extends, and `options` are for its constructor.
   * @internal
   */
  protected describe(
    Base: ContainerClass,
    type: string,
    kind: ContainerInfo['kind'],
    ordered: boolean,
    options?: object,
  ): ContainerInfo {
    const blank: ContainerInfo['blank'] = () => {
      const copy = blankCopy(this, Base, options, (made) => made.ownListeners());
      return { copy, fill: (items) => copy.load(items as T[]) };
    };
    return { type, kind, ordered, blank };
  }
}
