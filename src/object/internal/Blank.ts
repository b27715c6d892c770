/** Gives what a copy holds in the place of a part. `key` is where the part is, if that has a name. */
export type CopyPart = (part: unknown, key?: unknown) => unknown;

/** A copy in the making. It exists before its parts do, so that they can refer to it. */
export interface Blank {
  copy: object;
  /** It is given the copy, so that the commonest kinds need no closure. */
  fill?(copyPart: CopyPart, copy: object): void;
  /** A container may hash or compare its items, so it takes them when all else is complete. Inner ones go first. */
  finish?(): void;
}
