import { Journal } from './Journal';

export interface Link {
  /** Tells links apart. `===` cannot, because behind a deep Proxy a link is met both bare and wrapped. */
  id: number;
  previous: this | undefined;
  next: this | undefined;
}

/** A link has been put between two neighbours, or taken from between them. A move is one of each. */
export type Relink<L> = [link: L, previous: L | undefined, next: L | undefined, attached: boolean];

/**
 * The doubly linked list under LinkedList, OrderedMap, OrderedSet and LruMap.
 *
 * Invariants: `next` leads from `first` to `last` through `size` links, and `previous` leads back. Their ids
 * differ. A link that has been removed has no neighbours, and never comes back. Every change raises `version`.
 */
export class Chain<L extends Link> {
  first: L | undefined = undefined;
  last: L | undefined = undefined;
  size = 0;
  version = 0;
  readonly journal = new Journal<Relink<L>>();

  /** Puts a new link after `previous`, or first when there is none. */
  insert(link: L, previous: L | undefined): void {
    link.id = this.version;
    this.size++;
    this.attach(link, previous);
  }

  /** Moves a link to just after `previous`, or to the front when there is none. */
  move(link: L, previous: L | undefined): void {
    if (previous?.id === link.id) return;
    this.detach(link);
    this.attach(link, previous);
  }

  remove(link: L): void {
    this.size--;
    this.detach(link);
    link.previous = link.next = undefined;
  }

  /** Removes the links one by one, so that open loops learn of each, and a link that is kept holds no other. */
  clear(): void {
    while (this.first) this.remove(this.first);
  }

  private attach(link: L, previous: L | undefined): void {
    const next = previous ? previous.next : this.first;
    link.previous = previous;
    link.next = next;
    if (previous) previous.next = link;
    else this.first = link;
    if (next) next.previous = link;
    else this.last = link;
    this.version++;
    if (this.journal.readers > 0) this.journal.record([link, previous, next, true]);
  }

  private detach(link: L): void {
    const { previous, next } = link;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    this.version++;
    if (this.journal.readers > 0) this.journal.record([link, previous, next, false]);
  }
}
