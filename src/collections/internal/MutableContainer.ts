import { assertFunction } from '../../internal/checks/kinds';
import { BaseContainer } from '../../internal/containers/BaseContainer';
import type { ContainerClass } from '../../internal/containers/constructLike';
import { CONTAINER, type ContainerInfo } from '../../internal/containers/container';
import { COPY_INTO, DESCRIBE, LOAD, OWN_LISTENERS } from '../../internal/containers/members';
import { blankCopy } from './subclasses';

/** What the unsorted mutable containers share. `T` is what a loop gives, and `[K, V]` what `entries` gives. */
export abstract class MutableContainer<T, K, V> extends BaseContainer<T> {
  abstract get size(): number;
  abstract clear(): void;
  abstract entries(): IterableIterator<[K, V]>;

  /**
   * Calls a function for each step of `entries()`, as the built-ins do: with the value, then the key or the
   * index, then the container. O(n).
   */
  forEach(callback: (value: V, key: K, container: this) => void, thisArg?: unknown): void {
    assertFunction(`${this[CONTAINER]().type}.forEach`, callback, 'callback');
    for (const [key, value] of this.entries()) callback.call(thisArg, value, key, this);
  }

  /** A container with the same class, options, order and contents. The contents themselves are not copied. O(n). */
  clone(): this {
    const copy = this[CONTAINER]().blank().copy as this;
    this[COPY_INTO](copy);
    return copy;
  }

  /**
   * Adds items as a loop gives them.
   * @internal
   */
  protected abstract [LOAD](items: Iterable<T>): void;

  /**
   * Fills a blank clone.
   * @internal
   */
  protected [COPY_INTO](copy: this): void {
    copy[LOAD]([...this]);
  }

  /**
   * The options that are listeners, if it has any.
   * @internal
   */
  protected [OWN_LISTENERS](): object | undefined {
    return undefined;
  }

  /**
   * `Base` is the library's class that this one is or extends, and `options` are for its constructor.
   * @internal
   */
  protected [DESCRIBE](
    Base: ContainerClass,
    type: string,
    kind: ContainerInfo['kind'],
    ordered: boolean,
    options?: object,
  ): ContainerInfo {
    const blank: ContainerInfo['blank'] = () => {
      const copy = blankCopy(this, Base, options, (made) => made[OWN_LISTENERS]());
      return { copy, fill: (items) => copy[LOAD](items as T[]) };
    };
    return { type, kind, ordered, blank };
  }
}
