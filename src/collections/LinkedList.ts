import { assertIterable } from '../internal/checks/assertIterable';
import { CONTAINER, type ContainerInfo } from '../internal/containers/container';
import { describeValue } from '../internal/errors/describeValue';
import { Chain, type Link } from './internal/Chain';
import { ChainCursor } from './internal/ChainCursor';
import { ListContainer } from './internal/ListContainer';

/** A place in a {@link LinkedList}. Once it is removed, it keeps its value and has no neighbours. */
export interface LinkedListNode<T> {
  /** The item, which may be replaced. */
  value: T;
  readonly next: LinkedListNode<T> | undefined;
  readonly previous: LinkedListNode<T> | undefined;
}

interface OwnedLink<T> extends Link {
  value: T;
  owner: symbol | undefined;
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
 * @example
 * const route = new LinkedList(['Oslo']);
 * const rome = route.push('Rome');
 * const bern = route.insertBefore(rome, 'Bern');
 * bern.previous.value; // => 'Oslo'
 * [...route.moveToFront(rome)]; // => ['Rome', 'Oslo', 'Bern']
 * route.remove(bern); // => 'Bern'
 * route.remove(bern); // => throws RangeError
 */
export class LinkedList<T> extends ListContainer<T> {
  private readonly chain = new Chain<OwnedLink<T>>();
  /** Marks this list's nodes. Unlike the list itself, it is the same when seen through a Proxy. */
  private readonly owner = Symbol();

  /** Makes a list of the items, first to last. O(n). */
  constructor(items: Iterable<T> = []) {
    super();
    assertIterable('LinkedList', items);
    this.load(items);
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

  /** Adds an item at the back, and gives its node. O(1). */
  push(value: T): LinkedListNode<T> {
    return this.insert(value, this.chain.last);
  }

  /** Adds an item at the front, and gives its node. O(1). */
  unshift(value: T): LinkedListNode<T> {
    return this.insert(value, undefined);
  }

  /** Adds an item just before a node, and gives the new node. O(1). */
  insertBefore(node: LinkedListNode<T>, value: T): LinkedListNode<T> {
    return this.insert(value, this.own('LinkedList.insertBefore', node).previous);
  }

  /** Adds an item just after a node, and gives the new node. O(1). */
  insertAfter(node: LinkedListNode<T>, value: T): LinkedListNode<T> {
    return this.insert(value, this.own('LinkedList.insertAfter', node));
  }

  /** Removes the last item and gives it, or `undefined` when empty. O(1). */
  pop(): T | undefined {
    return this.chain.last && this.remove(this.chain.last);
  }

  /** Removes the first item and gives it, or `undefined` when empty. O(1). */
  shift(): T | undefined {
    return this.chain.first && this.remove(this.chain.first);
  }

  /** Removes a node, and gives its item. When walking by hand, read the node's `next` first. O(1). */
  remove(node: LinkedListNode<T>): T {
    const link = this.own('LinkedList.remove', node);
    link.owner = undefined;
    this.chain.remove(link);
    return link.value;
  }

  /** Makes a node the first. O(1). */
  moveToFront(node: LinkedListNode<T>): this {
    this.chain.move(this.own('LinkedList.moveToFront', node), undefined);
    return this;
  }

  /** Makes a node the last. O(1). */
  moveToBack(node: LinkedListNode<T>): this {
    this.chain.move(this.own('LinkedList.moveToBack', node), this.chain.last);
    return this;
  }

  /** Removes every node. O(n). */
  clear(): void {
    while (this.size > 0) this.shift();
  }

  /** The items from first to last, or backwards with `reverse`. O(1) a step. */
  values(options: { reverse?: boolean } = {}): IterableIterator<T> {
    return new ChainCursor(this.chain, !!options.reverse, true).walk((link) => link.value);
  }

  /** @internal */
  [CONTAINER](): ContainerInfo {
    return this.describe('LinkedList', 'list', true);
  }

  /** @internal */
  protected load(items: Iterable<T>): void {
    for (const item of items) this.push(item);
  }

  private insert(value: T, previous: OwnedLink<T> | undefined): OwnedLink<T> {
    this.chain.insert({ value, previous, next: undefined, id: 0, owner: this.owner }, previous);
    // Read back from the list, so that behind a deep Proxy the node is wrapped as its neighbours are.
    return (previous ? previous.next : this.chain.first)!;
  }

  private own(caller: string, node: LinkedListNode<T>): OwnedLink<T> {
    if ((node as OwnedLink<T> | undefined)?.owner === this.owner) return node as OwnedLink<T>;
    throw new RangeError(`${caller}: ${describeValue(node)} is not a node of this list`);
  }
}
