/** A border between two items of a deque, which one or more paused loops will go on from. */
export interface Bookmark {
  place: number;
  /** How many loops it serves, and how many it ever has. */
  loops: number;
  loopsEver: number;
  /** The bookmark that stands for this one, since the items between them went. */
  mergedInto: Bookmark | undefined;
}

/**
 * The bookmarks of the loops that go one way through a deque.
 *
 * Invariant: their places strictly ascend. Loops at one border share a bookmark, so however many loops are dropped,
 * there are no more bookmarks than borders, and a change k items from an end moves O(k) of them.
 */
export class BookmarkRow {
  private readonly marks: Bookmark[] = [];

  get isEmpty(): boolean {
    return this.marks.length === 0;
  }

  add(place: number): Bookmark {
    const index = this.countBelow(place);
    if (this.marks[index]?.place !== place) {
      this.marks.splice(index, 0, { place, loops: 0, loopsEver: 0, mergedInto: undefined });
    }
    const mark = this.marks[index];
    mark.loops++;
    mark.loopsEver++;
    return mark;
  }

  release(mark: Bookmark): void {
    const standIn = standInFor(mark);
    if (--standIn.loops === 0) this.marks.splice(this.countBelow(standIn.place), 1);
  }

  /** Moves the bookmarks whose places are from `start` up to `end` by one step. */
  move(start: number, end: number, step: number): void {
    const [first, last] = [this.countBelow(start), this.countBelow(end)];
    for (let index = first; index < last; index++) this.marks[index].place += step;
    const seam = step < 0 ? first : last;
    if (seam > 0 && this.marks[seam - 1].place === this.marks[seam]?.place) {
      this.gather(seam - 1, seam + 1, this.marks[seam].place);
    }
  }

  /** Brings the bookmarks that lie outside two places to the nearer one. */
  clamp(low: number, high: number): void {
    const { marks } = this;
    if (this.isEmpty) return;
    if (marks[0].place < low) this.gather(0, this.countBelow(low + 1), low);
    if (marks[marks.length - 1].place > high) this.gather(this.countBelow(high), marks.length, high);
  }

  /** Makes one bookmark of those from index `first` up to `last`. */
  private gather(first: number, last: number, place: number): void {
    const kept = this.marks.splice(first + 1, last - first - 1).reduce(merge, this.marks[first]);
    kept.place = place;
    this.marks[first] = kept;
  }

  private countBelow(place: number): number {
    let low = 0;
    let high = this.marks.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.marks[middle].place < place) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

export function standInFor(mark: Bookmark): Bookmark {
  while (mark.mergedInto) mark = mark.mergedInto;
  return mark;
}

/** The one that has served more loops stays, which keeps the way to a stand-in short. */
function merge(a: Bookmark, b: Bookmark): Bookmark {
  const [kept, merged] = a.loopsEver >= b.loopsEver ? [a, b] : [b, a];
  kept.loops += merged.loops;
  kept.loopsEver += merged.loopsEver;
  merged.mergedInto = kept;
  return kept;
}
