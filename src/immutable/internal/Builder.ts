import { assertFunction } from '../../internal/checks/kinds';
import { BaseContainer } from '../../internal/containers/BaseContainer';
import { CONTAINER, type ContainerInfo } from '../../internal/containers/container';
import type { Owner } from './nodes';

/** A trie or a vector. Every change gives a new one, so it names one state of the contents. */
export interface Core<C> {
  owner: Owner;
  /** The version with these contents. An edit leaves this core behind, and so lets go of that version. */
  built: unknown;
  readonly size: number;
  fork(owner: Owner): C;
  clear(): C;
}

/** What a builder needs of the versions that it builds. */
export interface Version<K, V, Item> extends BaseContainer<Item> {
  keys(): IterableIterator<K>;
  values(): IterableIterator<V>;
  entries(): IterableIterator<[K, V]>;
  toBuilder(): unknown;
}

/** What the builders of the list, the map and the set have in common. */
export abstract class Builder<
  K,
  V,
  Item,
  C extends Core<C>,
  Built extends Version<K, V, Item>,
> extends BaseContainer<Item> {
  /** @internal */
  protected core: C;
  private readonly toVersion: (core: C) => Built;

  /** @internal */
  constructor(source: Built, core: C, toVersion: (core: C) => Built) {
    super();
    this.core = core.fork({});
    this.toVersion = toVersion;
    this.core.built = source;
  }

  /** The number of items or entries. O(1). */
  get size(): number {
    return this.core.size;
  }

  /**
   * A version with the present contents, and the same one again as long as nothing changes. The builder stays
   * usable, and its later edits do not show in that version. O(1).
   */
  build(): Built {
    const { core } = this;
    if (core.built !== undefined) return core.built as Built;
    const version = this.toVersion(core.fork(null));
    // The nodes made so far now belong to the version, so the builder goes on under a new mark. Unlike assignments,
    // these do not throw on a frozen builder, which is read through its versions too.
    Reflect.set(core, 'owner', {});
    Reflect.set(core, 'built', version);
    return version;
  }

  /** A second builder with the same contents, which is edited apart from this one. O(1). */
  clone(): this {
    return this.build().toBuilder() as this;
  }

  /** Removes everything. O(1). */
  clear(): void {
    this.core = this.core.clear();
  }

  /** The `keys` of what `build` gives now. O(n) in all. */
  keys(): IterableIterator<K> {
    return this.build().keys();
  }

  /** The `values` of what `build` gives now. O(n) in all. */
  values(): IterableIterator<V> {
    return this.build().values();
  }

  /** The `entries` of what `build` gives now. O(n) in all. */
  entries(): IterableIterator<[K, V]> {
    return this.build().entries();
  }

  /** Goes through the contents as they are when the loop begins, whatever is edited inside it. O(n) in all. */
  [Symbol.iterator](): IterableIterator<Item> {
    return this.build()[Symbol.iterator]();
  }

  /** Calls `fn` with the value and key of each of the `entries`, and this builder. O(n). */
  forEach(fn: (value: V, key: K, builder: this) => void, thisArg?: unknown): void {
    assertFunction(`${this[CONTAINER]().type}.forEach`, fn);
    for (const [key, value] of this.entries()) fn.call(thisArg, value, key, this);
  }

  /** @internal */
  [CONTAINER](): ContainerInfo {
    const info = this.build()[CONTAINER]();
    return {
      ...info,
      type: `${info.type}Builder`,
      blank: () => {
        const version = info.blank();
        const toBuilder = (): this => (version.copy as Built).toBuilder() as this;
        const copy = toBuilder();
        const fill = (items: unknown[]): void => {
          version.fill(items);
          copy.core = toBuilder().core;
        };
        return { copy, fill };
      },
    };
  }

  /**
   * Goes on from the result of a bulk edit, which was made on copies, and which no one owns.
   * @internal
   */
  protected adopt(edited: C): void {
    if (edited !== this.core) this.core = edited.fork(this.core.owner);
  }
}
