import { idsFrom, type Link, NO_LINK } from './Link';

/** How many changes a volume takes beyond one for each link, so that a short chain is not copied all the time. */
export const SLACK = 64;

/** A change is four numbers: the ids of a link and its two neighbours, then 1 if it was attached or 0 if detached. */
export const CHANGE_LENGTH = 4;

/** A stretch of a chain's history. A loop holds on to the one that it has read up to. */
export interface Volume<L> {
  readonly changes: number[];
  /** By id, the links that changes have named and that are still in the chain. */
  links: Map<number, L> | undefined;
  /** The chain as it was after the last change. A volume that has this is closed. */
  ending: { ids: number[]; topId: number } | undefined;
  /** The volume that carries on, unless the changes that came next were not kept. */
  next: Volume<L> | undefined;
}

interface Subject<L> {
  readonly first: L | undefined;
  readonly size: number;
  readonly topId: number;
}

/**
 * Tells the loops that are under way what has changed in their chain.
 *
 * A loop may be dropped without notice, or resumed much later, so the journal waits for none. It closes a volume
 * once that has more changes than the chain has links, keeps two volumes at most, and stops recording when as many
 * changes have gone unread. A loop that is left behind finds its way from the `ending` of its volume, whose O(n) cost
 * those changes have paid for. Volumes hold only ids, so they keep no removed value alive.
 */
export class Journal<L extends Link> {
  isRecording = false;
  /** The loops that have begun since the recording did, and have not reached their end. */
  private readers = 0;
  private unread = 0;
  private volume: Volume<L> | undefined = undefined;
  private earlier: Volume<L> | undefined = undefined;

  /** Adds a reader, and gives the volume in which the next change will be written. */
  open(): Volume<L> {
    if (Object.isFrozen(this)) return newVolume(undefined);
    this.isRecording = true;
    this.readers++;
    this.unread = 0;
    return (this.volume ??= newVolume(undefined));
  }

  /** A reader has caught up, so it is worth recording on. */
  markRead(): void {
    if (!Object.isFrozen(this)) this.unread = 0;
  }

  /** A reader that has caught up has reached its end. */
  close(): void {
    if (!Object.isFrozen(this) && --this.readers === 0) this.stop();
  }

  /** Notes that a link has just been put between its neighbours, or taken from between them. */
  record(chain: Subject<L>, link: L, attached: boolean): void {
    const volume = this.volume!;
    const { previous, next } = link;
    const links = (volume.links ??= new Map());
    volume.changes.push(link.id, previous?.id ?? NO_LINK, next?.id ?? NO_LINK, attached ? 1 : 0);
    if (attached) links.set(link.id, link);
    if (previous) links.set(previous.id, previous);
    if (next) links.set(next.id, next);

    const limit = chain.size + SLACK;
    const isAbandoned = ++this.unread > limit;
    if (!isAbandoned && volume.changes.length <= limit * CHANGE_LENGTH) return;
    volume.ending = { ids: idsFrom(chain.first), topId: chain.topId };
    if (isAbandoned) return this.stop();
    if (this.earlier) this.earlier.next = undefined;
    this.earlier = volume;
    this.volume = volume.next = newVolume(links);
  }

  /** Lets go of a link that has left the chain. */
  forget(link: L): void {
    this.volume?.links?.delete(link.id);
  }

  /** A long chain that is about to be emptied is described better by its ending than by each removal. */
  expectClear(chain: Subject<L>): void {
    if (!this.volume || chain.size <= SLACK) return;
    this.volume.ending = { ids: [], topId: chain.topId };
    this.stop();
  }

  /** Keeps Vue from watching the journal. Otherwise two effects that only loop would set each other off. */
  get [Symbol.toStringTag](): string {
    return 'Journal';
  }

  private stop(): void {
    this.volume!.links?.clear();
    this.volume = this.earlier = undefined;
    this.readers = 0;
    this.isRecording = false;
  }
}

function newVolume<L>(links: Map<number, L> | undefined): Volume<L> {
  return { changes: [], links, ending: undefined, next: undefined };
}
