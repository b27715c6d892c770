import { allMatches } from './patterns';

/** A character with its marks. A flag or a joined emoji is one character. */
export const CLUSTER =
  /(?:\p{RI}{2}|[^])(?:\u200d\p{ExtPict}|[\p{M}\p{EMod}\u{e0020}-\u{e007f}\u1160-\u11ff])*/gu;

export function clusters(caller: string, text: string): string[] {
  return allMatches(caller, text, CLUSTER);
}
