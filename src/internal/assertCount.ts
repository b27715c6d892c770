/** A count is an integer of at least 0, or `Infinity`. The message has the type, so that `'3'` does not read as `3`. */
export function assertCount(caller: string, name: string, value: number): void {
  if (Math.floor(Number(value)) !== value || value < 0) {
    throw new RangeError(`${caller}: ${name} must be an integer >= 0, got ${value} (${typeof value})`);
  }
}
