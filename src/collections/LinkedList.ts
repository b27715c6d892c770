import { assertIterable } from '../internal/checks/collections';
import { readItems } from '../internal/containers/bulk';
import { CONTAINER, type ContainerInfo } from '../internal/containers/container';
import { DESCRIBE, LOAD } from '../internal/containers/members';
import { rangeError } from '../internal/errors/errors';
import { Chain } from './internal/Chain';
import { ChainCursor } from './internal/ChainCursor';
import type { Link } from './internal/Link';
import { ListContainer } from './internal/ListContainer';
import { Owner } from './internal/Owner';
import { readReverse } from './internal/readReverse';

const NODE_OWNER = /* @__PURE__ */ Symbol('nodeOwner');
const INSERT = /* @__PURE__ */ Symbol('insert');
const OWN = /* @__PURE__ */ Symbol('own');

/** A place in a {@link LinkedList}. Once it is removed, it keeps its value and has no neighbours. */
export interface LinkedListNode<T> {
  /** The item, which may be replaced. */
  value: T;
  readonly next: LinkedListNode<T> | undefined;
  readonly previous: LinkedListNode<T> | undefined;
}

interface OwnedLink<T> extends Link {
  value: T;
  owner: Owner | undefined;
}

/**
 * A doubly linked list, for inserting, moving and removing at a place that you hold on to.
 *
 * Adding an item gives its node. A node that is not in this list, or no longer is, throws a `RangeError`. For a
 * plain queue or stack {@link Deque} is quicker and smaller, and {@link OrderedSet} finds places by value.
 *
 * The list may change inside a loop over it. A removed item is not visited, and one added ahead of the loop is.
 * Moves do not affect a loop that is under way: it visits each item once, in the order that it had.
 *
 * @keywords doubly linked list, nodes, insert in the middle, container/list, handles
 * @example
 * const route = new LinkedList(['Oslo']);
 * const rome = route.push('Rome');
 * const bern = route.insertBefore(rome, 'Bern');
 * bern.previous.value; // => 'Oslo'
 * [...route.moveToFront(rome)]; // => ['Rome', 'Oslo', 'Bern']
 * route.remove(bern); // => 'Bern'
 * route.remove(bern); // => throws RangeError
 */
export class LinkedList<T = any> extends ListContainer<T> {
  private readonly chain = new Chain<OwnedLink<T>>();
  /** @internal */
  private readonly [NODE_OWNER] = new Owner();

  /** Makes a list of the items, first to last. O(n). */
  constructor(items: Iterable<T> = []) {
    super();
    assertIterable('LinkedList', items);
    this[LOAD](items);
  }

  /** The number of items. O(1). */
  get size(): number {
    return this.chain.size;
  }

  /** The first item's node, or `undefined` when empty. O(1). */
  get firstNode(): LinkedListNode<T> | undefined {
    return this.chain.first;
  }

  /** The last item's node, or `undefined` when empty. O(1). */
  get lastNode(): LinkedListNode<T> | undefined {
    return this.chain.last;
  }

  /** Adds one item at the back, and gives its node. For several, use `pushAll`. O(1). */
  push(value: T): LinkedListNode<T> {
    const { chain } = this;
    chain.append({ value, previous: undefined, next: undefined, id: 0, owner: this[NODE_OWNER] });
    return chain.last!;
  }

  /** Adds the items at the back, and gives the new size. If reading them throws, none is added. O(k) for k items. */
  pushAll(items: Iterable<T>): number {
    this[LOAD](readItems('LinkedList.pushAll', items));
    return this.size;
  }

  /** Adds an item at the front, and gives its node. O(1). */
  unshift(value: T): LinkedListNode<T> {
    return this[INSERT](value, undefined);
  }

  /** Adds an item just before a node, and gives the new node. O(1). */
  insertBefore(node: LinkedListNode<T>, value: T): LinkedListNode<T> {
    return this[INSERT](value, this[OWN]('LinkedList.insertBefore', node).previous);
  }

  /** Adds an item just after a node, and gives the new node. O(1). */
  insertAfter(node: LinkedListNode<T>, value: T): LinkedListNode<T> {
    return this[INSERT](value, this[OWN]('LinkedList.insertAfter', node));
  }

  /** Removes the last item and gives it, or `undefined` when empty. O(1). */
  pop(): T | undefined {
    const { last } = this.chain;
    return last === undefined ? undefined : this.remove(last);
  }

  /** Removes the first item and gives it, or `undefined` when empty. O(1). */
  shift(): T | undefined {
    const { first } = this.chain;
    return first === undefined ? undefined : this.remove(first);
  }

  /** Removes a node, and gives its item. When walking by hand, read the node's `next` first. O(1). */
  remove(node: LinkedListNode<T>): T {
    const link = this[OWN]('LinkedList.remove', node);
    link.owner = undefined;
    this.chain.remove(link);
    return link.value;
  }

  /** Makes a node the first. O(1). */
  moveToFront(node: LinkedListNode<T>): this {
    this.chain.move(this[OWN]('LinkedList.moveToFront', node), undefined);
    return this;
  }

  /** Makes a node the last. O(1). */
  moveToBack(node: LinkedListNode<T>): this {
    this.chain.moveToBack(this[OWN]('LinkedList.moveToBack', node));
    return this;
  }

  /** Removes every node. O(n). */
  clear(): void {
    for (let link = this.chain.first; link; link = link.next) link.owner = undefined;
    this.chain.clear();
  }

  /** The items from first to last, or backwards with `reverse`. O(1) a step. */
  values(options?: { reverse?: boolean }): IterableIterator<T> {
    const reverse = readReverse('LinkedList.values', options);
    return new ChainCursor(this.chain, (link) => link.value, { reverse, takesNew: true });
  }

  /** @internal */
  [CONTAINER](): ContainerInfo {
    return this[DESCRIBE](LinkedList, 'LinkedList', 'list', true);
  }

  /** @internal */
  protected [LOAD](items: Iterable<T>): void {
    for (const item of items) this.push(item);
  }

  /** @internal */
  private [INSERT](value: T, previous: OwnedLink<T> | undefined): OwnedLink<T> {
    this.chain.insert({ value, previous, next: undefined, id: 0, owner: this[NODE_OWNER] }, previous);
    // Read back from the list, so that behind a deep Proxy the node is wrapped as its neighbours are.
    return (previous ? previous.next : this.chain.first)!;
  }

  /** @internal */
  private [OWN](caller: string, node: LinkedListNode<T>): OwnedLink<T> {
    if (this[NODE_OWNER].is((node as OwnedLink<T> | undefined)?.owner)) return node as OwnedLink<T>;
    throw rangeError(caller, 'node must be a node of this list', node);
  }
}
