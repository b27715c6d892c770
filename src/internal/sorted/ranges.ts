// The checks of a range. What is no range has no bounds, so without them it would select, and delete, everything.
import type { SortedRange } from '../btree/range';
import { describeValue } from '../errors/describeValue';
import { rangeError, typeError } from '../errors/errors';
import { rankOf } from '../order/rankOf';
import { isDate } from '../values/kindOf';

const BOUNDS = ['gt', 'gte', 'lt', 'lte'] as const;
/** What other libraries call the ends of a range. */
const FOREIGN_BOUNDS = ['from', 'to', 'min', 'max', 'start', 'end', 'ge', 'le'];
const EXPECTED = 'range must be an object such as { gte: low, lt: high }';
/** It has the fields that `readRange` gives, so a cursor meets ranges of one shape. */
const EVERYTHING = { gt: undefined, gte: undefined, lt: undefined, lte: undefined, reverse: undefined };

/** A checked copy of a range, which a loop can keep whatever becomes of the original. */
export function readRange<K>(caller: string, range: SortedRange<K>): SortedRange<K> {
  if (typeof range !== 'object' || range === null) throw typeError(caller, EXPECTED, range);
  if (!hasBound(range)) {
    if (Symbol.iterator in range || isDate(range)) throw typeError(caller, EXPECTED, range);
    const foreign = FOREIGN_BOUNDS.find((name) => name in range);
    if (foreign) throw typeError(caller, EXPECTED, range, `write gt, gte, lt or lte for ${foreign}`);
  }
  const { gt, gte, lt, lte, reverse } = range;
  return { gt, gte, lt, lte, reverse };
}

/** The same for a loop, which may be given none. */
export function readLoopRange<K>(caller: string, range: SortedRange<K> | undefined): SortedRange<K> {
  return range === undefined ? EVERYTHING : readRange(caller, range);
}

/** Refuses `deleteRange(low, high)` where the keys are objects, so that `low` passes for a range. */
export function assertOneRange(caller: string, range: SortedRange<unknown>, second: unknown): void {
  if (typeof second === 'object' && second !== null && !hasBound(range)) {
    throw typeError(caller, EXPECTED, range, 'give both bounds in one object');
  }
}

/**
 * Refuses a bound that the default order puts beyond all the contents for its kind alone, as it does an ISO string
 * among Dates. Each kind stands together in that order, so a bound's `neighbours` show whether any key is of its kind.
 * The container must not be empty. An infinite bound is no mistake: it is how people write an open end.
 */
export function assertBoundsFit<K>(
  caller: string,
  range: SortedRange<K>,
  neighbours: (bound: K) => K[],
): void {
  for (const name of BOUNDS) {
    const bound = range[name];
    if (bound === undefined || bound === Infinity || bound === -Infinity) continue;
    const rank = rankOf(caller, bound);
    if (rank === rankOf(caller, NaN))
      throw rangeError(caller, `${name} must not be NaN or an invalid Date`, bound);
    const nearest = neighbours(bound);
    if (!nearest.some((key) => rankOf(caller, key) === rank)) {
      const advice = `convert it to the kind of ${describeValue(nearest[0])}`;
      throw typeError(caller, `${name} must be of a kind that the container holds`, bound, advice);
    }
  }
}

function hasBound({ gt, gte, lt, lte }: SortedRange<unknown>): boolean {
  return gt !== undefined || gte !== undefined || lt !== undefined || lte !== undefined;
}
