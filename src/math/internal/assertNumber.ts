/** `+` would join a string to the total, and count `null` as 0. */
export function assertNumber(caller: string, value: unknown): void {
  if (typeof value !== 'number') throw new TypeError(`${caller}: ${value} (${typeof value}) is not a number`);
}
