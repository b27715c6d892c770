import { attachHidden } from './attachHidden';
import { Journal } from './Journal';
import { CAME_FIRST, CAME_LAST, ID_STEP, type Link } from './Link';

/**
 * The doubly linked list under LinkedList, OrderedMap, OrderedSet, LruMap and TtlMap.
 *
 * Invariants: `next` leads from `first` to `last` through `size` links, and `previous` leads back. Their ids
 * differ, and none is above `topId`. A link that has been removed has no neighbours, and its id never comes back.
 */
export class Chain<L extends Link> {
  first: L | undefined = undefined;
  last: L | undefined = undefined;
  size = 0;
  /** Rises with every change. Vue needs it too: it does not see a write to a node that was never wrapped. */
  version = 0;
  topId = ID_STEP - 1;
  /** There is none before the first loop. */
  declare private journal?: Journal<L>;

  getJournal(): Journal<L> {
    return this.journal ?? attachHidden(this, 'journal', new Journal<L>());
  }

  /** Puts a new link after `previous`, or first when there is none. */
  insert(link: L, previous: L | undefined): void {
    const next = previous ? previous.next : this.first;
    link.id = this.newId((previous ? 0 : CAME_FIRST) + (next ? 0 : CAME_LAST));
    this.size++;
    this.attach(link, previous, next);
  }

  /** Puts a new link, which has no `next`, last. Most links come in this way, so it is spelled out. */
  append(link: L): void {
    const { last } = this;
    link.id = this.newId(last === undefined ? CAME_FIRST + CAME_LAST : CAME_LAST);
    this.size++;
    link.previous = last;
    if (last === undefined) this.first = link;
    else last.next = link;
    this.last = link;
    this.version++;
    if (this.journal?.isRecording) this.journal.record(this, link, true);
  }

  /** Moves a link to just after `previous`, or to the front when there is none. */
  move(link: L, previous: L | undefined): void {
    if (previous?.id === link.id) return;
    this.detach(link);
    this.attach(link, previous, previous ? previous.next : this.first);
  }

  /** What a cache does on every hit, so it is spelled out for when no loop is listening. */
  moveToBack(link: L): void {
    const { previous, next } = link;
    if (next === undefined) return;
    const last = this.last!;
    if (this.journal?.isRecording) return this.move(link, last);
    if (previous === undefined) this.first = next;
    else previous.next = next;
    next.previous = previous;
    link.previous = last;
    link.next = undefined;
    last.next = link;
    this.last = link;
    this.version++;
  }

  /** Has the effect of removing a link and inserting a new one last, but keeps the object. */
  recycle(link: L): void {
    if (this.journal?.isRecording) {
      this.detach(link);
      this.journal.forget(link);
      link.id = this.newId(CAME_LAST);
      this.attach(link, this.last, undefined);
    } else {
      this.moveToBack(link);
      link.id = this.newId(CAME_LAST);
    }
  }

  remove(link: L): void {
    this.size--;
    this.detach(link);
    this.journal?.forget(link);
    link.previous = link.next = undefined;
  }

  /** Removes the links one by one, so that a link that is kept holds no other. */
  clear(): void {
    this.journal?.expectClear(this);
    while (this.first) this.remove(this.first);
  }

  private newId(ends: number): number {
    const id = this.topId + 1 + ends;
    this.topId += ID_STEP;
    return id;
  }

  private attach(link: L, previous: L | undefined, next: L | undefined): void {
    link.previous = previous;
    link.next = next;
    if (previous === undefined) this.first = link;
    else previous.next = link;
    if (next === undefined) this.last = link;
    else next.previous = link;
    this.version++;
    if (this.journal?.isRecording) this.journal.record(this, link, true);
  }

  private detach(link: L): void {
    const { previous, next } = link;
    if (previous === undefined) this.first = next;
    else previous.next = next;
    if (next === undefined) this.last = previous;
    else next.previous = previous;
    this.version++;
    if (this.journal?.isRecording) this.journal.record(this, link, false);
  }
}
