/** A size is an integer of at least 1. A string is quoted, so that `'3'` does not read as `3`. */
export function assertSize(caller: string, name: string, value: number): void {
  if (!Number.isInteger(value) || value < 1) {
    throw new RangeError(
      `${caller}: ${name} must be a positive integer, got ${typeof value === 'string' ? `"${value}"` : value}`,
    );
  }
}
