/** 0 for a value that is there. Missing ones follow: `NaN` or an invalid Date, then `null`, then `undefined`. */
export function missingRank(value: unknown): number {
  if (value == null) return value === null ? 2 : 3;
  const isDateLike = typeof (value as Partial<Date>).getTime === 'function';
  return Number.isNaN(isDateLike ? Number(value) : value) ? 1 : 0;
}
