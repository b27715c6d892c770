/** 0 for a value that is there. Missing ones follow: `NaN` or an invalid Date, then `null`, then `undefined`. */
export function missingRank(value: unknown): number {
  if (value === undefined) return 3;
  if (value === null) return 2;
  return Number.isNaN(value instanceof Date ? value.getTime() : value) ? 1 : 0;
}
