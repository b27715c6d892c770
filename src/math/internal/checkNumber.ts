/** Gives the value back if it is a number. The message has its type, so that `'3'` does not read as `3`. */
export function checkNumber(caller: string, value: unknown): number {
  if (typeof value !== 'number')
    throw new TypeError(`${caller}: ${String(value)} (${typeof value}) is not a number`);
  return value;
}
