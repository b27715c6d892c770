import { MISSING_RANK, rankOf } from './rankOf';

/** Whether a value is one that a minimum or a maximum skips. One that has no order throws, under the caller's name. */
export function isMissingKey(caller: string, value: unknown): boolean {
  return rankOf(caller, value) >= MISSING_RANK;
}
