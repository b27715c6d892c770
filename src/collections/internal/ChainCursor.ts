import { ContainerIterator } from '../../internal/containers/ContainerIterator';
import type { Chain } from './Chain';
import { CHANGE_LENGTH, type Journal, SLACK, type Volume } from './Journal';
import { idsFrom, type Link, NO_LINK } from './Link';
import { linksAhead, restOfRoute } from './route';

export interface Course<L> {
  reverse: boolean;
  /** Whether links that are inserted ahead of the loop join its route. */
  takesNew: boolean;
  /** The first link to give. */
  from?: L;
}

/**
 * A loop's way through a chain that may change under it. It gives what `read` makes of each link.
 *
 * It keeps to a route: the chain as it would be if no link had been moved or removed since the loop began.
 * Removed links are passed over when they come up. So no link is missed or met twice, at O(1) for each change.
 */
export class ChainCursor<L extends Link, T> extends ContainerIterator<T> {
  private readonly reverse: boolean;
  private readonly takesNew: boolean;
  private readonly journal: Journal<L>;
  /** How far the journal has been read. */
  private volume: Volume<L>;
  private offset: number;
  private version: number;
  /** The link that was given last, and the id that it had then. */
  private link: L | undefined;
  private id: number;
  /** The id of the route's last link. */
  private endId: number;
  /** From id to id, the route's next link wherever the chain's may be another. */
  private detours: Map<number, number> | undefined = undefined;
  /** Whether the route has parted from the chain for good. */
  private parted: boolean;
  private done = false;

  constructor(
    private readonly chain: Chain<L>,
    private readonly read: (link: L) => T,
    { reverse, takesNew, from }: Course<L>,
  ) {
    super();
    this.reverse = reverse;
    this.takesNew = takesNew;
    this.journal = chain.getJournal();
    this.volume = this.journal.open();
    this.offset = this.volume.changes.length;
    this.version = chain.version;
    this.link = reverse ? from?.next : from?.previous;
    this.id = this.link?.id ?? NO_LINK;
    this.endId = this.farEndId();
    this.parted = !takesNew;
  }

  next(): IteratorResult<T, undefined> {
    let value: T | undefined;
    if (!this.done) {
      const isUndisturbed = !this.detours && this.version === this.chain.version;
      const link = (this.link = isUndisturbed ? this.follow(this.link) : this.followRoute());
      if (link) {
        this.id = link.id;
        value = this.read(link);
      } else {
        this.done = true;
        this.journal.close();
      }
    }
    // With one object literal for both outcomes, an engine can leave it out of a loop altogether.
    return { value, done: this.done } as IteratorResult<T, undefined>;
  }

  private follow(link: L | undefined): L | undefined {
    if (this.reverse) return link ? link.previous : this.chain.last;
    return link ? link.next : this.chain.first;
  }

  private farEndId(): number {
    return (this.reverse ? this.chain.first : this.chain.last)?.id ?? NO_LINK;
  }

  private followRoute(): L | undefined {
    const detours = (this.detours ??= new Map<number, number>());
    this.catchUp(detours);
    this.version = this.chain.version;

    let { id, link } = this;
    do {
      const detour = detours.get(id);
      link = detour === undefined ? this.follow(link) : this.volume.links?.get(detour);
      id = detour ?? link?.id ?? NO_LINK;
    } while (!link && id !== NO_LINK);

    // From a link that is in both, the route and the chain agree again.
    if (!this.parted) {
      this.detours = undefined;
      this.endId = this.farEndId();
    }
    return link;
  }

  private catchUp(detours: Map<number, number>): void {
    for (;;) {
      const { changes, next } = this.volume;
      for (; this.offset < changes.length; this.offset += CHANGE_LENGTH) this.replay(detours, changes);
      if (!next) break;
      this.volume = next;
      this.offset = 0;
    }

    const { chain } = this;
    const { ending } = this.volume;
    if (ending) {
      this.volume = this.journal.open();
      this.offset = this.volume.changes.length;
      this.reroute(detours, ending.ids, ending.topId);
    } else {
      this.journal.markRead();
      if (detours.size > 2 * chain.size + SLACK) this.reroute(detours, idsFrom(chain.first), chain.topId);
    }
  }

  private replay(detours: Map<number, number>, changes: number[]): void {
    const { offset, reverse } = this;
    const id = changes[offset];
    const behind = changes[offset + (reverse ? 2 : 1)];
    const ahead = changes[offset + (reverse ? 1 : 2)];
    const attached = changes[offset + 3] === 1;
    if (!detours.has(behind)) detours.set(behind, attached ? ahead : id);

    if (detours.has(id)) {
      this.parted ||= attached;
    } else if (!attached) {
      detours.set(id, ahead);
    } else if (this.takesNew) {
      const before = ahead === NO_LINK ? this.endId : behind;
      detours.set(id, detours.get(before)!).set(before, id);
      if (before === this.endId) this.endId = id;
    }
  }

  /** Spells out the rest of the route afresh, given the chain as it was when `detours` was last right. O(n). */
  private reroute(detours: Map<number, number>, ids: number[], topId: number): void {
    const { chain, reverse } = this;
    const owed = restOfRoute(this.id, detours, reverse ? [...ids].reverse() : ids);
    const links = (this.volume.links ??= new Map());
    detours.clear();
    this.endId = this.id;
    for (const link of linksAhead(chain, reverse, owed, this.takesNew ? topId : Infinity)) {
      links.set(link.id, link);
      detours.set(this.endId, link.id);
      this.endId = link.id;
    }
    detours.set(this.endId, NO_LINK);
    this.parted = true;
  }
}
