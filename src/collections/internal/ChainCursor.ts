import type { Chain, Link, Relink } from './Chain';
import type { Page } from './Journal';

/**
 * A loop's way through a chain that may change under it.
 *
 * It keeps to a route: the chain as it would be if no link had been moved or removed since the loop began.
 * Removed links are passed over when they come up. So no link is missed or met twice, at O(1) for each change.
 */
export class ChainCursor<L extends Link> {
  private readonly chain: Chain<L>;
  private readonly reverse: boolean;
  private readonly takesNew: boolean;
  private page: Page<Relink<L>>;
  private version: number;
  /** The link that was given last. */
  private current: L | undefined;
  /** The route's last link. */
  private end: L | undefined;
  /** The route's next link, by id, wherever the chain's may be another. `undefined` stands for the start. */
  private detours: Map<number | undefined, L | undefined> | undefined = undefined;
  /** Whether the route has parted from the chain for good. */
  private parted: boolean;

  /** With `takesNew`, links that are inserted later join the route. `from` is the first link to give. */
  constructor(chain: Chain<L>, reverse: boolean, takesNew: boolean, from?: L) {
    this.chain = chain;
    this.reverse = reverse;
    this.takesNew = takesNew;
    this.page = chain.journal.open();
    this.version = chain.version;
    this.current = reverse ? from?.next : from?.previous;
    this.end = reverse ? chain.first : chain.last;
    this.parted = !takesNew;
  }

  /** Yields what `read` makes of each link. */
  *walk<T>(read: (link: L) => T): Generator<T, undefined> {
    try {
      while ((this.current = this.advance())) yield read(this.current);
    } finally {
      this.chain.journal.close();
    }
  }

  private advance(): L | undefined {
    const { chain } = this;
    if (!this.detours && this.version === chain.version) return this.follow(this.current);

    const detours = (this.detours ??= new Map());
    for (; this.page.next; this.page = this.page.next) this.replay(detours, this.page.change!);
    this.version = chain.version;

    let link = this.current;
    do link = detours.has(link?.id) ? detours.get(link?.id) : this.follow(link);
    while (link && !link.previous && link.id !== chain.first?.id);

    // From a link that is in both, the route and the chain agree again, and the removed links can be let go.
    if (!this.parted) {
      this.detours = undefined;
      this.end = this.reverse ? chain.first : chain.last;
    }
    return link;
  }

  private follow(link: L | undefined): L | undefined {
    if (this.reverse) return link ? link.previous : this.chain.last;
    return link ? link.next : this.chain.first;
  }

  private replay(detours: Map<number | undefined, L | undefined>, change: Relink<L>): void {
    const [link, previous, next, attached] = change;
    const behind = this.reverse ? next : previous;
    const ahead = this.reverse ? previous : next;
    if (!detours.has(behind?.id)) detours.set(behind?.id, attached ? ahead : link);

    if (detours.has(link.id)) {
      this.parted ||= attached;
    } else if (!attached) {
      detours.set(link.id, ahead);
    } else if (this.takesNew) {
      const id = (ahead ? behind : this.end)?.id;
      detours.set(link.id, detours.get(id)).set(id, link);
      if (id === this.end?.id) this.end = link;
    }
  }
}
