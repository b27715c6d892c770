import { MISSING_RANK, rankOf } from './rankOf';

/** 0 for a value that is there. Missing ones follow: `NaN` or an invalid Date, then `null`, then `undefined`. */
export function missingRank(value: unknown): number {
  if (value == null) return value === null ? 2 : 3;
  const isDateLike = typeof (value as Partial<Date>).getTime === 'function';
  return Number.isNaN(isDateLike ? Number(value) : value) ? 1 : 0;
}

/** Whether a value is one that a minimum or a maximum skips. One that has no order throws, under the caller's name. */
export function isMissingKey(caller: string, value: unknown): boolean {
  return rankOf(caller, value) >= MISSING_RANK;
}
