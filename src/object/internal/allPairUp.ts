import { equalityWithin } from './equalityWithin';

/**
 * Whether in each pair of lists, which are of one length, every item has an equal item of its own on the other side.
 *
 * A snippet counts each item's equals on both sides instead, which is short but quadratic.
 * @snippet as unpaired.every(([lefts, rights]) => lefts.every((entry) => lefts.filter((other) => isEqual(entry, other)).length === rights.filter((other) => isEqual(entry, other)).length)) - speed and cycles, where a Set or a Map has several objects for keys
 */
export function allPairUp(unpaired: [unknown[], unknown[]][]): boolean {
  if (unpaired.length === 0) return true;
  const left = unpaired.map(([entries]) => new Set(entries));
  const right = unpaired.map(([, entries]) => new Set(entries));
  return equalityWithin([left, right])(left, right);
}
