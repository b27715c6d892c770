import { Chain } from './Chain';
import type { Link } from './Link';

export interface KeyedLink<K, V> extends Link {
  key: K;
  value: V;
}

export const keyOfLink = <K>(link: KeyedLink<K, unknown>): K => link.key;
export const valueOfLink = <V>(link: { value: V }): V => link.value;
export const entryOfLink = <K, V>(link: KeyedLink<K, V>): [K, V] => [link.key, link.value];
export const entryIfAny = <K, V>(link?: KeyedLink<K, V>): [K, V] | undefined => link && entryOfLink(link);

/** A chain whose links can be found by key. Invariant: `byKey` holds each link under its key, and no other. */
export class KeyedChain<K, L extends KeyedLink<K, unknown>> extends Chain<L> {
  private readonly byKey = new Map<K, L>();

  find(key: K): L | undefined {
    return this.byKey.get(key);
  }

  /** The link's key must not be there yet. */
  override insert(link: L, previous: L | undefined): void {
    this.file(link, link.key);
    super.insert(link, previous);
  }

  override append(link: L): void {
    this.file(link, link.key);
    super.append(link);
  }

  override remove(link: L): void {
    super.remove(link);
    this.byKey.delete(link.key);
  }

  /** Removes a link if there is one, and gives it back. */
  take(link: L | undefined): L | undefined {
    if (link) this.remove(link);
    return link;
  }

  /** Gives a link a key that is not there yet. */
  rekey(link: L, key: K): void {
    const oldKey = link.key;
    this.file(link, key);
    this.byKey.delete(oldKey);
  }

  private file(link: L, key: K): void {
    // A Map gives -0 back as 0.
    link.key = key === 0 ? (0 as K) : key;
    this.byKey.set(key, link);
  }
}
