/**
 * The method by which a container describes itself to the deep functions. The key is a registered symbol, so
 * those functions import no container, and the ESM and CommonJS copies of the library understand each other.
 */
export const CONTAINER: unique symbol = Symbol.for('sheaves.container');

export interface ContainerInfo {
  /** The class's name, safe from minifiers. Containers of different types are never equal. */
  readonly type: string;
  /** The built-in that it stands in for: a Map (it iterates `[key, value]` pairs), a Set or an array. */
  readonly kind: 'map' | 'set' | 'list';
  /** Whether the order of iteration is part of its value. */
  readonly ordered: boolean;
  /**
   * Makes an empty container with the same class and options, and a function that fills it, once, from items
   * as iteration gives them. The two steps are apart so that the items can refer to the copy that holds them.
   * Where the keys were copied, `originals` are the items that they were copied from, in the same order.
   */
  blank(): { copy: object; fill(items: unknown[], originals?: unknown[]): void };
}

export interface Container extends Iterable<unknown> {
  readonly size: number;
  [CONTAINER](): ContainerInfo;
}

/** What a container says about itself, or `undefined` for any other object. */
export function containerInfo(value: object): ContainerInfo | undefined {
  return (value as Record<symbol, (() => ContainerInfo) | undefined>)[CONTAINER]?.();
}
