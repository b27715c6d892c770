import { Chain, type Link } from './Chain';

export interface KeyedLink<K, V> extends Link {
  key: K;
  value: V;
}

export const keyOfLink = <K>(link: KeyedLink<K, unknown>): K => link.key;
export const valueOfLink = <V>(link: { value: V }): V => link.value;
export const entryOfLink = <K, V>(link: KeyedLink<K, V>): [K, V] => [link.key, link.value];

/** A chain whose links can be found by key. Invariant: `byKey` holds each link under its key, and no other. */
export class KeyedChain<K, V> extends Chain<KeyedLink<K, V>> {
  protected readonly byKey = new Map<K, KeyedLink<K, V>>();

  find(key: K): KeyedLink<K, V> | undefined {
    return this.byKey.get(key);
  }

  /** Adds a key that is not there yet after `previous`, or first when there is none. */
  add(key: K, value: V, previous: KeyedLink<K, V> | undefined): void {
    // A Map gives -0 back as 0.
    const link = { id: 0, previous, next: undefined, key: key === 0 ? (0 as K) : key, value };
    this.byKey.set(key, link);
    this.insert(link, previous);
  }

  override remove(link: KeyedLink<K, V>): void {
    this.byKey.delete(link.key);
    super.remove(link);
  }

  /** Removes a link if there is one, and gives it back. */
  take(link: KeyedLink<K, V> | undefined): KeyedLink<K, V> | undefined {
    if (link) this.remove(link);
    return link;
  }
}
