// On a few strings, moving numbers about costs far less than calling a comparator, so each is given a number.
import type { SortColumn } from '../internal/toColumn';

/** The longest range that is sorted by insertion. */
export const MAX_SHORT_RANGE = 32;
/** The values that a code unit can have, and one more for the end of a string. */
const UNIT_VALUES = 0x10001;

// All sorts share this. Only strings come here, so no code of a caller's can start another one meanwhile.
const codes = /* @__PURE__ */ new Float64Array(MAX_SHORT_RANGE);

/** A code unit, or -1 past the end, so that a string goes before those that it starts. */
export function unitAt(text: string, offset: number): number {
  return offset < text.length ? text.charCodeAt(offset) : -1;
}

/** Stably sorts a short range of indices whose keys are strings that agree before `offset`. */
export function insertionSort(
  order: number[],
  start: number,
  end: number,
  column: SortColumn,
  offset: number,
): void {
  const { keys, cmp, sign } = column;
  for (let count = 0; start + count < end; count++) {
    const index = order[start + count];
    const key = keys[index] as string;
    const code = sign * codeOf(key, offset);
    let slot = count;
    for (; slot > 0 && codes[slot - 1] >= code; slot--) {
      const other = order[start + slot - 1];
      if (codes[slot - 1] === code && cmp(keys[other], key) <= 0) break;
      codes[slot] = codes[slot - 1];
      order[start + slot] = other;
    }
    codes[slot] = code;
    order[start + slot] = index;
  }
}

/** A number that never falls as the key rises. Three code units fit in one exactly. */
function codeOf(key: string, offset: number): number {
  return (
    (unitAt(key, offset) * UNIT_VALUES + unitAt(key, offset + 1)) * UNIT_VALUES + unitAt(key, offset + 2)
  );
}
